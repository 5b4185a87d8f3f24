package dpss.onboard.flight;

import dpss.onboard.flight.Failsafe.Alarm;
import dpss.onboard.flight.FlightStage.Flying;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.HandedOver;
import dpss.onboard.flight.FlightStage.Returning;
import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.parameters.AutopilotSettings;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.route.Course;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.route.Routes;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** Watches a sortie for the conditions of the {@link Failsafe}s. */
final class Hazards {
  /** A tick that comes this long after the one before is a stall. */
  static final double STALL_S = 0.5;

  private static final double MAX_STALLS = 4;
  private static final double OFF_ROUTE_S = 2;
  private static final double OFF_LAYER_S = 30;
  private static final double NOT_LANDING_S = 20;

  /** Either autopilot comes down at 0.5 m/s or more. */
  private static final double NOT_DESCENDING_MPS = 0.2;

  /** No battery is to be under 5% in the air, and a gauge shows whole percents. */
  private static final double FLOOR_PERCENT = 6.5;

  /** To stop, to be heard, and for the others to clear the column below. */
  private static final double CLEARING_S = 12;

  /** After a longer time without set-points, somebody else may have flown the vehicle. */
  private static final double UNSEEN_S = 4;

  /** By then a vehicle without set-points has come to rest. */
  private static final double AT_REST_S = 12;

  /** A little under the least that preflight accepts. */
  private static final double PX4_TIMEOUT_S = 0.75;

  private static final double AT_REST_MPS = 1.5;
  private static final double HEIGHT_RUN_ON_M = 20;

  private final Mission mission;
  private final Routes routes;
  private final Steering steering;

  Hazards(Routes routes, Steering steering) {
    this.routes = routes;
    this.steering = steering;
    mission = routes.plan().mission();
  }

  /** Brings the battery and the alarms up to this tick. */
  Sortie watch(Flying stage, Situation now) {
    Sortie sortie = stage.sortie();
    Energy energy = sortie.energy();
    if (now.vehicle().armed()) {
      energy = energy.after(mission, now.vehicle(), now.stepS());
    }
    if (stage instanceof Guided
        && (energy.homeS() == 0 || (long) energy.flownS() != (long) sortie.energy().flownS())) {
      Course home =
          stage instanceof Returning
              ? sortie.course()
              : routes.home(sortie.pad(), sortie.course(), routes.usual());
      energy = energy.withHome(wayS(sortie, home) + landingS(sortie, now));
    }
    return new Sortie(sortie.pad(), sortie.place(), sortie.guidance(), energy, alarms(stage, now));
  }

  private Alarms alarms(Flying stage, Situation now) {
    Alarms before = stage.sortie().alarms();
    Guidance guidance = stage.sortie().guidance();
    double stepS = now.stepS();
    boolean steered = stage instanceof Guided && before.quietS() == 0 && stepS < STALL_S;
    boolean offRoute =
        steered
            && guidance.place(mission.perimeter()).offsetTo(now.own().place()).lengthM()
                > Math.max(mission.flight().corridorM(), 15);
    boolean offLayer =
        steered
            && Math.abs(now.own().aboveSurfaceM() - guidance.heightM()) > steering.onLayerM()
            && guidance.climbMps() == 0;
    boolean poor = now.inContact() && now.positionTrouble() != null;
    return new Alarms(
        before.quietS() + stepS,
        Math.max(0, before.stalls() - stepS / 60) + (stepS >= STALL_S ? 1 : 0),
        Math.max(0, before.poorPositionS() + (poor ? stepS : -stepS / 2)),
        offRoute ? before.offRouteS() + stepS : 0,
        offLayer ? before.offLayerS() + stepS : 0,
        now.inputs().brokerUp() ? 0 : before.noBrokerS() + stepS,
        Math.max(0, before.notLandingS() + (standsStill(stage, now) ? stepS : -stepS)));
  }

  /** In a strong wind ArduCopter leans too far to notice that it has touched down. */
  private static boolean standsStill(Flying stage, Situation now) {
    return stage instanceof HandedOver
        && now.inContact()
        && Math.abs(now.position().reported().climbMps()) < NOT_DESCENDING_MPS
        && (now.vehicle().mode() == VehicleState.Mode.LAND
            || now.velocityMps().lengthM() < AT_REST_MPS);
  }

