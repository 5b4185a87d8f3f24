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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The report of a campaign: how its figures spread, and the way to the runs that were kept. */
public final class CampaignPage {
  private static final int BINS = 40;

  private CampaignPage() {}

  private record Data(CampaignResult result, List<Histogram> histograms, List<Trial> notPassed) {}

  /** A {@code mark} is a value to compare with, named by {@code markLabel}. */
  private record Histogram(
      String title,
      String unit,
      Spread spread,
      List<Integer> counts,
      double mark,
      String markLabel) {}

  private record Figure(
      String title,
      String unit,
      Function<Trial, @Nullable Double> value,
      double mark,
      String markLabel) {}

  public static void write(Campaign campaign, CampaignResult result, Path file) throws IOException {
    Mission mission = campaign.plan().mission();
    Figure settling =
        mission.fleet().algorithm() == Fleet.Algorithm.B
            ? new Figure(
                "Time to settle after the last change",
                "s",
                Trial::recoveryS,
                Tolerances.CONJECTURED_T * result.crossingS(),
                "5T, a conjecture")
            : new Figure(
                "Time to converge", "s", Trial::convergedS, result.boundS(), "paper's bound");
    List<Histogram> histograms = new ArrayList<>();
    for (Figure figure :
        List.of(
            settling,
            new Figure(
                "Longest wait once converged",
                "s",
                Trial::revisitS,
                result.idealRevisitS(),
                "ideal, 2S/v"),
            new Figure(
                "Least separation",
                "m",
                Trial::separationM,
                mission.limits().separationM(),
                "limit"),
            new Figure(
                "Longest wait after first cover",
                "s",
                Trial::longestWaitS,
                result.idealRevisitS(),
                "ideal, 2S/v"),
            new Figure(
                "Emptiest battery at a landing",
                "%",
                Trial::leastReservePercent,
                mission.flight().reservePercent(),
                "reserve"))) {
      Spread spread = Spread.of(campaign.trials(), figure.value());
      if (spread != null) {
        histograms.add(histogram(campaign.trials(), figure, spread));
      }
    }
    List<Trial> notPassed =
        campaign.all().stream().filter(trial -> !trial.passed()).limit(100).toList();
    Files.writeString(
        file,
        Page.render(
            "campaign", result.mission() + ": campaign", new Data(result, histograms, notPassed)));
  }

  private static Histogram histogram(List<Trial> trials, Figure figure, Spread spread) {
    int[] counts = new int[BINS];
    double width = Math.max(1e-9, spread.most() - spread.least());
    for (Trial trial : trials) {
      Double value = figure.value().apply(trial);
      if (value != null) {
        counts[Math.min(BINS - 1, (int) ((value - spread.least()) / width * BINS))]++;
      }
    }
    return new Histogram(
        figure.title(),
        figure.unit(),
        spread,
        Arrays.stream(counts).boxed().toList(),
        figure.mark(),
        figure.markLabel());
  }
}
