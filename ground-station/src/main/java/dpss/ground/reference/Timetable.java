package dpss.ground.reference;

import static dpss.ground.reference.Uav.RIGHT;

import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** Any visit of any UAV in O(log N), without the visits before it. */
final class Timetable {
  /**
   * A UAV's flight towards one of its boundaries. Flying freely it would be there at {@code
   * arrival}; it leaves, together with its neighbour, at {@code departure}.
   */
  record Visit(int boundary, int direction, BigFraction arrival, BigFraction departure) {
    /** Whoever is early flies on to meet the other, so it flips half-way through its wait. */
    BigFraction flipTime() {
      return Fractions.average(arrival, departure);
    }

    /** The UAV at a time between its previous flip and this visit's. */
    Uav at(BigFraction time) {
      return new Uav(BigFraction.of(boundary), direction).movedFor(time.subtract(arrival));
    }
  }

  private final FirstVisits first;

  /** A tree of maxima: node k covers nodes 2k and 2k+1, and node N+i is UAV i's lateness. */
  private final Shifted[] lateness;

  Timetable(FirstVisits first) {
    this.first = first;
    int size = first.size();
    lateness = new Shifted[2 * size];
    for (int i = 0; i < size; i++) {
      lateness[size + i] = first.lateness(i);
    }
    for (int node = size - 1; node > 0; node--) {
      lateness[node] = lateness[2 * node].max(lateness[2 * node + 1]);
    }
  }

  /** UAV i's visit in this round, which is not before its first. */
  Visit visit(int i, int round) {
    int earlierVisits = round - first.round(i);
    int direction = earlierVisits % 2 == 0 ? first.direction(i) : -first.direction(i);
    int boundary = direction == RIGHT ? i + 1 : i;
    Shifted arrival =
        earlierVisits == 0
            ? first.lateness(i).plus(round)
            : departure(boundary - direction, round - 1).plus(1);
    return new Visit(boundary, direction, arrival.value(), departure(boundary, round).value());
  }

  /** The UAVs whose lateness has reached a boundary by some round are always consecutive. */
  private Shifted departure(int boundary, int round) {
    int from = firstUav(i -> first.rightwardRound(i) + boundary <= round);
    int to = firstUav(i -> first.leftwardRound(i) - boundary > round);
    return greatestLateness(from, to).plus(round);
  }

  /** The first UAV to pass a test that all after it pass too, or N. */
  private int firstUav(IntPredicate test) {
    int low = 0;
    int high = first.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Among the UAVs {@code from} up to but excluding {@code to}. */
  private Shifted greatestLateness(int from, int to) {
    int low = first.size() + from;
    int high = first.size() + to;
    Shifted greatest = lateness[low];
    while (low < high) {
      if (low % 2 == 1) {
        greatest = greatest.max(lateness[low]);
      }
      if (high % 2 == 1) {
        greatest = greatest.max(lateness[high - 1]);
      }
      low = (low + 1) / 2;
      high = high / 2;
    }
    return greatest;
  }
}