  /** Whether the autopilot's own landing has stood still for longer than any of its pauses. */
  static boolean landingIsStuck(Flying stage, Situation now) {
    return standsStill(stage, now) && stage.sortie().alarms().notLandingS() > NOT_LANDING_S;
  }

  /** The gravest failsafe that holds, or null. */
  @Nullable Alarm gravest(Flying stage, Situation now) {
    Alarm alarm = control(stage, now);
    alarm = alarm != null ? alarm : emptyBattery(stage.sortie(), now);
    alarm = alarm != null ? alarm : navigation(stage.sortie(), now);
    return alarm != null ? alarm : endOfSortie(stage.sortie());
  }

  private @Nullable Alarm control(Flying stage, Situation now) {
    VehicleState vehicle = now.vehicle();
    if (!expects(stage, vehicle)) {
      return new Alarm(
          Failsafe.TAKEOVER,
          Text.format("The pilot or the autopilot has control, in mode %d.", vehicle.modeNumber()));
    }
    if (stage instanceof Guided && now.inContact() && flownByAnother(stage.sortie(), now)) {
      return new Alarm(
          Failsafe.TAKEOVER,
          "Somebody else has flown it since its last set-point, and keeps control.");
    }
    FlightInputs.Stop stop = now.inputs().stopping();
    if (stop != null && !(stage instanceof HandedOver)) {
      return stop == FlightInputs.Stop.SIGNAL
          ? new Alarm(Failsafe.STOPPED, "The program was told to stop.")
          : new Alarm(Failsafe.INTERNAL_ERROR, "The program has failed.");
    }
    if (!now.inContact()) {
      boolean heard = vehicle.heartbeatAgeS() < vehicle.answerAgeS() - 0.5;
      return new Alarm(
          Failsafe.AUTOPILOT_LOST,
          heard ? "The autopilot does not hear us." : "The autopilot is silent.");
    }
    if (lapsed(stage, now)) {
      return stage.sortie().alarms().quietS() > UNSEEN_S + vehicle.heartbeatAgeS()
          ? new Alarm(
              Failsafe.TAKEOVER,
              "PX4 has been without set-points. Only a start to it alone gives it back.")
          : new Alarm(Failsafe.AUTOPILOT_LOST, "PX4 has been without set-points.");
    }
    return null;
  }

  private static boolean expects(Flying stage, VehicleState vehicle) {
    VehicleState.Mode mode = vehicle.mode();
    if (stage instanceof TakingOff takingOff) {
      return TakeOff.expects(takingOff, vehicle);
    }
    if (stage instanceof HandedOver handed) {
      // PX4 goes back to its earlier mode as it touches down.
      return obeys(handed, vehicle)
          || !vehicle.flying()
          || (!handed.taken() && vehicle.modeNumber() == handed.modeBefore());
    }
    return mode == VehicleState.Mode.GUIDED;
  }

  static boolean obeys(HandedOver handed, VehicleState vehicle) {
    return vehicle.mode() == VehicleState.Mode.LAND
        || (vehicle.mode() == VehicleState.Mode.RETURN && handed.action() == Demand.Action.RETURN);
  }

  /**
   * PX4 leaves the guided mode when set-points stop, and the next one would put it back unasked. So
   * they go on only if one is known to have reached it in time.
   */
  private static boolean lapsed(Flying stage, Situation now) {
    boolean streams =
        stage instanceof Guided
            || (stage instanceof TakingOff takingOff && TakeOff.askedForGuided(takingOff));
    double quietS = stage.sortie().alarms().quietS();
    boolean missedSome = quietS > now.stepS() + 1e-6;
    return now.px4()
        && streams
        && (quietS > PX4_TIMEOUT_S || (missedSome && quietS > now.vehicle().answerAgeS()));
  }

  /** Whether the vehicle is not where a time without set-points would have left it. */
  boolean flownByAnother(Sortie sortie, Situation now) {
    double quietS = sortie.alarms().quietS();
    if (quietS < UNSEEN_S) {
      return false;
    }
    Guidance guidance = sortie.guidance();
    return guidance.place(mission.perimeter()).offsetTo(now.own().place()).lengthM()
            > steering.runOnM(guidance)
        || Math.abs(now.own().aboveSurfaceM() - guidance.heightM()) > HEIGHT_RUN_ON_M
        || (quietS > AT_REST_S && now.velocityMps().lengthM() > AT_REST_MPS);
  }

