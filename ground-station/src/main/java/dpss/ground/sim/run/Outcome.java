package dpss.ground.sim.run;

import dpss.ground.replay.Verdict;
import dpss.ground.sim.promises.Breach;
import dpss.onboard.mission.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What only the simulator knows of a run that it has flown.
 *
 * @param faults those that struck, drawn ones too
 * @param breaches none under the rule alone, which makes no promises
 * @param brokenOff why the run could not go on; null if it came to its end
 */
public record Outcome(List<Fault> faults, List<Breach> breaches, @Nullable String brokenOff) {

  /** The verdict of its logs, unless it broke off, or they pass over a promise that was broken. */
  public Verdict amend(Verdict ofTheLogs) {
    if (brokenOff != null) {
      return ofTheLogs.brokenOff(brokenOff);
    }
    boolean unseen = !breaches.isEmpty() && ofTheLogs.verdict() != Verdict.Result.FAIL;
    return unseen ? ofTheLogs.unsafeInTruth(breaches.get(0).describe()) : ofTheLogs;
  }
}
