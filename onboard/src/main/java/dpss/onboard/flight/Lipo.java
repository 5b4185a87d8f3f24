package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.mission.Mission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the voltage of a lithium-polymer pack says of its charge. It is rough, but cannot be reset.
 */
final class Lipo {
  /** Packs are made with these numbers of cells. */
  private static final List<Integer> USUAL_CELLS = List.of(1, 2, 3, 4, 6, 8, 10, 12, 14, 18, 24);

  private static final double HIGHEST_V = 4.4;
  private static final double FULL_V = 4.12;

  /** How much a cell's voltage may sag in flight. */
  private static final double SAG_V = 0.2;

  /** How far the curve may be off for one pack. */
  private static final double TOLERANCE_PERCENT = 12;

  private record Point(double cellV, double percent) {}

  /** A cell at rest. */
  private static final List<Point> CURVE =
      List.of(
          new Point(3.30, 0),
          new Point(3.60, 5),
          new Point(3.73, 20),
          new Point(3.80, 40),
          new Point(3.87, 60),
          new Point(4.02, 80),
          new Point(4.20, 100));

  private Lipo() {}

  /** Of a pack at rest; 0 if it is not to be judged by its voltage. */
  static int cells(Mission mission, @Nullable Double volts) {
    Integer given = mission.flight().lipoCells();
    if (volts == null || given != null) {
      return volts == null ? 0 : requireNonNull(given);
    }
    return USUAL_CELLS.stream().filter(cells -> volts <= cells * HIGHEST_V).findFirst().orElse(0);
  }

  /** The most that a pack on the ground holds; 100 if its voltage does not tell. */
  static double mostPercent(Mission mission, @Nullable Double volts) {
    int cells = cells(mission, volts);
    return cells == 0 ? 100 : mostPercent(requireNonNull(volts) / cells);
  }

  static double mostPercentInFlight(double cellV) {
    return mostPercent(cellV + SAG_V);
  }

  static boolean full(Mission mission, @Nullable Double volts) {
    int cells = cells(mission, volts);
    return cells > 0 && requireNonNull(volts) / cells >= FULL_V;
  }

  private static double mostPercent(double cellV) {
    for (int i = 1; i < CURVE.size(); i++) {
      Point low = CURVE.get(i - 1);
      Point high = CURVE.get(i);
      if (cellV < high.cellV) {
        double share = Math.max(0, (cellV - low.cellV) / (high.cellV - low.cellV));
        double percent = low.percent + share * (high.percent - low.percent);
        return Math.min(100, percent + Math.min(percent, TOLERANCE_PERCENT));
      }
    }
    return 100;
  }
}
