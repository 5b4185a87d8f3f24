package dpss.ground.plan;

import dpss.ground.plan.perimeter.Candidate;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;

/** The commented mission that {@code dpss init} writes. */
public final class MissionTemplate {
  private static final String TEXT =
      """
      # A dpss mission. Every UAV gets the same file; docs/missions.md has all its keys.
      format = %d
      name = %s

      [fleet]
      uavs = %d                   # numbered from 0, from the first point on
      speed_mps = 5.0
      algorithm = "A"            # "B" lets UAVs join and leave, and the ends move
      # endurance_s = 1500       # one battery; "dpss check" then tells whether it is enough

      [proximity]
      range_m = 15.0             # how far apart, horizontally, two UAVs sense each other
      # source = "beacon"        # by radio instead of pins; this also copes with folds

      [altitude]                 # each UAV has a layer of its own
      lowest_m = 20              # mind the terrain and the trees: layers are level
      spacing_m = 3
      ceiling_m = 120

      [limits]
      separation_m = 2
      # converged_s = 600        # without these two, the judge derives them
      # revisit_s = 120

      [simulation]               # a multirotor with GPS; delete these keys for the paper's ideal one
      seed = 1
      acceleration_mps2 = 2.5
      position_error_m = 1.0     # standard deviation
      altitude_error_m = 0.15
      speed_spread = 0.05        # each UAV's speed is within 5%% of the mission's
      missed_detections = 0.05   # of single readings

      # [[simulation.faults]]
      # at_s = 400
      # kind = "uav-lost"
      # uav = 0

      [perimeter]
      # %s
      closed = %b
      points = [                 # latitude, longitude
      %s]
      """;

  private MissionTemplate() {}

  public static String fill(String name, Candidate perimeter, int uavs) {
    StringBuilder points = new StringBuilder();
    for (GeoPoint point : perimeter.points()) {
      points
          .append("  [")
          .append(Text.plain(point.latitude()))
          .append(", ")
          .append(Text.plain(point.longitude()))
          .append("],\n");
    }
    // A JSON string is also a TOML string.
    return Text.format(
        TEXT,
        MissionFile.FORMAT,
        Json.write(name),
        uavs,
        perimeter.describe(),
        perimeter.closed(),
        points);
  }
}
