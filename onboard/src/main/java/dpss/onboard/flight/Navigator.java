package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.flight.FlightStage.Flying;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.Landing;
import dpss.onboard.flight.FlightStage.Outbound;
import dpss.onboard.flight.FlightStage.Patrol;
import dpss.onboard.flight.FlightStage.Returning;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.route.Routes;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flies one tick of a stage in which the autopilot follows our set-points. */
final class Navigator {
  /** So that the turn at an end is always reached, however the vehicle lags. */
  private static final double PAST_END_M = 0.5;

  private static final double OVER_PAD_M = 1.5;

  private static final double ARRIVING_S = 8;

  /** For its beacon to tell the others that it is about to come down. */
  private static final double ANNOUNCE_S = 2;

  /** It comes down after this long, even if the column below it is not clear. */
  private static final double CLEARING_S = 45;

  private final Aircraft aircraft;
  private final Mission mission;
  private final Routes routes;
  private final Steering steering;
  private final GiveWay giveWay;
  private final Transitions transitions;
  private final FleetStart fleetStart;
  private final @Nullable ReliefSchedule reliefs;
  private final RuleRunner rule;
  private final Journal journal;

  /** The stage after a tick, and what the rule decided in it if it was on patrol. */
  record Flown(Flying stage, RuleRunner.@Nullable Decided decided) {}

  Navigator(Aircraft aircraft, Planners planners, RuleRunner rule, Journal journal) {
    this.aircraft = aircraft;
    this.rule = rule;
    this.journal = journal;
    mission = aircraft.mission();
    routes = planners.routes();
    steering = planners.steering();
    giveWay = planners.giveWay();
    transitions = planners.transitions();
    fleetStart = planners.fleetStart();
    reliefs = planners.reliefs();
  }

  Flown step(Guided stage, Situation now) {
    if (stage instanceof Outbound outbound) {
      return outbound(outbound, now);
    }
    if (stage instanceof Patrol patrol) {
      return patrol(patrol, false, now);
    }
    if (stage instanceof Returning returning) {
      return new Flown(returning(returning, now), null);
    }
    if (stage instanceof Landing landing) {
      return new Flown(landing.onPad() ? landOnPad(landing, now) : landHere(landing, now), null);
    }
    // A hold never ends between two layers, unless the aircraft does not know where it is.
    double heightM =
        now.positionTrouble() == null ? aircraft.layerM() : stage.sortie().guidance().heightM();
    return new Flown(stage.with(steer(stage.sortie(), heightM, 0, now)), null);
  }

  private Sortie steer(Sortie sortie, double heightM, double speedMps, Situation now) {
    return sortie.with(steering.step(sortie.guidance(), new Steering.Goal(heightM, speedMps), now));
  }

  private Flown outbound(Outbound stage, Situation now) {
    Guidance guidance = stage.sortie().guidance();
    boolean atHeight = Math.abs(guidance.heightM() - aircraft.layerM()) < steering.onLayerM();
    boolean there = atHeight && guidance.arrived() && guidance.course().onPerimeter();
    Arrival arrival = stage.arrival();
    if (arrival instanceof Arrival.AsRelief relief) {
      return relieve(stage, relief, atHeight, there && relief.planned(), now);
    }
    if (there && arrival instanceof Arrival.AtOnce) {
      return beginPatrol(stage.sortie(), arrival.direction(), null, false, now);
    }
    List<DutyReport> fleet = now.inputs().fleet();
    if (there
        && fleet != null
        && fleetStart.complete(aircraft.uav(), stage.sortie().energy().flownS(), fleet)) {
      Estimate told =
          fleetStart.deploys()
              ? Estimate.of(now.stretch(), aircraft.uav(), mission.fleet().uavs())
              : null;
      return beginPatrol(stage.sortie(), arrival.direction(), told, false, now);
    }
    return transit(stage, now);
  }

  private Flown transit(Guided stage, Situation now) {
    return new Flown(
        stage.with(steer(stage.sortie(), aircraft.layerM(), routes.times().speedMps(), now)), null);
  }

  private Flown relieve(
      Outbound stage, Arrival.AsRelief relief, boolean atHeight, boolean there, Situation now) {
    ReliefSchedule schedule = requireNonNull(reliefs);
    Interception interception = new Interception(routes, schedule);
    Sortie sortie = stage.sortie();
    Contact leaver = there ? interception.alongside(sortie, now) : null;
    if (leaver != null) {
      journal.note(
          Notice.RELIEF,
          Text.format("Took place %d over from aircraft %d.", sortie.place(), leaver.uav()));
      return beginPatrol(
          sortie, requireNonNull(leaver.patrol()).direction(), null, leaver.met(), now);
    }
    List<DutyReport> fleet = now.inputs().fleet();
    if (fleet == null) {
      return transit(stage, now);
    }
    if (schedule.forestalled(sortie, fleet)) {
      Integer other = schedule.neediest(fleet, 0);
      boolean needed = other != null && other != sortie.place();
      journal.note(Notice.RELIEF, Text.format("Another aircraft keeps place %d.", sortie.place()));
      Sortie stopped = sortie.with(transitions.stopped(sortie.course()));
      return needed
          ? transit(Transitions.asRelief(stopped.forPlace(requireNonNull(other))), now)
          : step(transitions.returning(sortie, now), now);
    }
    if (there && interception.givesUp(sortie, relief, fleet)) {
      journal.note(
          Notice.RELIEF, Text.format("Took place %d, without meeting its holder.", sortie.place()));
      return beginPatrol(
          sortie, interception.directionAlone(sortie, relief, fleet), null, false, now);
    }
    return transit(atHeight ? interception.steer(stage, relief, fleet) : stage, now);
  }

