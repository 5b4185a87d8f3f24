package dpss.ground.sweep;

import dpss.ground.replay.Verdict;
import dpss.ground.replay.WaitLimit;
import dpss.ground.replay.WaitMap;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How long points really waited, from the start command on. It shares neither code nor grid with
 * the judge.
 */
final class TrueWaits {
  static final int POINTS = 998;

  private final double lengthM;
  private final double stepM;
  private final double footprintM;
  private final double[] lastVisitS = new double[POINTS];
  private final List<Wait> waits = new ArrayList<>();

  private record Wait(double positionM, double fromS, double untilS) {}

  TrueWaits(double lengthM, double footprintM) {
    this.lengthM = lengthM;
    this.stepM = lengthM / (POINTS - 1);
    this.footprintM = footprintM;
  }

  double positionM(int point) {
    return Math.min(lengthM, point * stepM);
  }

  /** A vehicle has flown from one position to the other in the tick that ends at {@code timeS}. */
  void fly(double oneM, double otherM, double timeS) {
    int first = (int) Math.max(0, Math.ceil((Math.min(oneM, otherM) - footprintM) / stepM));
    int last =
        (int) Math.min(POINTS - 1, Math.floor((Math.max(oneM, otherM) + footprintM) / stepM));
    for (int point = first; point <= last; point++) {
      visit(point, timeS);
    }
  }

  void visit(int point, double timeS) {
    if (timeS - lastVisitS[point] > 1) {
      waits.add(new Wait(positionM(point), lastVisitS[point], timeS));
    }
    lastVisitS[point] = timeS;
  }

  /** A wait that broke the limits which a verdict states. */
  Optional<String> overdue(WaitMap watch) {
    List<WaitLimit> limits = watch.limits();
    for (Wait wait : all()) {
      double limitS = 0;
      double waitedS = 0;
      // Walking back in time, the rest of a wait is held to the greatest limit that it meets.
      for (int i = limits.size() - 1; i >= 0; i--) {
        WaitLimit limit = limits.get(i);
        double withinS =
            Math.min(wait.untilS, limit.toS() - watch.fromS())
                - Math.max(wait.fromS, limit.fromS() - watch.fromS());
        if (withinS > 0) {
          boolean patrolled = limit.stretch().contains(wait.positionM);
          waitedS = patrolled ? waitedS + withinS : 0;
          limitS = patrolled ? Math.max(limitS, limit.limitS()) : 0;
        }
        if (waitedS > limitS) {
          return Optional.of(describe(wait, waitedS, "the limit is", limitS));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A wait before {@code endS} that was longer than the verdict's longest by over {@code slackS}.
   */
  Optional<String> understated(Verdict verdict, double endS, double slackS) {
    Double reportedS = verdict.longestWaitS();
    Double fromS = verdict.firstCoverS();
    if (reportedS == null || fromS == null) {
      return Optional.empty();
    }
    for (Wait wait : all()) {
      double waitedS = Math.min(endS, wait.untilS) - Math.max(fromS, wait.fromS);
      if (waitedS > Math.max(1, reportedS) + slackS
          && verdict.periods().stream().allMatch(one -> one.stretch().contains(wait.positionM))) {
        return Optional.of(describe(wait, waitedS, "the verdict says", reportedS));
      }
    }
    return Optional.empty();
  }

  /** Those that are still open never end. */
  private List<Wait> all() {
    List<Wait> all = new ArrayList<>(waits);
    for (int point = 0; point < POINTS; point++) {
      all.add(new Wait(positionM(point), lastVisitS[point], Double.POSITIVE_INFINITY));
    }
    return all;
  }

  private static String describe(Wait wait, double waitedS, String but, double otherS) {
    return Text.format(
        "the point at %.1f m waited %.1f s from %.1f s on, and %s %.1f s",
        wait.positionM, waitedS, wait.fromS, but, otherS);
  }
}
