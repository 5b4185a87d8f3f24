package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.control.Outputs;
import dpss.onboard.control.Peer;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.HandedOver;
import dpss.onboard.flight.FlightStage.Hold;
import dpss.onboard.flight.FlightStage.Landing;
import dpss.onboard.flight.FlightStage.Outbound;
import dpss.onboard.flight.FlightStage.Patrol;
import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Tick;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.port.radio.Movement;
import dpss.onboard.port.radio.Movement.Intent;
import org.jspecify.annotations.Nullable;

/**
 * What an aircraft tells the others of itself.
 *
 * @param place null until it has had a position
 * @param movement null on the ground
 * @param patrol null while it is not on patrol
 */
record Announcement(
    @Nullable GeoPoint place,
    @Nullable Movement movement,
    @Nullable Peer patrol,
    boolean met,
    DutyReport duty) {

  /** It may have left its layer if it has gone this long without a set-point. */
  private static final double QUIET_S = 0.25;

  /** How fast an autopilot's estimate may run away without GPS. */
  private static final double RUNAWAY_MPS = 0.25;

  static Announcement of(Tick tick, @Nullable Situation now, DutyReport duty, boolean met) {
    if (now == null) {
      return new Announcement(null, null, null, false, duty);
    }
    Outputs outputs = tick.outputs();
    Peer patrol =
        outputs == null
            ? null
            : new Peer(
                duty.place(),
                requireNonNull(requireNonNull(tick.inputs()).positionM()),
                outputs.direction(),
                outputs.estimate());
    Intent intent = requireNonNull(tick.decided()).intent();
    VehicleState.Position last = now.position().reported();
    GeoPoint place = now.own().place();
    Offset velocityMps = last.velocityMps();
    if (last.ageS() > VehicleState.MAX_POSITION_AGE_S) {
      // With no news of the vehicle, the others are told where it will have got to.
      place = place.plus(velocityMps.times(Math.min(last.ageS(), Movement.RUN_ON_S)));
      velocityMps = last.ageS() < Movement.RUN_ON_S ? velocityMps : Offset.ZERO;
    }
    Movement movement =
        intent == null
            ? null
            : new Movement(
                Rounding.hundredths(now.own().heightM()),
                velocityMps,
                last.climbMps(),
                intent,
                Rounding.tenths(RUNAWAY_MPS * now.position().blindS()));
    return new Announcement(place, movement, patrol, met, duty);
  }

  /** Null on the ground. */
  static @Nullable Intent intent(FlightStage stage, Situation now, double layerM, double onLayerM) {
    if (!now.vehicle().flying()) {
      return null;
    }
    if (stage instanceof HandedOver handed && handed.action() == Demand.Action.LAND) {
      return Intent.LANDING;
    }
    if (stage instanceof TakingOff takingOff && takingOff.ours()) {
      return Intent.CHANGING_HEIGHT;
    }
    if (stage instanceof Landing landing && !landing.onPad()) {
      return Intent.LANDING;
    }
    if (!(stage instanceof Guided guided)
        || guided.sortie().alarms().quietS() > QUIET_S
        || now.positionTrouble() != null) {
      return Intent.UNGUIDED;
    }
    boolean onLayer =
        !(stage instanceof Landing) && Math.abs(now.own().aboveSurfaceM() - layerM) < onLayerM;
    return onLayer ? Intent.ON_LAYER : Intent.CHANGING_HEIGHT;
  }

  static DutyReport duty(
      Aircraft aircraft, FlightStage stage, Standby standby, @Nullable ReliefSchedule reliefs) {
    int uav = aircraft.uav();
    if (stage instanceof TakingOff takingOff) {
      return duty(aircraft, takingOff.guided(), standby, reliefs);
    }
    if (stage instanceof Hold hold) {
      return duty(aircraft, hold.interrupted(), standby, reliefs);
    }
    if (stage.kind() == FlightStage.Kind.ON_GROUND) {
      boolean ready = standby.wordS() > 0 && stage.shown() == Stage.WAITING;
      return new DutyReport(uav, ready ? Duty.READY : Duty.GROUNDED, -1, standby.wordS(), 0, 1, 0);
    }
    if (stage instanceof Patrol patrol) {
      return withPlace(aircraft, Duty.ON_DUTY, patrol.sortie(), patrol.direction(), reliefs);
    }
    if (stage instanceof Outbound outbound) {
      Guidance guidance = outbound.sortie().guidance();
      Duty duty = guidance.arrived() ? Duty.ARRIVED : Duty.DEPLOYING;
      return withPlace(
          aircraft,
          outbound.arrival() instanceof Arrival.AsRelief ? Duty.RELIEVING : duty,
          outbound.sortie(),
          1,
          reliefs);
    }
    return DutyReport.withoutPlace(uav, Duty.AWAY);
  }

  private static DutyReport withPlace(
      Aircraft aircraft,
      Duty duty,
      Sortie sortie,
      int direction,
      @Nullable ReliefSchedule reliefs) {
    double leavesInS =
        reliefs != null
            ? reliefs.leavesInS(sortie)
            : sortie.energy().batteryLeftS(aircraft.mission(), sortie.energy().homeS());
    return new DutyReport(
        aircraft.uav(),
        duty,
        sortie.place(),
        Math.rint(leavesInS),
        Math.rint(sortie.course().positionM()),
        direction,
        0);
  }
}
