package dpss.onboard.mission;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The mission's {@code [terrain]}.
 *
 * @param source the elevation files that the heights came from
 * @param siteAmslM the ground at the site, in those files' own datum
 * @param slope the most that the layers rise in a metre
 * @param clearanceM the room for trees and for the model's errors
 */
public record TerrainTable(
    String source, double siteAmslM, double slope, double clearanceM, GroundHeights heights) {
  public static final double USUAL_CLEARANCE_M = 15;

  /** Ends every message about heights that cannot be used. */
  static final String REMEDY = "Write the mission again with dpss init --terrain.";

  public TerrainTable withSlope(double other) {
    return new TerrainTable(source, siteAmslM, other, clearanceM, heights);
  }

  /** Null if the mission has no such table, or after a mistake has been noted. */
  static @Nullable TerrainTable read(Section root) {
    Section section = root.section("terrain");
    String source = section.text("source", "an elevation file");
    double siteAmslM = section.number("site_amsl_m", -1_000, 10_000, 0);
    double slope = section.number("slope", 0.01, TerrainModel.MAX_SLOPE, TerrainModel.MAX_SLOPE);
    double clearanceM = section.number("clearance_m", 0, 1_000, USUAL_CLEARANCE_M);
    Grid grid =
        new Grid(
            new GeoPoint(section.number("south", -89, 89, 0), section.number("west", -360, 360, 0)),
            section.number("cell_m", 1, 1_000, 1),
            section.integer("columns", 2, GroundHeights.MAX_NODES, 2),
            section.integer("rows", 2, GroundHeights.MAX_NODES, 2));
    List<String> packed = section.optionalTexts("heights");
    if (!root.has("terrain")) {
      return null;
    }
    for (String key :
        List.of("site_amsl_m", "slope", "south", "west", "cell_m", "columns", "rows", "heights")) {
      if (!section.has(key)) {
        section.reject(key, "is missing. " + REMEDY);
        return null;
      }
    }
    GroundHeights heights = packed == null ? null : unpack(section, grid, packed);
    return heights == null ? null : new TerrainTable(source, siteAmslM, slope, clearanceM, heights);
  }

  private static @Nullable GroundHeights unpack(Section section, Grid grid, List<String> packed) {
    if ((long) grid.columns() * grid.rows() > GroundHeights.MAX_NODES) {
      section.reject(
          "rows", Text.format("makes over %,d nodes. %s", GroundHeights.MAX_NODES, REMEDY));
      return null;
    }
    try {
      GroundHeights heights = GroundHeights.unpack(grid, String.join("", packed));
      if (IntStream.range(0, grid.nodes()).anyMatch(node -> !Float.isNaN(heights.atNodeM(node)))) {
        return heights;
      }
      section.reject("heights", "has no height that is known. " + REMEDY);
    } catch (IOException e) {
      section.reject("heights", "is damaged, or does not fit columns and rows. " + REMEDY);
    }
    return null;
  }
}
