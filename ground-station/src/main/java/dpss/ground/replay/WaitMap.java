package dpss.ground.replay;

import dpss.ground.replay.evidence.Coverage;
import java.util.Arrays;
import java.util.List;

/** The waits of a watch over place and time, with the limits that they were held to. */
public final class WaitMap {
  private static final int ROWS = 100;
  private static final int COLUMNS = 400;

  private final Coverage coverage;
  private final double fromS;
  private final double toS;
  private final List<WaitLimit> limits;

  WaitMap(Coverage coverage, double fromS, double toS, List<WaitLimit> limits) {
    this.coverage = coverage;
    this.fromS = fromS;
    this.toS = toS;
    this.limits = limits;
  }

  public double fromS() {
    return fromS;
  }

  public double toS() {
    return toS;
  }

  public List<WaitLimit> limits() {
    return limits;
  }

  /**
   * Draws the picture, which a campaign never needs. It has a row for each part of the perimeter,
   * from its first point, and a column for each part of the watch. A cell is the longest that a
   * point had then gone without a visit, in whole seconds.
   */
  public List<double[]> waitedS() {
    int rows = Math.min(ROWS, coverage.points());
    double[][] cells = new double[rows][COLUMNS];
    double columnS = Math.max(1e-3, toS - fromS) / COLUMNS;
    for (int point = 0; point < coverage.points(); point++) {
      double[] row = cells[point * rows / coverage.points()];
      for (Coverage.Wait wait : coverage.waits(point)) {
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
