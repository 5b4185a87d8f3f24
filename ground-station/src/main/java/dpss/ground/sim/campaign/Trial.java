package dpss.ground.sim.campaign;

import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.Run;
import dpss.onboard.mission.PatrolPlan;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a campaign came to. A figure that does not exist is null.
 *
 * @param recoveryS how long the fleet took to settle after the last fault or change
 * @param referenceRecoveryS the same by the exact engine
 */
public record Trial(
    long seed,
    boolean slowestStart,
    Verdict.Result verdict,
    String summary,
    @Nullable Double convergedS,
    @Nullable Double revisitS,
    @Nullable Double steadyRevisitS,
    @Nullable Double separationM,
    @Nullable Double recoveryS,
    @Nullable Double referenceRecoveryS) {

  static Trial of(long seed, boolean slowestStart, Verdict verdict) {
    Period last = verdict.periods().get(verdict.periods().size() - 1);
    Double referenceS = last.referenceSettledS();
    return new Trial(
        seed,
        slowestStart,
        verdict.verdict(),
        verdict.passed() ? "" : verdict.summary(),
        verdict.convergedS(),
        verdict.maxRevisitS(),
        verdict.steadyRevisitS(),
        verdict.minSeparationM(),
        last.recoveryS(),
        referenceS == null ? null : referenceS - last.fromS());
  }

  public boolean passed() {
    return verdict == Verdict.Result.PASS;
  }

  /** The run that this trial flew. */
  public Run run(PatrolPlan plan) {
    Run drawn = Run.of(plan, seed);
    return slowestStart ? drawn.fromSlowestStart() : drawn;
  }

  /** The name of its folder, and of its test case. */
  public String name() {
    return "seed-" + seed + (slowestStart ? "-slowest-start" : "");
  }
}
