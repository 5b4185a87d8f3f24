package dpss.ground.sweep;

import dpss.ground.plan.Outlook;
import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.Controller;
import dpss.onboard.control.PatrolController;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One mission, judged from its logs and measured from its truth.
 *
 * @param warned whether {@code check} warns about the mission
 * @param brokenLimit what limit the truth broke; null if none
 * @param understatedWait what wait the verdict gave as too short; null if none
 */
public record SweepRun(
    Mission mission,
    boolean warned,
    Verdict verdict,
    @Nullable String brokenLimit,
    @Nullable String understatedWait) {

  /** The ticks of all UAVs in a drawn run. It keeps a sweep of thousands to minutes. */
  private static final long MAX_TICKS = 300_000;

  /** Draws from {@code seed} until a mission is accepted and small enough, and flies that. */
  public static SweepRun of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Run run = null;
    while (run == null || run.ticks() * run.plan().mission().numbers() > MAX_TICKS) {
      run = accepted(MissionDraw.draw("sweep-" + seed, random));
    }
    return of(run, PatrolController::start);
  }

  /** Flies {@code run} with any controllers. */
  public static SweepRun of(Run run, Controller.Factory controllers) {
    TruthAudit truth = new TruthAudit(run.plan());
    Judgement judgement =
        Judge.judge(
            LocalPrograms.record(
                run, controllers, (tick, world) -> truth.see(tick, world.truth())));
    Mission mission = run.plan().mission();
    return new SweepRun(
        mission,
        !Outlook.of(mission, null).warnings().isEmpty(),
        judgement.verdict(),
        truth.brokenLimit(judgement).orElse(null),
        truth.understatedWait(judgement.verdict()).orElse(null));
  }

  private static @Nullable Run accepted(String text) {
    try {
      Mission mission = MissionFile.parse(text, "a drawn mission");
      return Run.of(PatrolPlan.of(mission, Setting.SIMULATION), mission.simulation().seed());
    } catch (BadInputException refused) {
      return null;
    }
  }

  public boolean faulty() {
    return !mission.simulation().faults().isEmpty();
  }

  public boolean falsePass() {
    return verdict.passed() && brokenLimit != null;
  }

  public boolean falseAlarm() {
    return !verdict.passed() && !faulty() && !warned;
  }
}
