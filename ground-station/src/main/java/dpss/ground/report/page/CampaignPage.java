package dpss.ground.report.page;

import dpss.ground.replay.Tolerances;
import dpss.ground.sim.campaign.Campaign;
import dpss.ground.sim.campaign.CampaignResult;
import dpss.ground.sim.campaign.Spread;
import dpss.ground.sim.campaign.Trial;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The report of a campaign: how its figures spread, and the way to the runs that were kept. */
public final class CampaignPage {
  private static final int BINS = 40;

  /** For a figure that is the same in every run, and at its mark. */
  private static final double LEAST_BIN_WIDTH = 0.01;

  private static final int MAX_LISTED = 100;

  private CampaignPage() {}

  /** {@code notListed} counts the runs that did not pass, and for which there is no room. */
  private record Data(
      CampaignResult result,
      List<Histogram> histograms,
      List<NamedTrial> notPassed,
      int notListed) {}

  /** The name is that of its folder, if it was kept. */
  private record NamedTrial(String name, Trial trial) {}

  /** {@code mark} is a value to compare the figure with. */
  private record Figure(String title, String unit, double mark, String markLabel) {}

  /** {@code counts} are of the runs in each bin. The bins span all values, and the mark. */
  private record Histogram(
      Figure figure, Spread spread, double from, double binWidth, List<Integer> counts) {}

  private record Measure(Function<Trial, @Nullable Double> value, Figure figure) {}

  public static void write(Campaign campaign, CampaignResult result, Path file) throws IOException {
    List<Histogram> histograms =
        measures(campaign.plan().mission(), result).stream()
            .map(measure -> histogram(campaign.trials(), measure))
            .flatMap(Optional::stream)
            .toList();
    List<Trial> notPassed = campaign.notPassed();
    List<NamedTrial> listed =
        notPassed.stream()
            .limit(MAX_LISTED)
            .map(trial -> new NamedTrial(trial.name(), trial))
            .toList();
    Data data = new Data(result, histograms, listed, notPassed.size() - listed.size());
    Files.writeString(file, Page.render("campaign", result.mission() + ": campaign", data));
  }

  /** The figures of the watch and the flight come first, as a crew asks for those. */
  private static List<Measure> measures(Mission mission, CampaignResult result) {
    double idealS = result.idealRevisitS();
    double reservePercent = mission.flight().reservePercent();
    double separationM = mission.limits().separationM();
    return List.of(
        new Measure(
            Trial::longestWaitS,
            new Figure("Longest wait after first cover", "s", idealS, "ideal")),
        new Measure(
            Trial::leastReservePercent,
            new Figure("Emptiest battery at a landing", "%", reservePercent, "reserve")),
        settling(mission, result),
        new Measure(
            Trial::revisitS, new Figure("Longest wait once converged", "s", idealS, "ideal")),
        new Measure(Trial::separationM, new Figure("Least separation", "m", separationM, "limit")));
  }

  private static Measure settling(Mission mission, CampaignResult result) {
    if (mission.fleet().algorithm() == Fleet.Algorithm.A) {
      return new Measure(
          Trial::convergedS, new Figure("Time to converge", "s", result.boundS(), "paper's bound"));
    }
    double conjecturedS = Tolerances.CONJECTURED_T * result.crossingS();
    return new Measure(
        Trial::recoveryS,
        new Figure("Time to settle after the last change", "s", conjecturedS, "5T, a conjecture"));
  }

  /** Empty if no run has that figure. */
  private static Optional<Histogram> histogram(List<Trial> trials, Measure measure) {
    Spread spread = Spread.of(trials, measure.value());
    if (spread == null) {
      return Optional.empty();
    }
    int[] counts = new int[BINS];
    double from = Math.min(measure.figure().mark(), spread.least());
    double to = Math.max(measure.figure().mark(), spread.most());
    double binWidth = Math.max(LEAST_BIN_WIDTH, (to - from) / BINS);
    for (Trial trial : trials) {
      Double value = measure.value().apply(trial);
      if (value != null) {
        counts[Math.min(BINS - 1, (int) ((value - from) / binWidth))]++;
      }
    }
    return Optional.of(
        new Histogram(
            measure.figure(), spread, from, binWidth, Arrays.stream(counts).boxed().toList()));
  }
}
