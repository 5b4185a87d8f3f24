package dpss.ground.cli;

import dpss.ground.api.Results;
import dpss.ground.replay.Judgement;
import dpss.ground.sim.run.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dpss replay}. */
@Command(
    name = "replay",
    description = "Judges the logs of a flight, real or simulated, and writes the report.",
    footer = {"%nExample:", "  dpss replay today --out judged"})
final class ReplayCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR_OR_LOGS",
      description = "Logs, or folders to search, in any order.")
  private List<Path> logs;

  @Mixin private ResultOptions results;

  @Override
  public Integer call() throws IOException {
    Judgement judgement = Results.judge(logs, Progress.ofLogs(results.output.err()));
    return results.deliver(
        judgement, RunFolder.forResults(results.out, judgement.verdict().mission() + "-replay"));
  }
}
