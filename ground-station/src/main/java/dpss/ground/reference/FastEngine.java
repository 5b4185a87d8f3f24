package dpss.ground.reference;

import dpss.ground.reference.Timetable.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Algorithm A in closed form. Neighbours leave their shared boundary when the later of them gets
 * there, so lateness spreads one boundary a round; docs/engine.md derives the rest from that.
 */
final class FastEngine implements Engine {
  private static final BigFraction PERIOD = BigFraction.of(2);
  private static final int NEVER = Integer.MAX_VALUE;

  /** O(N log N), however far away the time is. */
  @Override
  public Ensemble stepTime(BigFraction dt, Ensemble start) {
    if (dt.signum() <= 0) {
      return start;
    }
    // The motion is periodic from 2N-1 on.
    BigFraction time = dt.subtract(Fractions.wholePeriods(dt.subtract(2L * start.size()), PERIOD));
    FirstVisits first = new FirstVisits(start);
    Timetable timetable = new Timetable(first);
    List<Uav> uavs = new ArrayList<>(start.size());
    int round = 0;
    for (int i = 0; i < start.size(); i++) {
      // Neighbours are at most two rounds apart, so the left one's round is a close guess.
      round = Math.max(round - 2, first.round(i));
      Visit visit = timetable.visit(i, round);
      while (Fractions.less(visit.flipTime(), time)) {
        round++;
        visit = timetable.visit(i, round);
      }
      uavs.add(visit.at(time));
    }
    return new Ensemble(uavs);
  }

  @Override
  public List<Flip> flipsBefore(BigFraction time, Ensemble start) {
    FirstVisits first = new FirstVisits(start);
    Timetable timetable = new Timetable(first);
    List<Flip> flips = new ArrayList<>();
    for (int i = 0; i < start.size(); i++) {
      if (time.signum() > 0 && first.direction(i) != start.ithUav(i).direction()) {
        flips.add(new Flip(BigFraction.ZERO, i, start.ithUav(i).location()));
      }
      for (int round = first.round(i); ; round++) {
        Visit visit = timetable.visit(i, round);
        BigFraction flipTime = visit.flipTime();
        if (!Fractions.less(flipTime, time)) {
          break;
        }
        flips.add(new Flip(flipTime, i, visit.at(flipTime).location()));
      }
    }
    flips.sort(Comparator.comparing(Flip::time).thenComparingInt(Flip::uav));
    return flips;
  }

  /**
   * O(N). A UAV leaves its segment only when it is early for a visit, and is back when the visit
   * ends. At each boundary that happens last when the greatest lateness first comes from one side.
   */
  @Override
  public BigFraction convergedAt(Ensemble start) {
    FirstVisits first = new FirstVisits(start);
    Shifted converged = first.longestWayHome();
    int lastRound = Integer.MIN_VALUE;
    int left = -1;
    int right = first.nextLatest(0);
    for (int boundary = 1; boundary < start.size(); boundary++) {
      if (right == boundary - 1) {
        left = right;
        right = first.nextLatest(boundary);
      }
      int fromLeft = left < 0 ? NEVER : first.rightwardRound(left) + boundary;
      int fromRight = right < 0 ? NEVER : first.leftwardRound(right) - boundary;
      boolean inStep = fromLeft == fromRight || (left == boundary - 1 && right == boundary);
      if (!inStep) {
        lastRound = Math.max(lastRound, Math.min(fromLeft, fromRight));
      }
    }
    if (lastRound != Integer.MIN_VALUE) {
      converged = converged.max(first.greatestLateness().plus(lastRound));
    }
    return converged.value();
  }
}
