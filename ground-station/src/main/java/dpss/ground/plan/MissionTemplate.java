package dpss.ground.plan;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.plan.field.Heights;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.mission.HeightErrors;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.TerrainTable;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.util.List;

/** The commented mission that {@code dpss init} writes. */
final class MissionTemplate {
  /** Comments begin in this column. */
  private static final String COMMENTED = "%-26s # %s\n";

  private static final int PACKED_LINE = 96;
  private static final double USUAL_PAD_DISTANCE_M = 500;
  private static final double GREATEST_PAD_DISTANCE_M = 100_000;

  private final MissionDraft draft;
  private final boolean wholeFlight;
  private final StringBuilder text = new StringBuilder();

  private MissionTemplate(MissionDraft draft) {
    this.draft = draft;
    wholeFlight = draft.site() != null;
  }

  static String fill(MissionDraft draft) {
    MissionTemplate template = new MissionTemplate(draft);
    MissionDraft.Site site = draft.site();
    template.line(
        "# A dpss mission. Every UAV gets the same file; docs/missions.md has all its keys.");
    template.line("format = " + MissionFile.FORMAT);
    // A JSON string is also a TOML string.
    template.line("name = " + Json.write(draft.name()));
    template.fleet();
    if (site != null) {
      template.launch(site);
    }
    template.spacing();
    if (draft.heights() != null) {
      template.flight(draft.heights());
    }
    template.simulation();
    template.perimeter();
    if (site != null && site.terrain() != null) {
      template.terrain(site.terrain());
    }
    return template.text.toString();
  }

  private void fleet() {
    line("\n[fleet]");
    line(
        "uavs = " + draft.uavs() + "                   # numbered from 0, from the first point on");
    if (draft.site() != null) {
      line(
          "spares = " + (draft.site().pads().size() - draft.uavs()),
          "further aircraft, which relieve those on patrol");
    }
    line("speed_mps = 5.0");
    line("algorithm = \"A\"", "\"B\" lets UAVs join and leave, and the ends move");
    if (draft.enduranceS() == null) {
      line("# endurance_s = 1500", "one battery; \"dpss check\" then tells whether it is enough");
    } else {
      line(
          key("endurance_s", draft.enduranceS()),
          "in the air, from a full battery to an empty one");
    }
  }

  private void launch(MissionDraft.Site site) {
    line("\n[launch]", "this table makes it a whole flight, from pad to pad");
    line(
        "route = \"" + Text.keyword(site.route()) + "\"",
        "out and home: along the \"perimeter\", or \"direct\"");
    line("speed_mps = 10.0", "out and home");
    line("turnaround_s = 180", "from a landing until that aircraft is ready again");
    line("pads = [", "one for each aircraft, from number 0 on");
    points(site.pads());
  }

  private void spacing() {
    line("\n[proximity]");
    line("range_m = 15.0", "how far apart, horizontally, two UAVs sense each other");
    if (wholeFlight) {
      line("source = \"beacon\"", "by radio, which also tells who is still on the way out");
    } else {
      line("# source = \"beacon\"", "by radio instead of pins; this also copes with folds");
    }
    line("\n[altitude]", "each UAV has a layer of its own");
    line(
        key("lowest_m", draft.lowestM()),
        draft.site() != null && draft.site().terrain() != null
            ? "the clearance under [terrain], and the height errors"
            : "mind the terrain and the trees: layers are level");
    line(key("spacing_m", draft.spacingM()));
    line("ceiling_m = 120");
    line("\n[limits]");
    line("separation_m = 2");
    line("# converged_s = 600", "without these two, the judge derives them");
    line("# revisit_s = 120");
  }

  private void flight(Heights heights) {
    HeightErrors errors = heights.errors();
    line(
        "\n[flight]",
        "what the program assumes of the vehicles; these heights are " + Text.keyword(heights));
    line("position_error_m = 1.0", "standard deviation");
    line(key("altitude_error_m", heights.wanderM()), "standard deviation");
    line(
        key("altitude_drift_m_per_h", errors.driftMPerH()),
        "with the weather, from each aircraft's own arming");
    line(key("altitude_scale_error", errors.scaleError()), "a share of the height climbed");
    line(
        key("altitude_scale_spread", errors.scaleSpread()),
        "within which the fleet agrees on that share");
    double padM =
        draft.site() == null ? 0 : 100 * Math.ceil(draft.site().farthestPadM() / 100 + 0.5);
    if (padM > USUAL_PAD_DISTANCE_M) {
      line(
          key("max_pad_distance_m", Math.min(GREATEST_PAD_DISTANCE_M, padM)), "from the perimeter");
    }
  }

  private void simulation() {
    if (wholeFlight) {
      line("\n[simulation]", "how the vehicles really err; what is left out is as in [flight]");
      line("seed = 1");
      line(
          "# duration_s = 3600",
          "until the return command; default: one battery, or three with spares");
      line("# autopilot = \"px4\"", "default: \"ardupilot\"");
      line("# random_faults = 1", "how many each run draws from its seed");
    } else {
      line("\n[simulation]", "a multirotor with GPS; delete these keys for the paper's ideal one");
      line("seed = 1");
      line("acceleration_mps2 = 2.5");
      line("position_error_m = 1.0", "standard deviation");
      line(key("altitude_error_m", requireNonNullElse(draft.heights(), Heights.RTK).wanderM()));
      line("speed_spread = 0.05", "each UAV's speed is within 5% of the mission's");
      line("missed_detections = 0.05", "of single readings");
    }
    line("\n# [[simulation.faults]]");
    line("# at_s = 400");
    line("# kind = \"uav-lost\"");
    line("# uav = 0");
  }

  private void perimeter() {
    line("\n[perimeter]");
    line("# " + draft.perimeter().describe());
    line("closed = " + draft.perimeter().closed());
    line("points = [", "latitude, longitude");
    points(draft.perimeter().points());
  }

  private void terrain(TerrainTable terrain) {
    Grid grid = terrain.heights().grid();
    line("\n[terrain]", "the ground; docs/terrain.md explains it");
    line(
        key("clearance_m", terrain.clearanceM()),
        "for trees and the model's errors, over the whole corridor");
    line(key("slope", terrain.slope()), "the most that the layers rise in a metre");
    line("# The rest is the elevation file's. To change it, run dpss init again.");
    line("source = " + Json.write(terrain.source().replaceAll("\\p{Cc}", " ")));
    line(key("site_amsl_m", terrain.siteAmslM()), "the ground at pad 0, in that file's datum");
    line(key("south", grid.southWest().latitude()));
    line(key("west", grid.southWest().longitude()));
    line(key("cell_m", grid.cellM()));
    line(key("columns", grid.columns()));
    line(key("rows", grid.rows()));
    line("heights = [");
    String packed = terrain.heights().pack();
    for (int from = 0; from < packed.length(); from += PACKED_LINE) {
      line("  '" + packed.substring(from, Math.min(packed.length(), from + PACKED_LINE)) + "',");
    }
    line("]");
  }

  private void points(List<GeoPoint> points) {
    for (GeoPoint point : points) {
      line("  [" + Text.plain(point.latitude()) + ", " + Text.plain(point.longitude()) + "],");
    }
    line("]");
  }

  private static String key(String name, double value) {
    return name + " = " + Text.plain(value);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private void line(String line, String comment) {
    text.append(line.startsWith("\n") ? "\n" : "");
    text.append(Text.format(COMMENTED, line.strip(), comment));
  }
}
