package dpss.ground.replay;

import java.util.Arrays;
import java.util.List;

/**
 * The waits as a picture over place and time, in cells of equal size.
 *
 * @param waitedS a row for each part of the perimeter, from its first point, and a column for each
 *     part of the watch: the longest that a point had then gone without a visit, in whole seconds
 */
public record WaitMap(double fromS, double toS, List<double[]> waitedS, List<WaitLimit> limits) {
  private static final int ROWS = 100;
  private static final int COLUMNS = 400;

  static WaitMap of(Coverage coverage, double fromS, double toS, List<WaitLimit> limits) {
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
    return new WaitMap(fromS, toS, Arrays.asList(cells), limits);
  }
}
