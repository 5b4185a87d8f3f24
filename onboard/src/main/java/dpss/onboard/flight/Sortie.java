package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.PatrolRecorder;
import dpss.onboard.port.log.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The guided part of one flight: joining, patrolling, holding and returning, under its failsafes.
 */
final class Sortie {
  /** Slower than either autopilot climbs. */
  private static final double MUSTER_CLIMB_MPS = 1.2;

  private static final double MUSTER_SPUR_M = 40;
  private static final double MUSTER_ARMING_S = 15;

  final long tookOffBootMs;

  private final Aircraft aircraft;
  private final GeoPoint pad;
  private final long musterUs;
  private final Journal journal;
  private final Failsafes failsafes;
  private @Nullable Route route;
  private @Nullable PatrolRecorder patrol;

  /** The stage to go back to when the position is good again. */
  private @Nullable Stage interrupted;

  /**
   * When we or the link last stood still. PX4 may have left the guided mode meanwhile, and a
   * set-point alone would put it back; so none is sent until a later heartbeat shows the mode
   * unchanged.
   */
  private long doubtedUs = Long.MIN_VALUE;

  /** What the controller was told and decided in one tick. */
  record Decided(Inputs inputs, Outputs outputs) {}

  /** What comes of a tick. A demand with an action hands the vehicle to the autopilot. */
  record Guided(Demand demand, @Nullable Decided decided) {
    static Guided handBack(Demand.Action action) {
      return new Guided(Demand.of(action), null);
    }
  }

  /** The patrol begins no sooner than {@code musterUs}. */
  Sortie(Aircraft aircraft, GeoPoint pad, long tookOffBootMs, long musterUs, Journal journal) {
    this.aircraft = aircraft;
    this.pad = pad;
    this.tookOffBootMs = tookOffBootMs;
    this.musterUs = musterUs;
    this.journal = journal;
    failsafes = new Failsafes(aircraft, tookOffBootMs);
  }

  /**
   * How long after a start to all the UAV with the highest layer is on the perimeter. The others
   * wait for it there, so that the patrol begins with the fleet in order.
   */
  static long musterUs(Mission mission) {
    double climbS = mission.layers().altitudeM(mission.fleet().uavs() - 1) / MUSTER_CLIMB_MPS;
    return Math.round(
        1e6 * (MUSTER_ARMING_S + climbS + MUSTER_SPUR_M / mission.fleet().speedMps()));
  }

  /** The stage that it is in, or will be in again when its position is good. */
  Stage intent() {
    return requireNonNullElse(interrupted, journal.stage());
  }

  Route route(VehicleState.Position position, Span stretch) {
    if (route == null) {
      route = new Route(aircraft, position, pad, stretch);
    }
    return route;
  }

  void noteStall(long nowUs) {
    journal.warn("late-loop", "The loop stalled.");
    failsafes.noteStall(nowUs);
    doubtedUs = nowUs;
    rejoin(intent());
  }

  /** After a time in which the vehicle may have drifted, a new route starts where it then is. */
  private void rejoin(Stage stage) {
    route = null;
    interrupted = null;
    journal.enter(stage == Stage.PATROL ? Stage.JOINING : stage);
  }

  /** One tick, with the autopilot in the guided mode. */
  Guided step(Situation now, long tick, VehicleState vehicle, Span stretch) {
    VehicleState.Position position = vehicle.position();
    if (position == null) {
      journal.warn("position-lost", "Landing here: the autopilot has no position.");
      return Guided.handBack(Demand.Action.LAND);
    }
    doubtedUs = position.ageS() > VehicleState.MAX_POSITION_AGE_S ? now.nowUs() : doubtedUs;
    boolean inDoubt = now.nowUs() - Math.round(vehicle.heartbeatAgeS() * 1e6) <= doubtedUs;
    if (vehicle.positionTrouble() == null && inDoubt) {
      return new Guided(Demand.NOTHING, null);
    }
    if (vehicle.positionTrouble() == null && interrupted != null) {
      journal.note("position-good", "The position is good again.");
      journal.clearAlert();
      rejoin(interrupted);
    }
    Route along = route(position, stretch);
    Demand.Action handBack = respond(failsafes.check(vehicle, along, now.brokerUp(), now.nowUs()));
    if (handBack != null) {
      return Guided.handBack(handBack);
    }
    Guided guided = move(now, tick, along, position, stretch);
    return inDoubt ? new Guided(Demand.NOTHING, null) : guided;
  }

  /** What to hand the vehicle over with, if it has come to that. */
  private Demand.@Nullable Action respond(Failsafes.@Nullable Trigger trigger) {
    if (trigger == null || isFollowing(trigger.response())) {
      return null;
    }
    journal.warn(trigger.kind(), trigger.text());
    return switch (trigger.response()) {
      case HOLD -> {
        interrupted = journal.stage();
        journal.enter(Stage.HOLD);
        yield null;
      }
      case RETURN -> {
        journal.enter(Stage.RETURNING);
        yield null;
      }
      case AUTOPILOT_RETURN -> Demand.Action.RETURN;
      case LAND -> Demand.Action.LAND;
    };
  }

  private boolean isFollowing(Failsafes.Response response) {
    return response == Failsafes.Response.HOLD
        ? interrupted != null
        : response == Failsafes.Response.RETURN && journal.stage() == Stage.RETURNING;
  }

  private Guided move(
      Situation now, long tick, Route along, VehicleState.Position position, Span stretch) {
    Stage stage = journal.stage();
    Decided decided = stage == Stage.PATROL ? patrol(now, tick, along, position, stretch) : null;
    if (stage == Stage.HOLD) {
      along.hover();
    } else if (stage == Stage.JOINING && along.join(position) && now.nowUs() >= musterUs) {
      journal.enter(Stage.PATROL);
    } else if (stage == Stage.RETURNING && along.goHome(position)) {
      return Guided.handBack(Demand.Action.LAND);
    }
    return new Guided(Demand.of(along.setpoint(position)), decided);
  }

  /** Steps the controller, which logs the tick, and moves the set-point as it says. */
  private Decided patrol(
      Situation now, long tick, Route along, VehicleState.Position position, Span stretch) {
    PatrolPlan plan = aircraft.plan();
    double positionM = along.alongM(position);
    if (patrol == null) {
      int direction =
          positionM > stretch.part(aircraft.uav(), plan.mission().fleet().uavs()).toM() ? -1 : 1;
      patrol =
          new PatrolRecorder(
              PatrolController.start(plan, aircraft.uav(), direction, null), journal.log);
    }
    Inputs inputs =
        new Inputs(
            positionM,
            along.alongMps(position),
            now.pins(),
            now.peers(),
            Ends.inSight(plan, stretch, positionM),
            false);
    Outputs outputs = patrol.step(now.nowUs(), tick, aircraft.fix(position), inputs);
    along.patrol(position, outputs.velocityMps(), stretch);
    return new Decided(inputs, outputs);
  }

  /**
   * The operator wants {@code HOLD}, {@code PATROL} or {@code RETURNING}; returns why not, or null.
   */
  @Nullable String redirect(Stage wanted) {
    Failsafes.Trigger spent = failsafes.spent();
    if (spent != null && wanted != Stage.RETURNING) {
      return spent.text();
    }
    if (interrupted != null) {
      interrupted = wanted;
    } else if (wanted != Stage.PATROL) {
      journal.enter(wanted);
    } else if (journal.stage() == Stage.HOLD || journal.stage() == Stage.RETURNING) {
      journal.clearAlert();
      rejoin(wanted);
    }
    return null;
  }
}
