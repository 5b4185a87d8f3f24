package dpss.ground.sim.campaign;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.Tolerances;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.promises.Breach;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as {@code campaign.json} has it. The figures are of the seeds alone, so that those of
 * several machines add up; a figure that does not exist is null.
 *
 * @param unsafe how many runs broke a promise; null under the rule alone, which makes none
 * @param crossingS the T in which Algorithm B's times are given, after the last change
 */
public record CampaignResult(
    Verdict.Result verdict,
    String headline,
    String mission,
    long firstSeed,
    int runs,
    int passed,
    @Nullable Integer unsafe,
    @Nullable Double worstConvergedS,
    @Nullable Double worstRevisitS,
    double boundS,
    double idealRevisitS,
    double crossingS,
    double marginM,
    @Nullable Spread convergedS,
    @Nullable Spread revisitS,
    @Nullable Spread steadyRevisitS,
    @Nullable Spread separationM,
    @Nullable Spread recoveryS,
    @Nullable Spread referenceRecoveryS,
    @Nullable Spread firstCoverS,
    @Nullable Spread longestWaitS,
    @Nullable Spread leastReservePercent,
    @Nullable Spread leastClearanceM,
    @Nullable Spread greatestHeightM,
    @Nullable Trial slowestStart,
    List<FaultTally> byFault,
    List<Unsafe> unsafeRuns,
    List<Kept> kept) {

  private static final int MAX_UNSAFE_LISTED = 1_000;

  /** A run whose truth broke a promise, and the command that repeats it. */
  public record Unsafe(long seed, List<Fault.Kind> faults, List<Breach> breaches, String command) {}

  /** A run whose logs and report are in the campaign's folder, and the command that repeats it. */
  public record Kept(String folder, String why, String command) {}

  /** {@code repeat} gives the command that repeats a trial. */
  public static CampaignResult of(
      Campaign campaign, List<Kept> kept, Function<Trial, String> repeat) {
    List<Trial> trials = campaign.trials();
    Mission mission = campaign.plan().mission();
    Spread converged = Spread.of(trials, Trial::convergedS);
    Spread revisit = Spread.of(trials, Trial::revisitS);
    Span stretch = mission.stretch();
    for (Fault fault : mission.simulation().faults()) {
      stretch = requireNonNullElse(fault.stretch(), stretch);
    }
    return new CampaignResult(
        worst(campaign.all()),
        headline(campaign),
        mission.name(),
        trials.get(0).seed(),
        trials.size(),
        count(trials, Trial::passed),
        campaign.first().autopilot() == null ? null : count(trials, Trial::unsafe),
        converged == null ? null : converged.most(),
        revisit == null ? null : revisit.most(),
        mission.boundS(),
        mission.idealRevisitS(),
        stretch.lengthM() / mission.fleet().speedMps(),
        Tolerances.of(campaign.plan()).marginM(),
        converged,
        revisit,
        Spread.of(trials, Trial::steadyRevisitS),
        Spread.of(trials, Trial::separationM),
        Spread.of(trials, Trial::recoveryS),
        Spread.of(trials, Trial::referenceRecoveryS),
        Spread.of(trials, Trial::firstCoverS),
        Spread.of(trials, Trial::longestWaitS),
        Spread.of(trials, Trial::leastReservePercent),
        Spread.of(trials, Trial::leastClearanceM),
        Spread.of(trials, Trial::greatestHeightM),
        campaign.slowestStart(),
        FaultTally.of(trials),
        trials.stream()
            .filter(Trial::unsafe)
            .limit(MAX_UNSAFE_LISTED)
            .map(
                trial ->
                    new Unsafe(trial.seed(), trial.faults(), trial.breaches(), repeat.apply(trial)))
            .toList(),
        kept);
  }

  /** It names all that the verdict rests on, the slowest start too. */
  private static String headline(Campaign campaign) {
    List<Trial> trials = campaign.trials();
    String headline =
        Text.format(
            "%,d of %s passed", count(trials, Trial::passed), Text.count(trials.size(), "run"));
    if (campaign.first().autopilot() != null) {
      headline += Text.format(", %,d unsafe", count(trials, Trial::unsafe));
    }
    Trial slowest = campaign.slowestStart();
    if (slowest != null && !slowest.passed()) {
      headline +=
          "; a further run, from the slowest start, "
              + (slowest.verdict() == Verdict.Result.FAIL ? "failed" : "was inconclusive");
    }
    return headline;
  }

  private static int count(List<Trial> trials, Predicate<Trial> counts) {
    return (int) trials.stream().filter(counts).count();
  }

  private static Verdict.Result worst(List<Trial> trials) {
    if (trials.stream().anyMatch(trial -> trial.verdict() == Verdict.Result.FAIL)) {
      return Verdict.Result.FAIL;
    }
    return trials.stream().allMatch(Trial::passed)
        ? Verdict.Result.PASS
        : Verdict.Result.INCONCLUSIVE;
  }
}
