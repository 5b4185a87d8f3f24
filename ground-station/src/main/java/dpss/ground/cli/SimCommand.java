package dpss.ground.cli;

import dpss.ground.replay.Verdict;
import dpss.ground.sim.campaign.Campaign;
import dpss.ground.sim.campaign.CampaignResult;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.cli.Console;
import dpss.onboard.control.PatrolController;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dpss sim}. */
@Command(name = "sim", description = "Flies a mission in one process, or a campaign of many seeds.")
final class SimCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,15})(?:-|\\.\\.)(-?\\d{1,15})");

  @Spec private CommandSpec spec;
  @Mixin private RunOptions options;
  @Mixin private ResultOptions results;

  @Option(
      names = "--runs",
      paramLabel = "K",
      description = "Flies a campaign of K seeds on all cores.")
  private @Nullable Long runs;

  @Option(
      names = "--seeds",
      paramLabel = "FIRST-LAST",
      description = "Flies a campaign of these seeds, such as 501-1000.")
  private @Nullable String seeds;

  @Override
  public Integer call() throws IOException {
    Run run = options.run();
    if (seeds != null) {
      Matcher range = RANGE.matcher(seeds);
      if (!range.matches() || runs != null) {
        throw new BadInputException(
            "give either --runs, or --seeds as FIRST-LAST, such as 501-1000.");
      }
      long first = Long.parseLong(range.group(1));
      return campaign(run.withSeed(first), Long.parseLong(range.group(2)) - first + 1);
    }
    if (runs != null) {
      return campaign(run, runs);
    }
    Path folder = RunFolder.create(results.out, run.plan().mission().name());
    Run.Watcher progress = Progress.of(run, spec.commandLine().getErr());
    return results.deliver(
        run, LocalPrograms.fly(run, PatrolController::start, folder, progress), folder);
  }

  private int campaign(Run first, long count) throws IOException {
    Mission mission = first.plan().mission();
    if (count < 1 || count > Campaign.MAX_RUNS) {
      throw new BadInputException(
          Text.format("a campaign has 1 to %,d runs, not %,d.", Campaign.MAX_RUNS, count));
    }
    if (options.slowestStart) {
      throw new BadInputException(
          "a campaign flies the slowest start anyway. Leave --slowest-start out.");
    }
    Path folder = RunFolder.create(results.out, mission.name());
    Progress progress = new Progress(spec.commandLine().getErr(), count, "runs");
    int cores = Runtime.getRuntime().availableProcessors();
    Campaign campaign = Campaign.fly(first, (int) count, cores, progress::step);
    CampaignResult result = CampaignFiles.save(campaign, options, folder);
    results.writeJunit(result.mission(), CampaignFiles.asChecks(campaign));
    if (results.json) {
      spec.commandLine().getOut().println(Json.writePretty(result));
    } else {
      CampaignText.print(result, mission, folder, spec.commandLine().getOut());
    }
    return result.verdict() == Verdict.Result.PASS ? Console.DONE : Console.NOT_PASSED;
  }
}
