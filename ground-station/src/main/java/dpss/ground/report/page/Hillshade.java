package dpss.ground.report.page;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.GroundHeights;
import java.util.Base64;

/**
 * The ground of a mission as it looks from above with the sun in the north-west.
 *
 * @param southWest the picture's corner on the page's plane, as is {@code northEast}
 * @param light Base64 of a byte for each pixel, row by row from the north: 0 where the ground is
 *     not known, and otherwise from 1 in shadow to 255 in full sun
 */
public record Hillshade(Offset southWest, Offset northEast, int columns, int rows, String light) {
  /** The sun is 45 degrees up, so this is its share along each of west and north. */
  private static final double SUN_ASIDE = 0.5;

  private static final double SUN_UP = Math.sqrt(0.5);

  /** Each pixel is one cell of the mission's grid. */
  static Hillshade of(GroundHeights heights, GeoPoint origin) {
    Grid grid = heights.grid();
    int columns = grid.columns() - 1;
    int rows = grid.rows() - 1;
    byte[] light = new byte[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        light[(rows - 1 - row) * columns + column] = light(heights, grid.node(column, row));
      }
    }
    return new Hillshade(
        origin.offsetTo(grid.southWest()),
        origin.offsetTo(grid.place(columns, rows)),
        columns,
        rows,
        Base64.getEncoder().encodeToString(light));
  }

  private static byte light(GroundHeights heights, int southWest) {
    Grid grid = heights.grid();
    int northWest = southWest + grid.columns();
    double upM = heights.atNodeM(northWest + 1) - heights.atNodeM(southWest);
    double acrossM = heights.atNodeM(southWest + 1) - heights.atNodeM(northWest);
    double eastSlope = (upM + acrossM) / (2 * grid.cellM());
    double northSlope = (upM - acrossM) / (2 * grid.cellM());
    double sun =
        (SUN_UP + SUN_ASIDE * (eastSlope - northSlope))
            / Math.sqrt(1 + eastSlope * eastSlope + northSlope * northSlope);
    return (byte) (Double.isNaN(sun) ? 0 : 1 + Math.round(254 * Math.max(0, sun)));
  }
}
