package dpss.ground.cli;

import dpss.ground.api.Results;
import dpss.ground.replay.Check;
import dpss.ground.report.page.CampaignPage;
import dpss.ground.sim.campaign.Campaign;
import dpss.ground.sim.campaign.CampaignResult;
import dpss.ground.sim.campaign.Trial;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.control.PatrolController;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Keeps a campaign: its figures, its page, and the logs of the runs that deserve a look. */
final class CampaignFiles {
  private CampaignFiles() {}

  static CampaignResult save(
      Campaign campaign, Function<Trial, String> commandToRepeat, Path folder, PrintWriter err)
      throws IOException {
    Map<Trial, String> reasons = campaign.worthKeeping();
    err.println("Flying " + Text.count(reasons.size(), "run") + " again, to keep the logs.");
    Runnable progress = Progress.ofJobs(err, reasons.size(), "runs kept");
    reasons.keySet().parallelStream()
        .forEach(
            trial -> {
              keep(campaign.run(trial), folder.resolve(trial.name()));
              progress.run();
            });
    List<CampaignResult.Kept> kept = new ArrayList<>();
    reasons.forEach(
        (trial, why) ->
            kept.add(new CampaignResult.Kept(trial.name(), why, commandToRepeat.apply(trial))));
    CampaignResult result = CampaignResult.of(campaign, kept, commandToRepeat);
    Files.writeString(folder.resolve("campaign.json"), Json.writePretty(result) + "\n");
    Files.write(folder.resolve("runs.jsonl"), campaign.all().stream().map(Json::write).toList());
    CampaignPage.write(campaign, result, folder.resolve(RunFolder.REPORT));
    return result;
  }

  /** The same seed gives the same tracks, so flying it again is the way to get its logs. */
  private static void keep(Run run, Path folder) {
    try {
      Files.createDirectory(folder);
      Results.save(
          Results.simulate(run, PatrolController::start, folder, Run.Watcher.NONE), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One test case for each run. */
  static List<Check> asChecks(Campaign campaign) {
    return campaign.all().stream()
        .map(
            trial ->
                new Check(
                    trial.name(),
                    trial.passed(),
                    Check.Status.valueOf(trial.verdict().name()),
                    trial.summary()))
        .toList();
  }
}
