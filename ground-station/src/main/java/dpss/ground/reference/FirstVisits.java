package dpss.ground.reference;

import static dpss.ground.reference.Uav.LEFT;
import static dpss.ground.reference.Uav.RIGHT;

import java.util.BitSet;

/**
 * Each UAV's first visit to one of its boundaries: which boundary, in which round, and how late.
 * Boundary j is the point j. The whole motion follows from these; see docs/engine.md.
 */
final class FirstVisits {
  private final Ensemble start;
  private final boolean[] headsRight;
  private final int[] rounds;

  /** The UAVs that are at least as late as all on their left. */
  private final BitSet latest;

  private int firstLatest;
  private Shifted greatestLateness = Shifted.ZERO;
  private Shifted longestWayHome = Shifted.ZERO;

  /** One pass, because a large ensemble does not fit in the processor's cache. */
  FirstVisits(Ensemble start) {
    this.start = start;
    headsRight = new boolean[size()];
    rounds = new int[size()];
    latest = new BitSet(size());
    for (int i = 0; i < size(); i++) {
      headsRight[i] = (start.ithUav(i).direction() == RIGHT) != flipsAtOnce(i);
      rounds[i] = i == 0 ? 0 : rounds[i - 1] + roundsAfterLeftNeighbour(i);
      noteLateness(i);
      longestWayHome = longestWayHome.max(arrival(i, LEFT).plus(-1));
      longestWayHome = longestWayHome.max(arrival(i, RIGHT).plus(-1));
    }
  }

  private boolean flipsAtOnce(int i) {
    Uav uav = start.ithUav(i);
    int ahead = i + uav.direction();
    boolean blocked = ahead < 0 || ahead == size() || uav.isWith(start.ithUav(ahead));
    return blocked && arrival(i, uav.direction()).compareTo(Shifted.ZERO) <= 0;
  }

  /** Neighbours first visit their shared boundary in one round, unless they start in an escort. */
  private int roundsAfterLeftNeighbour(int i) {
    if (direction(i - 1) != direction(i)) {
      return 0;
    }
    boolean escort = start.ithUav(i).isWith(start.ithUav(i - 1));
    return escort ? direction(i) : -direction(i);
  }

  private void noteLateness(int i) {
    Shifted lateness = lateness(i);
    int order = i == 0 ? 1 : lateness.compareTo(greatestLateness);
    if (order > 0) {
      greatestLateness = lateness;
      firstLatest = i;
    }
    if (order >= 0) {
      latest.set(i);
    }
  }

  /** When UAV i would reach the boundary in this direction; negative if it is past it. */
  private Shifted arrival(int i, int direction) {
    int boundary = direction == RIGHT ? i + 1 : i;
    return new Shifted(direction * boundary, -direction, start.ithUav(i).location());
  }

  int size() {
    return start.size();
  }

  /** The direction of UAV i once the flips due at time 0 are done. */
  int direction(int i) {
    return headsRight[i] ? RIGHT : LEFT;
  }

  int round(int i) {
    return rounds[i];
  }

  Shifted lateness(int i) {
    return arrival(i, direction(i)).plus(-rounds[i]);
  }

  /** UAV i's lateness reaches boundary j on its right in this round plus j. Never grows with i. */
  int rightwardRound(int i) {
    return rounds[i] - boundary(i);
  }

  /** UAV i's lateness reaches boundary j on its left in this round minus j. Never falls with i. */
  int leftwardRound(int i) {
    return rounds[i] + boundary(i);
  }

  private int boundary(int i) {
    return headsRight[i] ? i + 1 : i;
  }

  Shifted greatestLateness() {
    return greatestLateness;
  }

  /** The first UAV from {@code i} on that has the greatest lateness, or -1. */
  int nextLatest(int i) {
    return latest.nextSetBit(Math.max(i, firstLatest));
  }

  /** The greatest distance of any UAV from its own segment at the start. */
  Shifted longestWayHome() {
    return longestWayHome;
  }
}
