package dpss.ground.plan.elevation;

import dpss.ground.plan.elevation.ElevationFile.Window;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Grid;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * One file's heights at the nodes of a mission's grid. They are interpolated, and then raised where
 * the file has a peak between nodes, so that no cell of the file stands above the grid.
 */
final class Resampling {
  private static final long MAX_CELLS = 25_000_000;

  /**
   * No ground is outside this range, so a value that is marks a void, whether or not a tag says so.
   */
  private static final float LOWEST_M = -600;

  private static final float HIGHEST_M = 9_000;

  private final Grid grid;
  private final Coordinate[] cellAtNode;
  private final Window window;
  private final float[] cellsM;

  private Resampling(Grid grid, Coordinate[] cellAtNode, Window window, float[] cellsM) {
    this.grid = grid;
    this.cellAtNode = cellAtNode;
    this.window = window;
    this.cellsM = cellsM;
  }

  /** NaN outside the file and at its voids. Only nodes that are {@code raisable} are raised. */
  static float[] heightsM(ElevationFile file, Grid grid, IntPredicate raisable) throws IOException {
    Placement placement = file.placement();
    Coordinate[] cellAtNode = new Coordinate[grid.nodes()];
    Envelope used = new Envelope();
    for (int node = 0; node < cellAtNode.length; node++) {
      int row = node / grid.columns();
      cellAtNode[node] = placement.cellAt(grid.place(node % grid.columns(), row));
      if (placement.contains(cellAtNode[node])) {
        used.expandToInclude(cellAtNode[node]);
      }
    }
    float[] heightsM = new float[grid.nodes()];
    Arrays.fill(heightsM, Float.NaN);
    if (used.isNull()) {
      return heightsM;
    }
    Window window = window(used, placement);
    Resampling resampling = new Resampling(grid, cellAtNode, window, file.read(window));
    for (int node = 0; node < heightsM.length; node++) {
      if (placement.contains(cellAtNode[node])) {
        heightsM[node] = (float) resampling.interpolate(cellAtNode[node]);
      }
    }
    return resampling.raised(heightsM, raisable);
  }

  private static Window window(Envelope used, Placement placement) {
    int left = (int) Math.max(0, used.getMinX());
    int top = (int) Math.max(0, used.getMinY());
    int columns = (int) Math.min(placement.columns() - 1, used.getMaxX() + 1) - left + 1;
    int rows = (int) Math.min(placement.rows() - 1, used.getMaxY() + 1) - top + 1;
    if ((long) columns * rows > MAX_CELLS) {
      throw new BadInputException(
          Text.format(
              "has over %,d cells under this mission. Make them 5 m wide, keeping the highest of"
                  + " each, with: gdalwarp -tr 5 5 -r max FILE ground.tif",
              MAX_CELLS));
    }
    return new Window(left, top, columns, rows);
  }

  /** A cell beyond the window's edge is the one at that edge. */
  private double cellM(int column, int row) {
    int across = Math.max(0, Math.min(window.columns() - 1, column - window.column()));
    int down = Math.max(0, Math.min(window.rows() - 1, row - window.row()));
    float heightM = cellsM[down * window.columns() + across];
    return LOWEST_M <= heightM && heightM <= HIGHEST_M ? heightM : Double.NaN;
  }

  private double interpolate(Coordinate cell) {
    int left = (int) Math.floor(cell.x);
    int top = (int) Math.floor(cell.y);
    return between(
        between(cellM(left, top), cellM(left + 1, top), cell.x - left),
        between(cellM(left, top + 1), cellM(left + 1, top + 1), cell.x - left),
        cell.y - top);
  }

  private float[] raised(float[] heightsM, IntPredicate raisable) {
    float[] raisedM = heightsM.clone();
    for (int row = 0; row + 1 < grid.rows(); row++) {
      for (int column = 0; column + 1 < grid.columns(); column++) {
        int node = grid.node(column, row);
        int[] corners = {node, node + 1, node + grid.columns(), node + grid.columns() + 1};
        if (Arrays.stream(corners).anyMatch(corner -> Float.isNaN(heightsM[corner]))) {
          continue;
        }
        double excessM = excessM(corners, heightsM);
        for (int corner : corners) {
          if (raisable.test(corner) || Double.isNaN(excessM)) {
            raisedM[corner] = (float) Math.max(raisedM[corner], heightsM[corner] + excessM);
          }
        }
      }
    }
    return raisedM;
  }

  /**
   * The most by which the file stands above one cell of the grid; NaN if it has a void there. So
   * small a cell is a parallelogram in any projection.
   */
  private double excessM(int[] corners, float[] heightsM) {
    Envelope box = new Envelope();
    for (int corner : corners) {
      box.expandToInclude(cellAtNode[corner]);
    }
    Coordinate origin = cellAtNode[corners[0]];
    double eastX = cellAtNode[corners[1]].x - origin.x;
    double eastY = cellAtNode[corners[1]].y - origin.y;
    double northX = cellAtNode[corners[2]].x - origin.x;
    double northY = cellAtNode[corners[2]].y - origin.y;
    double area = eastX * northY - eastY * northX;
    double excessM = 0;
    for (int row = (int) Math.ceil(box.getMinY()); row <= box.getMaxY(); row++) {
      for (int column = (int) Math.ceil(box.getMinX()); column <= box.getMaxX(); column++) {
        double east = ((column - origin.x) * northY - (row - origin.y) * northX) / area;
        double north = ((row - origin.y) * eastX - (column - origin.x) * eastY) / area;
        if (Math.abs(east - 0.5) <= 0.5 && Math.abs(north - 0.5) <= 0.5) {
          double southM = between(heightsM[corners[0]], heightsM[corners[1]], east);
          double northM = between(heightsM[corners[2]], heightsM[corners[3]], east);
          excessM = Math.max(excessM, cellM(column, row) - between(southM, northM, north));
        }
      }
    }
    return excessM;
  }

  private static double between(double from, double to, double share) {
    return from + (to - from) * share;
  }
}
