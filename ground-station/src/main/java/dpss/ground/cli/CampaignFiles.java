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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Keeps a campaign: its figures, its page, and the logs of the runs that deserve a look. */
final class CampaignFiles {
  private CampaignFiles() {}

  static CampaignResult save(Campaign campaign, RunOptions options, Path folder)
      throws IOException {
    List<CampaignResult.Kept> kept = new ArrayList<>();
    for (Map.Entry<Trial, String> entry : campaign.worthKeeping().entrySet()) {
      Trial trial = entry.getKey();
      Path own = Files.createDirectory(folder.resolve(trial.name()));
      // The same seed gives the same tracks, so flying it again is the way to get its logs.
      Results.save(
          Results.simulate(campaign.run(trial), PatrolController::start, own, Run.Watcher.NONE),
          own);

      kept.add(new CampaignResult.Kept(trial.name(), entry.getValue(), options.repeat(trial)));
    }
    CampaignResult result = CampaignResult.of(campaign, kept, options::repeat);
    Files.writeString(folder.resolve("campaign.json"), Json.writePretty(result) + "\n");
    Files.write(folder.resolve("runs.jsonl"), campaign.all().stream().map(Json::write).toList());
    CampaignPage.write(campaign, result, folder.resolve(RunFolder.REPORT));
    return result;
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
