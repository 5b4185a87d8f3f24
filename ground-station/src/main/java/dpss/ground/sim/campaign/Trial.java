package dpss.ground.sim.campaign;

import dpss.ground.replay.Period;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.promises.Breach;
import dpss.ground.sim.run.Outcome;
import dpss.onboard.mission.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a campaign came to. A figure that does not exist is null.
 *
 * @param verdict that of its logs, or a failure if its truth broke a promise
 * @param recoveryS how long the fleet took to settle after the last fault or change
 * @param referenceRecoveryS the same by the exact engine
 * @param faults the kinds that struck it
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
    @Nullable Double referenceRecoveryS,
    @Nullable Double firstCoverS,
    @Nullable Double longestWaitS,
    @Nullable Double leastReservePercent,
    @Nullable Double leastClearanceM,
    @Nullable Double greatestHeightM,
    List<Fault.Kind> faults,
    List<Breach> breaches) {

  static Trial of(long seed, boolean slowestStart, Verdict ofTheLogs, Outcome outcome) {
    Verdict verdict = outcome.amend(ofTheLogs);
    Period last = verdict.periods().get(verdict.periods().size() - 1);
    Double referenceS = last.referenceSettledS();
    boolean safe = outcome.breaches().isEmpty();
    String summary = verdict.passed() ? "" : verdict.summary();
    return new Trial(
        seed,
        slowestStart,
        verdict.verdict(),
        safe ? summary : "Unsafe, " + outcome.breaches().get(0).describe(),
        verdict.convergedS(),
        verdict.maxRevisitS(),
        verdict.steadyRevisitS(),
        verdict.minSeparationM(),
        last.recoveryS(),
        referenceS == null ? null : referenceS - last.fromS(),
        verdict.firstCoverS(),
        verdict.longestWaitS(),
        verdict.leastReservePercent(),
        verdict.leastClearanceM(),
        verdict.greatestHeightM(),
        outcome.faults().stream().map(Fault::kind).distinct().toList(),
        outcome.breaches());
  }

  public boolean passed() {
    return verdict == Verdict.Result.PASS;
  }

  /** Whether its truth broke a promise. */
  public boolean unsafe() {
    return !breaches.isEmpty();
  }

  /** The name of its folder, and of its test case. */
  public String name() {
    return "seed-" + seed + (slowestStart ? "-slowest-start" : "");
  }
}