  private @Nullable Alarm emptyBattery(Sortie sortie, Situation now) {
    Energy energy = sortie.energy();
    double landingS = landingS(sortie, now);
    double slackS = airS(energy, landingS);
    if (slackS > CLEARING_S
        || (slackS > 0 && slackS > energy.homeS() - landingS && now.positionTrouble() == null)) {
      return null;
    }
    return new Alarm(
        slackS <= 0 ? Failsafe.BATTERY_EMPTY : Failsafe.BATTERY_CRITICAL,
        Text.format(
            "The battery is at %.0f%%, and home is %.0f s away.",
            energy.percent(), energy.homeS()));
  }

  /**
   * How long until it must begin to land: in time for the floor, and before the autopilot steps in.
   */
  private double airS(Energy energy, double landingS) {
    double floorPercent = Math.min(FLOOR_PERCENT, mission.flight().reservePercent());
    return Math.min(
        energy.lastsS(mission, floorPercent) - landingS,
        energy.lastsS(mission, AutopilotSettings.failsafePercent(mission) + 1));
  }

  private @Nullable Alarm navigation(Sortie sortie, Situation now) {
    Alarms alarms = sortie.alarms();
    String trouble = now.positionTrouble();
    if (trouble != null) {
      return alarms.poorPositionS() > mission.flight().positionTimeoutS()
          ? new Alarm(Failsafe.POSITION_LOST, "The position has not come back: " + trouble + ".")
          : new Alarm(Failsafe.POSITION_POOR, "The position is poor: " + trouble + ".");
    }
    if (alarms.offRouteS() > OFF_ROUTE_S || steering.stuck(sortie.guidance())) {
      return new Alarm(Failsafe.CORRIDOR, "It does not follow its route.");
    }
    return alarms.stalls() > MAX_STALLS
        ? new Alarm(Failsafe.LATE_LOOP, "The loop keeps stalling.")
        : null;
  }

  private @Nullable Alarm endOfSortie(Sortie sortie) {
    Energy energy = sortie.energy();
    if (energy.timeLeftS(mission, energy.homeS()) <= 0) {
      return new Alarm(Failsafe.FLIGHT_TIME, "It must land within the mission's max_flight_s.");
    }
    if (energy.spent() || energy.batteryLeftS(mission, energy.homeS()) <= 0) {
      return new Alarm(Failsafe.LOW_BATTERY, "The battery has only enough left for the way home.");
    }
    if (sortie.alarms().offLayerS() > OFF_LAYER_S) {
      return new Alarm(Failsafe.OFF_LAYER, "It cannot keep its layer.");
    }
    Double limitS = mission.flight().returnWithoutBrokerS();
    return limitS != null && sortie.alarms().noBrokerS() > limitS
        ? new Alarm(Failsafe.BROKER_LOST, "The broker has been away for too long.")
        : null;
  }

  /**
   * The way home: the usual one while the battery reaches, and then the straight one if the mission
   * allows it. If none does, it keeps to the perimeter, so as not to come down inside it.
   */
  Course wayHome(Sortie sortie, Situation now) {
    double reachS = airS(sortie.energy(), landingS(sortie, now));
    Course usual = routes.home(sortie.pad(), sortie.course(), routes.usual());
    if (wayS(sortie, usual) <= reachS) {
      return usual;
    }
    Launch launch = mission.launch();
    Course straight = routes.home(sortie.pad(), sortie.course(), Launch.Route.DIRECT);
    return launch != null && launch.shortcut() && wayS(sortie, straight) <= reachS
        ? straight
        : routes.home(sortie.pad(), sortie.course(), Launch.Route.PERIMETER);
  }

  /** At the speed really flown, if the vehicle has lately been unable to keep up. */
  private double wayS(Sortie sortie, Course way) {
    Guidance guidance = sortie.guidance();
    return routes.times().remainingS(way) * routes.times().speedMps() / guidance.attainedMps()
        + guidance.sidestep().offset().lengthM() / Guidance.Sidestep.SPEED_MPS;
  }

  /** From its height here, or over its pad if that is greater and it has yet to get there. */
  private double landingS(Sortie sortie, Situation now) {
    double hereM = now.own().heightM() - mission.terrain().groundM(now.own().place());
    return FlyingTimes.landingS(
        sortie.course().onPerimeter() ? Math.max(hereM, routes.columnM(sortie.pad())) : hereM);
  }
}
