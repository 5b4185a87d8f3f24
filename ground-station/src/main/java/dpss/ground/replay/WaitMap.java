package dpss.ground.replay;

import dpss.ground.replay.evidence.Coverage;
import dpss.ground.replay.evidence.Waits;
import java.util.Arrays;
import java.util.List;

/** The waits of a watch over place and time, with the limits that they were held to. */
public final class WaitMap {
  private static final int ROWS = 100;
  private static final int COLUMNS = 400;

  private final Waits waits;
  private final double fromS;
  private final double toS;

  WaitMap(Waits waits, double fromS, double toS) {
    this.waits = waits;
    this.fromS = fromS;
    this.toS = toS;
  }

  public double fromS() {
    return fromS;
  }

  public double toS() {
    return toS;
  }

  public List<WaitLimit> limits() {
    return waits.limits();
  }

  /**
   * Draws the picture, which a campaign never needs. It has a row for each part of the perimeter,
   * from its first point, and a column for each part of the watch. A cell is the longest that a
   * point had then gone without a visit, in whole seconds; 0 where the perimeter was not to be
   * patrolled.
   */
  public List<double[]> waitedS() {
    int rows = Math.min(ROWS, waits.points());
    double[][] cells = new double[rows][COLUMNS];
    double columnS = Math.max(1e-3, toS - fromS) / COLUMNS;
    for (int point = 0; point < waits.points(); point++) {
      double[] row = cells[point * rows / waits.points()];
      for (Coverage.Wait wait : waits.whilePatrolled(point)) {
        int first = (int) Math.max(0, (wait.fromS() - fromS) / columnS);
        int last = (int) Math.min(COLUMNS - 1, (wait.untilS() - fromS) / columnS);
        for (int column = first; column <= last; column++) {
          double untilS = Math.min(wait.untilS(), fromS + (column + 1) * columnS);
          row[column] = Math.max(row[column], Math.rint(untilS - wait.fromS()));
        }
      }
    }
    return Arrays.asList(cells);
  }
}
