package dpss.ground.replay.evidence;

import dpss.ground.replay.Moment;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the fleet converged, over all periods of a run.
 *
 * @param deciding the period that the figures are of; null if the fleet can converge in none
 * @param convergedS the last time until then at which a UAV was outside its segment; null unless
 *     the fleet was seen to stay converged
 * @param steadyS from when the revisit figures are measured; null if the fleet never settled
 */
public record Convergence(
    @Nullable Settling deciding, @Nullable Double convergedS, @Nullable Double steadyS) {

  static Convergence of(Recording places, List<Settling> settlings) {
    Mission mission = places.mission();
    Settling deciding = deciding(mission, settlings);
    if (deciding == null || deciding.settledS() == null) {
      return new Convergence(deciding, null, settlings.get(settlings.size() - 1).steadyS());
    }
    double convergedS = 0;
    for (Settling settling : settlings.subList(0, settlings.indexOf(deciding) + 1)) {
      if (settling.period().segments(mission).isEmpty()) {
        convergedS = Math.max(convergedS, unsettledUntilS(places, settling));
      } else if (settling.lastOutside() != null) {
        convergedS = settling.lastOutside().timeS();
      }
    }
    boolean underB = deciding.consensusS() != null;
    return new Convergence(
        deciding, convergedS, underB ? deciding.steadyS() : Double.valueOf(convergedS));
  }

  /**
   * Of a period in which a place was empty. In a whole flight that may be a pause of seconds, so it
   * counts only until the last time that another UAV left its own segment.
   */
  private static double unsettledUntilS(Recording places, Settling gap) {
    if (!gap.tolerances().wholeFlight()) {
      return gap.period().toS();
    }
    double untilS = 0;
    for (UavRecording uav : places.uavs()) {
      Span own = places.mission().segment(uav.uav());
      Moment outside = Settling.lastOutside(uav.track(), gap.period(), own, gap.tolerances());
      untilS = outside == null ? untilS : Math.max(untilS, outside.timeS());
    }
    return untilS;
  }

  /**
   * As a rule it is the last period in which the fleet can converge. A whole flight cannot wait for
   * the fleet to settle after each change, so there it is the last in which it was seen to. In a
   * shift it is the first: a late relief in the seventh hour does not mean that converging took
   * seven hours.
   */
  private static @Nullable Settling deciding(Mission mission, List<Settling> settlings) {
    List<Settling> possible = settlings.stream().filter(Settling::canConverge).toList();
    List<Settling> seen = possible.stream().filter(one -> one.settledS() != null).toList();
    if (settlings.get(0).tolerances().wholeFlight() && !seen.isEmpty()) {
      return seen.get(mission.hasReliefs() ? 0 : seen.size() - 1);
    }
    return possible.isEmpty() ? null : possible.get(possible.size() - 1);
  }
}
