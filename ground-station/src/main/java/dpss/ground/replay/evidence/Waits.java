package dpss.ground.replay.evidence;

import dpss.ground.replay.WaitLimit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds every wait of every point, the last open one included, to the limits of its time. */
public final class Waits {
  private final Coverage coverage;
  private final List<WaitLimit> limits;
  private final double doubtS;

  private @Nullable Held closest;
  private @Nullable Held worstOverdue;
  private double firstOverdueS = Double.POSITIVE_INFINITY;
  private int overduePoints;

  /** A wait, or the part of one that a limit applies to. */
  public record Held(Coverage.Wait waited, WaitLimit limit) {
    public double excessS() {
      return waited.lengthS() - limit.limitS();
    }
  }

  /** A wait may really be {@code doubtS} longer than {@code coverage} has it. */
  Waits(Coverage coverage, List<WaitLimit> limits, double doubtS) {
    this.coverage = coverage;
    this.limits = limits;
    this.doubtS = doubtS;
    for (int point = 0; point < coverage.points(); point++) {
      boolean overdue = false;
      for (Coverage.Wait wait : coverage.waits(point)) {
        overdue |= judge(wait);
      }
      overduePoints += overdue ? 1 : 0;
    }
  }

  public List<WaitLimit> limits() {
    return limits;
  }

  /** The wait that came nearest to its limit, or went furthest over it; null if none waited. */
  public @Nullable Held closest() {
    return worstOverdue != null ? worstOverdue : closest;
  }

  /**
   * The waits of one point, in order. It does not wait before it is added to the patrol, or after
   * it is dropped.
   */
  public List<Coverage.Wait> whilePatrolled(int point) {
    List<Coverage.Wait> waits = new ArrayList<>();
    for (Coverage.Wait wait : coverage.waits(point)) {
      double coveredS = Double.NEGATIVE_INFINITY;
      for (Held part : parts(wait)) {
        // The parts that begin at later limits lie within the first.
        if (part.waited().untilS() > coveredS) {
          waits.add(part.waited());
          coveredS = part.waited().untilS();
        }
      }
    }
    return waits;
  }

  public int points() {
    return coverage.points();
  }

  /** The longest wait, or part of one, from {@code fromS} on. */
  public Coverage.Wait longestSince(double fromS) {
    Coverage.Wait longest = new Coverage.Wait(0, fromS, fromS);
    for (int point = 0; point < coverage.points(); point++) {
      if (coverage.longestSinceS(point, fromS) > longest.lengthS()) {
        for (Coverage.Wait wait : whilePatrolled(point)) {
          if (wait.since(fromS).lengthS() > longest.lengthS()) {
            longest = wait.since(fromS);
          }
        }
      }
    }
    return longest;
  }

  public boolean kept() {
    return worstOverdue == null;
  }

  /** When the first point became overdue. */
  public double firstOverdueS() {
    return firstOverdueS;
  }

  /** How much of the perimeter was overdue at some time. */
  public double overdueM() {
    return coverage.stepM() * Math.min(overduePoints, coverage.points() - 1);
  }

  /** Returns whether the wait was overdue. */
  private boolean judge(Coverage.Wait wait) {
    boolean overdue = false;
    for (Held held : parts(wait)) {
      if (held.excessS() + doubtS > 0) {
        overdue = true;
        firstOverdueS = Math.min(firstOverdueS, held.waited().fromS() + held.limit().limitS());
        if (worstOverdue == null || held.waited().lengthS() > worstOverdue.waited().lengthS()) {
          worstOverdue = held;
        }
      } else if (closest == null || share(held) > share(closest)) {
        closest = held;
      }
    }
    return overdue;
  }

  private static double share(Held held) {
    return held.waited().lengthS() / held.limit().limitS();
  }

  /**
   * A wait is judged from its own start and from each new limit that it meets. From there it is
   * held to the greatest limit so far, so that no later fault excuses what was already overdue.
   */
  private List<Held> parts(Coverage.Wait wait) {
    List<Held> parts = new ArrayList<>(2);
    for (int first = firstEndingAfter(wait.fromS()); applies(first, wait); first++) {
      if (limits.get(first).stretch().contains(wait.positionM())) {
        parts.add(from(first, wait));
      }
    }
    return parts;
  }

  private Held from(int first, Coverage.Wait wait) {
    WaitLimit greatest = limits.get(first);
    double fromS = Math.max(wait.fromS(), greatest.fromS());
    double untilS = fromS;
    for (int next = first;
        applies(next, wait) && limits.get(next).stretch().contains(wait.positionM());
        next++) {
      boolean overdue = untilS - fromS + doubtS > greatest.limitS();
      if (!overdue && limits.get(next).limitS() > greatest.limitS()) {
        greatest = limits.get(next);
      }
      untilS = Math.min(wait.untilS(), limits.get(next).toS());
    }
    return new Held(new Coverage.Wait(wait.positionM(), fromS, untilS), greatest);
  }

  private boolean applies(int index, Coverage.Wait wait) {
    return index < limits.size() && limits.get(index).fromS() < wait.untilS();
  }

  private int firstEndingAfter(double timeS) {
    int low = 0;
    int high = limits.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (limits.get(middle).toS() <= timeS) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
