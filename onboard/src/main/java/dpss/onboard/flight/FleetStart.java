package dpss.onboard.flight;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.route.Deployment;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.route.Pad;
import dpss.onboard.route.Routes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Begins the fleet's patrol together. Beacons tell who is still on the way; for an aircraft that
 * they do not reach, the time by which it can have arrived stands in.
 */
final class FleetStart {
  private static final double FRESH_S = 5;

  /** The planner's times are good to this share, and these seconds. */
  private static final double LATE_SHARE = 1.03;

  private static final double LATE_S = 3;

  /** Nobody waits for longer than this beyond the time that was planned. */
  private static final double DEADLINE_S = 60;

  /** A mission without pads does not say how far each has to fly to the perimeter. */
  private static final double USUAL_SPUR_M = 40;

  private final Routes routes;
  private final Mission mission;
  private final @Nullable Deployment deployment;

  FleetStart(Routes routes) {
    this.routes = routes;
    mission = routes.plan().mission();
    deployment = mission.wholeFlight() ? Deployment.of(routes, mission.stretch()) : null;
  }

  /** Whether a start puts each UAV into its own segment. */
  boolean deploys() {
    Launch launch = mission.launch();
    return launch != null && launch.join() == Launch.Join.SEGMENT;
  }

  /** Where the aircraft of that pad begins the rule. */
  Deployment.Station station(Pad pad, Span stretch) {
    if (deployment == null || pad.uav() >= mission.fleet().uavs()) {
      return Deployment.nearest(routes, pad, stretch);
    }
    return (stretch.equals(mission.stretch()) ? deployment : Deployment.of(routes, stretch))
        .stations()
        .get(pad.uav());
  }

  /**
   * Whether {@code uav}, which is at its station {@code sinceStartS} after the start, may begin.
   */
  boolean complete(int uav, double sinceStartS, List<DutyReport> fleet) {
    Map<Integer, DutyReport> reports = new HashMap<>();
    fleet.forEach(report -> reports.put(report.uav(), report));
    if (fleet.stream()
        .anyMatch(report -> report.duty() == Duty.ON_DUTY && report.ageS() < sinceStartS)) {
      return true;
    }
    return IntStream.range(0, mission.fleet().uavs())
        .noneMatch(
            other -> other != uav && awaited(reports.get(other), expectedS(other), sinceStartS));
  }

  private static boolean awaited(
      @Nullable DutyReport report, double expectedS, double sinceStartS) {
    if (report != null && report.ageS() < sinceStartS) {
      if (report.duty() == Duty.ARRIVED || report.duty() == Duty.AWAY) {
        return false;
      }
      if (report.duty() == Duty.DEPLOYING && report.ageS() < FRESH_S) {
        return sinceStartS < expectedS + DEADLINE_S;
      }
    }
    return sinceStartS < expectedS;
  }

  private double expectedS(int uav) {
    if (deployment != null) {
      return LATE_SHARE * deployment.stations().get(uav).arrivalS() + LATE_S;
    }
    double topM = mission.layers().altitudeM(mission.fleet().uavs() - 1);
    return FlyingTimes.takeOffS(topM) + USUAL_SPUR_M / mission.fleet().speedMps() + 4 * LATE_S;
  }
}
