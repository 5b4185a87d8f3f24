package dpss.ground.replay.evidence;

import dpss.onboard.mission.Mission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the fleet converged, over all periods of a run.
 *
 * @param deciding the period that the figures are of; null if the fleet can converge in none
 * @param convergedS the last time until then at which a UAV was outside its segment, or a segment
 *     had none; null unless the fleet was seen to stay converged
 * @param steadyS from when the revisit figures are measured; null if the fleet never settled
 */
public record Convergence(
    @Nullable Settling deciding, @Nullable Double convergedS, @Nullable Double steadyS) {

  static Convergence of(Mission mission, List<Settling> settlings) {
    Settling deciding = deciding(mission, settlings);
    if (deciding == null || deciding.settledS() == null) {
      return new Convergence(deciding, null, settlings.get(settlings.size() - 1).steadyS());
    }
    double convergedS = 0;
    for (Settling settling : settlings.subList(0, settlings.indexOf(deciding) + 1)) {
      if (settling.period().segments(mission).isEmpty()) {
        convergedS = settling.period().toS();
      } else if (settling.lastOutside() != null) {
        convergedS = settling.lastOutside().timeS();
      }
    }
    boolean underB = deciding.consensusS() != null;
    return new Convergence(
        deciding, convergedS, underB ? deciding.steadyS() : Double.valueOf(convergedS));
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
