package dpss.onboard.flight;

import dpss.onboard.autopilot.VehicleState;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.records.LogSink;
import dpss.onboard.records.PatrolRecorder;
import org.jspecify.annotations.Nullable;

/** One flight under our guidance: its route, its failsafes and its patrol controller. */
final class Sortie {
  /** Slower than either autopilot climbs. */
  private static final double MUSTER_CLIMB_MPS = 1.2;

  private static final double MUSTER_SPUR_M = 40;
  private static final double MUSTER_ARMING_S = 15;

  final Failsafes failsafes;
  final long tookOffBootMs;

  private final Aircraft aircraft;
  private final GeoPoint pad;
  private final long musterUs;
  private final LogSink log;
  private @Nullable Route route;
  private @Nullable PatrolRecorder patrol;

  /** What the controller was told and decided in one tick. */
  record Decided(Inputs inputs, Outputs outputs) {}

  /** The patrol begins no sooner than {@code musterUs}. */
  Sortie(Aircraft aircraft, GeoPoint pad, long tookOffBootMs, long musterUs, LogSink log) {
    this.aircraft = aircraft;
    this.pad = pad;
    this.tookOffBootMs = tookOffBootMs;
    this.musterUs = musterUs;
    this.log = log;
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

  Route route(VehicleState.Position position, Span stretch) {
    if (route == null) {
      route = new Route(aircraft, position, pad, stretch);
    }
    return route;
  }

  /** After a time in which the vehicle may have drifted, the next route starts where it then is. */
  void forgetRoute() {
    route = null;
  }

  boolean mustered(long nowUs) {
    return nowUs >= musterUs;
  }

  /** Steps the controller, which logs the tick, and moves the set-point as it says. */
  Decided patrol(Situation now, long tick, VehicleState.Position position, Span stretch) {
    Route along = route(position, stretch);
    PatrolPlan plan = aircraft.plan();
    double positionM = along.alongM(position);
    if (patrol == null) {
      int direction =
          positionM > stretch.part(aircraft.uav(), plan.mission().fleet().uavs()).toM() ? -1 : 1;
      patrol =
          new PatrolRecorder(PatrolController.start(plan, aircraft.uav(), direction, null), log);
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
}
