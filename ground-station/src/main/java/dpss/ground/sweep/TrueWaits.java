package dpss.ground.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How long points really waited. It shares neither code nor grid with the judge. */
final class TrueWaits {
  private static final int STEPS = 997;

  private final double lengthM;
  private final double stepM;
  private final double footprintM;
  private final double[] lastVisitS = new double[STEPS + 1];
  private final List<Wait> waits = new ArrayList<>();

  record Wait(double positionM, double fromS, double untilS) {}

  TrueWaits(double lengthM, double footprintM) {
    this.lengthM = lengthM;
    this.stepM = lengthM / STEPS;
    this.footprintM = footprintM;
  }

  /** A vehicle has flown from one position to the other in the tick that ends at {@code timeS}. */
  void fly(double oneM, double otherM, double timeS) {
    int first = (int) Math.max(0, Math.ceil((Math.min(oneM, otherM) - footprintM) / stepM));
    int last = (int) Math.min(STEPS, Math.floor((Math.max(oneM, otherM) + footprintM) / stepM));
    for (int point = first; point <= last; point++) {
      if (timeS - lastVisitS[point] > 1) {
        waits.add(new Wait(Math.min(lengthM, point * stepM), lastVisitS[point], timeS));
      }
    }
    if (first <= last) {
      Arrays.fill(lastVisitS, first, last + 1, timeS);
    }
  }

  /** All of them, with those that are still open at {@code endS}. */
  List<Wait> until(double endS) {
    List<Wait> all = new ArrayList<>(waits);
    for (int point = 0; point <= STEPS; point++) {
      all.add(new Wait(Math.min(lengthM, point * stepM), lastVisitS[point], endS));
    }
    return all;
  }
}
