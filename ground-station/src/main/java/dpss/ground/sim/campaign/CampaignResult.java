package dpss.ground.sim.campaign;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.Tolerances;
import dpss.ground.replay.Verdict;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as {@code campaign.json} has it. The figures are of the seeds alone, so that those of
 * several machines add up; a figure that does not exist is null.
 *
 * @param crossingS the T in which Algorithm B's times are given, after the last change
 */
public record CampaignResult(
    Verdict.Result verdict,
    String mission,
    long firstSeed,
    int runs,
    int passed,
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
    @Nullable Trial slowestStart,
    List<Kept> kept) {

  /** A run whose logs and report are in the campaign's folder, and the command that repeats it. */
  public record Kept(String folder, String why, String command) {}

  public static CampaignResult of(Campaign campaign, List<Kept> kept) {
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
        mission.name(),
        trials.get(0).seed(),
        trials.size(),
        (int) trials.stream().filter(Trial::passed).count(),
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
        campaign.slowestStart(),
        kept);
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
