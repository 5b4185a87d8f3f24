package dpss.ground.cli;

import static java.util.Objects.requireNonNull;

import dpss.ground.api.Results;
import dpss.ground.replay.Check;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.report.export.JunitXml;
import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.cli.Console;
import dpss.onboard.mission.Fault;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that end in a verdict, which say where that goes. */
final class ResultOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for the results. Default: one under runs/.")
  @Nullable Path out;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also writes each check as a JUnit test case.")
  private @Nullable Path junit;

  @Mixin OutputOptions output;

  /** Judges a run that has been flown, delivers that, and adds what only the simulator knows. */
  int deliver(Run run, Outcome outcome, Path folder) throws IOException {
    Judgement judgement = Results.judge(run, outcome, folder, Progress.ofLogs(output.err()));
    int exitCode = deliver(judgement, folder);
    for (Fault fault : outcome.faults()) {
      if (!run.plan().mission().simulation().faults().contains(fault)) {
        output.say(
            Text.format(
                "Drawn fault at %.1f s: %s%s.", fault.atS(), fault.describe(), fault.details()));
      }
    }
    outcome.breaches().forEach(breach -> output.say("UNSAFE by the truth, " + breach.describe()));
    return exitCode;
  }

  /** Writes the verdict and the report, prints the result and returns the exit code. */
  int deliver(Judgement judgement, Path folder) throws IOException {
    Verdict verdict = judgement.verdict();
    Results.save(judgement, folder);
    writeJunit(verdict.mission(), verdict.checks());
    output.result(verdict, printer -> VerdictText.print(verdict, printer));
    tellWhereTheReportIs(folder);
    return verdict.passed() ? Console.DONE : Console.NOT_PASSED;
  }

  void tellWhereTheReportIs(Path folder) {
    output.say("Report: " + folder.resolve(RunFolder.REPORT));
  }

  void writeJunit(String mission, List<Check> checks) throws IOException {
    if (junit != null) {
      Files.createDirectories(requireNonNull(junit.toAbsolutePath().getParent()));
      Files.writeString(junit, JunitXml.of(mission, checks));
    }
  }
}
