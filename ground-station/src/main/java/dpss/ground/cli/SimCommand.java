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
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dpss sim}. */
@Command(
    name = "sim",
    description =
        "Simulates a mission and judges the flight. With --runs it flies a campaign: many runs, each with its own random seed.",
    footer = {
      "%nExamples:",
      "  dpss sim ridge.toml --out shift",
      "  dpss sim ridge.toml --runs 20"
    })
final class SimCommand implements Callable<Integer> {
  private static final Pattern SEED_RANGE =
      Pattern.compile("(-?\\d{1,15})(?:-|\\.\\.)(-?\\d{1,15})");

  @Mixin private RunOptions options;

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

  @Mixin private ResultOptions results;

  @Override
  public Integer call() throws IOException {
    Run run = options.run();
    if (seeds != null) {
      Matcher range = SEED_RANGE.matcher(seeds);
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
    Run.Watcher progress = Progress.ofRun(results.output.err(), run);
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
    PrintWriter err = results.output.err();
    int cores = Runtime.getRuntime().availableProcessors();
    err.println("Flying " + Text.count(count, "run") + " on " + Text.count(cores, "core") + ".");
    Campaign campaign =
        Campaign.fly(first, (int) count, cores, Progress.ofJobs(err, (int) count, "runs"));
    CampaignResult result = CampaignFiles.save(campaign, options::commandToRepeat, folder, err);
    results.writeJunit(result.mission(), CampaignFiles.asChecks(campaign));
    results.output.result(result, out -> CampaignText.print(result, mission, out));
    results.tellWhereTheReportIs(folder);
    return result.verdict() == Verdict.Result.PASS ? Console.DONE : Console.NOT_PASSED;
  }
}
