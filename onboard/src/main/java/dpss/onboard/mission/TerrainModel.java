package dpss.onboard.mission;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import java.util.Arrays;

/** The terrain of a mission that has a {@code [terrain]} table. */
public final class TerrainModel implements Terrain {
  /** At this slope an aircraft is down to 1 m/s. */
  public static final double MAX_SLOPE = 1.3;

  private final TerrainTable table;
  private final Grid grid;
  private final float[] groundM;
  private final float[] surfaceM;

  /** Works out the surface that clears the ground for {@code corridorM} to every side. */
  public TerrainModel(TerrainTable table, double corridorM) {
    this.table = table;
    grid = table.heights().grid();
    groundM = withoutGaps(table.heights());
    int reach = (int) Math.ceil(corridorM / grid.narrowestM() - 0.01);
    surfaceM = highestWithin(highestWithin(groundM, reach, true), reach, false);
    // Where it rises by this along both axes at once, it is as steep as it may be.
    limitSteps(surfaceM, (float) (table.slope() * grid.narrowestM() / Math.sqrt(2)));
  }

  public TerrainTable table() {
    return table;
  }

  @Override
  public double groundM(GeoPoint place) {
    return grid.interpolate(groundM, place);
  }

  @Override
  public double surfaceM(GeoPoint place) {
    return grid.interpolate(surfaceM, place);
  }

  @Override
  public double steepestSlope() {
    return table.slope();
  }

  @Override
  public Double siteAmslM() {
    return table.siteAmslM();
  }

  @Override
  public double clearanceM() {
    return table.clearanceM();
  }

  /**
   * Gives each unknown node the height of the nearest known one. No route leads there, but an
   * aircraft that a pilot has flown away must still get an answer, and 0 would be the worst.
   */
  private float[] withoutGaps(GroundHeights heights) {
    float[] filledM = new float[grid.nodes()];
    int[] queue = new int[grid.nodes()];
    int queued = 0;
    for (int node = 0; node < filledM.length; node++) {
      filledM[node] = heights.atNodeM(node);
      if (!Float.isNaN(filledM[node])) {
        queue[queued++] = node;
      }
    }
    for (int next = 0; next < queued && queued < queue.length; next++) {
      for (int beside : neighbours(queue[next])) {
        if (Float.isNaN(filledM[beside])) {
          filledM[beside] = filledM[queue[next]];
          queue[queued++] = beside;
        }
      }
    }
    return filledM;
  }

  /** At an edge, the node stands in for the neighbour that it lacks. */
  private int[] neighbours(int node) {
    int column = node % grid.columns();
    int row = node / grid.columns();
    return new int[] {
      grid.node(Math.max(0, column - 1), row),
      grid.node(Math.min(grid.columns() - 1, column + 1), row),
      grid.node(column, Math.max(0, row - 1)),
      grid.node(column, Math.min(grid.rows() - 1, row + 1))
    };
  }

  /** The greatest height within {@code reach} nodes, along the rows or else along the columns. */
  private float[] highestWithin(float[] heightsM, int reach, boolean alongRows) {
    int stride = alongRows ? 1 : grid.columns();
    int length = alongRows ? grid.columns() : grid.rows();
    float[] highestM = Arrays.copyOf(heightsM, heightsM.length);
    for (int node = 0; node < heightsM.length; node++) {
      int index = node / stride % length;
      int last = Math.min(reach, length - 1 - index);
      for (int step = -Math.min(reach, index); step <= last; step++) {
        highestM[node] = Math.max(highestM[node], heightsM[node + step * stride]);
      }
    }
    return highestM;
  }

  /** Raises nodes until none is more than {@code stepM} below a neighbour. Two sweeps suffice. */
  private void limitSteps(float[] heightsM, float stepM) {
    int columns = grid.columns();
    for (int node = 0; node < heightsM.length; node++) {
      float westM = heightsM[node % columns > 0 ? node - 1 : node];
      float southM = heightsM[node >= columns ? node - columns : node];
      heightsM[node] = Math.max(heightsM[node], Math.max(westM, southM) - stepM);
    }
    for (int node = heightsM.length - 1; node >= 0; node--) {
      float eastM = heightsM[node % columns < columns - 1 ? node + 1 : node];
      float northM = heightsM[node + columns < heightsM.length ? node + columns : node];
      heightsM[node] = Math.max(heightsM[node], Math.max(eastM, northM) - stepM);
    }
  }
}
