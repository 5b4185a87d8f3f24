package dpss.ground.replay.evidence;

import dpss.ground.replay.recording.Interval;
import dpss.onboard.geo.Span;
import java.util.List;

/**
 * A patrol, cut into {@link FleetPeriod}s at each fault and change.
 *
 * @param stops the times for which a UAV stood still or was away, and after which it went on
 */
public record Timeline(List<FleetPeriod> periods, List<Interval> stops) {

  public double endS() {
    return periods.get(periods.size() - 1).toS();
  }

  /** The part of the path that is patrolled throughout; the first stretch if there is none. */
  public Span alwaysPatrolled() {
    double fromM = periods.stream().mapToDouble(one -> one.stretch().fromM()).max().orElseThrow();
    double toM = periods.stream().mapToDouble(one -> one.stretch().toM()).min().orElseThrow();
    return fromM < toM ? new Span(fromM, toM) : periods.get(0).stretch();
  }

  /** The period that holds {@code timeS}; the first for any time before it. */
  public FleetPeriod at(double timeS) {
    int low = 0;
    int high = periods.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (periods.get(middle).fromS() <= timeS) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return periods.get(low);
  }

  /** Whether the fleet stays whole in its task, with no fault at work, from one time to another. */
  public boolean calm(double fromS, double toS) {
    FleetPeriod period = at(fromS);
    return !period.impaired() && toS <= period.toS();
  }
}