  private Flown beginPatrol(
      Sortie sortie, int direction, @Nullable Estimate told, boolean met, Situation now) {
    rule.begin(sortie.place(), direction, told);
    return patrol(new Patrol(sortie, direction, 0), met, now);
  }

  private Flown patrol(Patrol stage, boolean inheritsMeeting, Situation now) {
    Sortie sortie = stage.sortie();
    double doubledS = stage.doubledS();
    List<DutyReport> fleet = now.inputs().fleet();
    if (reliefs != null && fleet != null) {
      DutyReport other = reliefs.holder(sortie.place(), fleet);
      boolean doubled = other != null && ReliefSchedule.fresh(other);
      doubledS = doubled ? doubledS + 1 : 0;
      if (doubled && reliefs.relieved(sortie, requireNonNull(other), doubledS)) {
        journal.note(
            Notice.RELIEVED,
            Text.format(
                "Aircraft %d keeps place %d. Returning.",
                requireNonNull(other).uav(), sortie.place()));
        return step(transitions.returning(sortie, now), now);
      }
    }
    Steering.OnLeg vehicle = steering.locate(sortie.guidance(), now);
    double positionM = Rounding.thousandths(vehicle.positionM());
    double velocityMps = Rounding.hundredths(vehicle.velocityMps());
    RuleRunner.Decided decided = rule.step(stage, positionM, velocityMps, now, inheritsMeeting);

    double wantedMps = decided.outputs().velocityMps();
    int heading = wantedMps > 0 ? 1 : -1;
    double goalM = now.stretch().endM(heading) + heading * PAST_END_M;
    boolean goalAhead = heading * (goalM - sortie.course().positionM()) >= 0;
    if (wantedMps != 0 && goalM != sortie.course().leg().toM()) {
      sortie = sortie.with(sortie.course().via(goalM, List.of()));
    }
    Sortie moved = steer(sortie, aircraft.layerM(), goalAhead ? Math.abs(wantedMps) : 0, now);
    return new Flown(new Patrol(moved, decided.outputs().direction(), doubledS), decided);
  }

  private Guided returning(Returning stage, Situation now) {
    Sortie sortie = stage.sortie();
    if (sortie.guidance().arrived()) {
      return new Landing(sortie, true, 0);
    }
    Launch launch = mission.launch();
    boolean mayCutShort = launch != null && launch.shortcut() && sortie.course().onPerimeter();
    Guided planned =
        mayCutShort && now.inputs().fleet() != null ? transitions.returning(sortie, now) : stage;
    return planned.with(steer(planned.sortie(), aircraft.layerM(), routes.times().speedMps(), now));
  }

  /**
   * Down by set-points, so that it can stop for others; the autopilot lands the last few metres.
   */
  private Flying landOnPad(Landing stage, Situation now) {
    Guidance guidance = stage.sortie().guidance();
    double padM = now.own().aboveSurfaceM() - now.position().reported().aboveHomeM();
    double lowM = Math.min(guidance.heightM(), padM + FlyingTimes.LOW_M);
    // The reserve outranks the wait for a neighbour.
    boolean canWait =
        stage.sortie().energy().lastsS(mission, mission.flight().reservePercent() + 1)
            > FlyingTimes.landingS(guidance.heightM() - padM);
    double floorM = canWait ? Math.max(lowM, giveWay.floorM(now)) : lowM;
    boolean low = Math.max(guidance.heightM(), floorM) - lowM < 1;
    double offPadM = now.own().place().offsetTo(stage.sortie().pad().place()).lengthM();
    boolean overPad = offPadM < OVER_PAD_M && !now.position().doubts();
    if ((low && overPad) || stage.waitedS() > CLEARING_S) {
      return Transitions.handOver(stage, Demand.Action.LAND, now);
    }
    double waitedS = stage.waitedS() + (guidance.climbMps() == 0 ? now.stepS() : 0);
    // The vehicle arrives after its set-point, and its column is only over the pad.
    boolean arriving =
        offPadM > 2 * OVER_PAD_M && guidance.climbMps() == 0 && stage.waitedS() < ARRIVING_S;
    double goalM = arriving ? guidance.heightM() : Math.min(guidance.heightM(), floorM);
    return new Landing(steer(stage.sortie(), goalM, 0, now), true, waitedS);
  }

  private Flying landHere(Landing stage, Situation now) {
    Guidance guidance = stage.sortie().guidance();
    boolean announced = stage.waitedS() >= ANNOUNCE_S || !mission.proximity().usesBeacons();
    if ((announced && guidance.stands() && giveWay.clearBelow(now))
        || stage.waitedS() > CLEARING_S) {
      return Transitions.handOver(stage, Demand.Action.LAND, now);
    }
    return new Landing(
        steer(stage.sortie(), guidance.heightM(), 0, now), false, stage.waitedS() + now.stepS());
  }
}
