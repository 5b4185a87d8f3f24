package dpss.ground.sweep;

import dpss.ground.replay.Judgement;
import dpss.ground.sim.run.Run;
import java.util.Optional;

/** Watches the truth of one run, and then says where a verdict on it was wrong. */
interface Audit extends Run.Watcher {
  /** The judge's points are this far apart at most, so it can miss a narrower strip. */
  double JUDGES_STEP_M = 2.5;

  /** A limit that the truth broke, whatever the verdict was. */
  Optional<String> brokenLimit(Judgement judgement);

  /** A wait longer than the verdict's longest, by more than the position error explains. */
  Optional<String> understatedWait(Judgement judgement);
}
