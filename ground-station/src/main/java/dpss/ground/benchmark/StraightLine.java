package dpss.ground.benchmark;

import static java.util.stream.Collectors.joining;

import dpss.ground.sim.run.Run;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.util.stream.IntStream;

/** The plainest missions: real vehicles on a straight line, with a segment of 200 m each. */
final class StraightLine {
  private static final GeoPoint FIRST = new GeoPoint(47, 8);
  private static final double SEGMENT_M = 200;

  private StraightLine() {}

  static Run ruleAlone(int uavs, double durationS) {
    return Run.of(PatrolPlan.of(mission(uavs, 2, 10, durationS, ""), Setting.SIMULATION), 1);
  }

  /** From a row of pads beside the middle of the line, on batteries that outlast the run. */
  static Run wholeFlight(int uavs, int points, int tickHz, double durationS) {
    String pads =
        IntStream.range(0, uavs)
            .mapToObj(
                uav -> FIRST.plus(new Offset(40, SEGMENT_M * uavs / 2 + 30 * (uav - uavs / 2.0))))
            .map(pad -> "[" + pad.describe() + "]")
            .collect(joining(", "));
    String launch =
        Text.format(
            "proximity.source = \"beacon\"\nfleet.endurance_s = %.0f\nlaunch.pads = [%s]\n",
            2 * durationS + 600, pads);
    return Run.of(Run.planOf(mission(uavs, points, tickHz, durationS, launch)), 1);
  }

  private static Mission mission(int uavs, int points, int tickHz, double durationS, String more) {
    String line =
        IntStream.range(0, points)
            .mapToObj(i -> FIRST.plus(new Offset(0, SEGMENT_M * uavs * i / (points - 1))))
            .map(point -> Text.format("[%.9f, %.9f]", point.latitude(), point.longitude()))
            .collect(joining(",\n"));
    String toml =
        """
        format = 1
        name = "benchmark"
        perimeter.points = [%s]
        fleet.uavs = %d
        fleet.speed_mps = 5
        fleet.tick_hz = %d
        proximity.range_m = 15
        simulation = { duration_s = %.0f, acceleration_mps2 = 2.5, position_error_m = 1, speed_spread = 0.05 }
        """;
    return MissionFile.parse(Text.format(toml, line, uavs, tickHz, durationS) + more, "benchmark");
  }
}
