package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.flight.FlightStage.Flying;
import dpss.onboard.flight.FlightStage.Landed;
import dpss.onboard.flight.FlightStage.NeverOurs;
import dpss.onboard.flight.FlightStage.OnPad;
import dpss.onboard.flight.FlightStage.Restarted;
import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.VehicleState;
import org.jspecify.annotations.Nullable;

/**
 * Follows an aircraft that the program is not flying: on its pad, in a pilot's hands, or just after
 * a restart. It takes up only a flight that was its own, and only where it left it.
 */
final class Ownership {
  /** No battery lasts through a longer absence of the program. */
  private static final double LONGEST_ABSENCE_S = 3_600;

  /** Both autopilots set their home anew each time that they arm. */
  private static final double SAME_HOME_M = 0.05;

  /** It shows as landed for at least this long, so that whoever waits for that sees it. */
  private static final double LANDED_S = 10;

  private static final double SWAPPED_PERCENT = 10;
  private static final double FULL_PERCENT = 90;

  private final Mission mission;
  private final Hazards hazards;

  Ownership(Mission mission, Hazards hazards) {
    this.mission = mission;
    this.hazards = hazards;
  }

  /** {@code fit} is whether preflight passes. */
  static FlightStage follow(FlightStage stage, VehicleState vehicle, boolean fit, double stepS) {
    if (!vehicle.linkUp() || vehicle.airborne() == null) {
      return stage.kind() == FlightStage.Kind.ON_GROUND ? new OnPad(false) : stage;
    }
    if (stage.kind() == FlightStage.Kind.RELEASED) {
      return vehicle.armed() ? stage : landed(vehicle);
    }
    if (vehicle.flying()) {
      return new NeverOurs();
    }
    if (stage instanceof Landed landed) {
      boolean swapped =
          requireNonNullElse(vehicle.batteryPercent(), 0.0)
              > landed.batteryPercent() + SWAPPED_PERCENT;
      return swapped && landed.sinceS() > LANDED_S
          ? new OnPad(false)
          : new Landed(landed.batteryPercent(), landed.sinceS() + stepS);
    }
    return new OnPad(fit);
  }

  static Landed landed(VehicleState vehicle) {
    return new Landed(requireNonNullElse(vehicle.batteryPercent(), 0.0), 0);
  }

  /** ArduCopter counts the charge used since it booted, and knows nothing of a swap since then. */
  boolean gaugeNeedsReset(FlightStage stage, VehicleState vehicle) {
    boolean standing =
        stage instanceof OnPad || (stage instanceof Landed landed && landed.sinceS() > LANDED_S);
    return standing
        && !vehicle.armed()
        && vehicle.kind() == Autopilot.Kind.ARDUPILOT
        && Situation.inContact(vehicle)
        && requireNonNullElse(vehicle.batteryPercent(), 100.0) < FULL_PERCENT
        && Lipo.full(mission, vehicle.batteryVolts());
  }

  /** The stage that a restarted program is in; still {@code stage} while it cannot tell. */
  FlightStage afterRestart(Restarted stage, VehicleState vehicle, @Nullable Situation now) {
    if (!Situation.inContact(vehicle) || vehicle.airborne() == null) {
      return stage;
    }
    if (!vehicle.armed()) {
      return new OnPad(false);
    }
    VehicleState.Home home = vehicle.home();
    if (now == null || home == null) {
      return stage;
    }
    double absentS = (now.position().reported().bootMs() - stage.bootMs()) / 1e3;
    Flying before =
        stage.before() instanceof TakingOff takingOff
            ? TakeOff.afterRestart(takingOff)
            : stage.before();
    if (absentS < 0 || absentS > LONGEST_ABSENCE_S || !sameArming(stage, home)) {
      return vehicle.flying() ? new NeverOurs() : new OnPad(false);
    }
    Sortie sortie = before.sortie();
    Sortie aged =
        sortie
            .with(sortie.energy().after(mission, vehicle, absentS))
            .with(sortie.alarms().quietFor(sortie.alarms().quietS() + absentS + Hazards.STALL_S));
    boolean moved = before instanceof TakingOff && hazards.flownByAnother(aged, now);
    return moved ? Transitions.letGo(before.with(aged), now) : before.with(aged);
  }

  /** During a take-off the new home may not have been heard yet. A restart never goes on to arm. */
  private static boolean sameArming(Restarted stage, VehicleState.Home home) {
    if (stage.before() instanceof TakingOff takingOff) {
      return takingOff.step() == TakeOff.Step.LIFT || takingOff.step() == TakeOff.Step.ENGAGE;
    }
    return stage.home() == null || stage.home().offsetTo(home.place()).lengthM() < SAME_HOME_M;
  }
}
