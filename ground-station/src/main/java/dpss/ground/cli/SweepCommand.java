package dpss.ground.cli;

import dpss.ground.sim.run.RunFolder;
import dpss.ground.sweep.Sweep;
import dpss.onboard.cli.Console;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dpss sweep}. */
@Command(
    name = "sweep",
    description = "Tests the verdict: flies drawn missions, and holds each verdict to the truth.")
final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--missions", paramLabel = "K", description = "How many. Default: 5000.")
  private int missions = 5_000;

  @Option(names = "--seed", paramLabel = "S", description = "That of the first. Default: 1.")
  private int seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for the missions that were misjudged. Default: one under runs/.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Prints the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (missions < 1 || missions > Sweep.MAX_MISSIONS) {
      throw new BadInputException(
          Text.format("--missions must be from 1 to %,d.", Sweep.MAX_MISSIONS));
    }
    Path folder = RunFolder.create(out, "sweep");
    Progress progress = new Progress(spec.commandLine().getErr(), missions, "missions");
    Sweep sweep = Sweep.fly(seed, missions, progress::step);
    Files.writeString(folder.resolve("sweep.json"), Json.writePretty(sweep) + "\n");
    for (Sweep.Mistake mistake : sweep.mistakes()) {
      Files.writeString(file(folder, mistake), mistake.mission());
    }
    if (json) {
      spec.commandLine().getOut().println(Json.writePretty(sweep));
    } else {
      print(sweep, folder, spec.commandLine().getOut());
    }
    return sweep.met() ? Console.DONE : Console.NOT_PASSED;
  }

  private static Path file(Path folder, Sweep.Mistake mistake) {
    return folder.resolve("sweep-" + mistake.seed() + ".toml");
  }

  private static void print(Sweep sweep, Path folder, PrintWriter out) {
    out.println(
        Text.format(
            "%s  %s drawn from seed %d on",
            sweep.met() ? "PASS" : "FAIL",
            Text.count(sweep.missions(), "mission"),
            sweep.firstSeed()));
    row(out, "whole flights", sweep.wholeFlights(), "");
    row(out, "passed", sweep.passed(), "");
    row(out, "inconclusive", sweep.inconclusive(), "");
    row(out, "truth broke a limit or promise", sweep.brokeALimit(), "");
    row(out, "  and yet it passed", sweep.falsePasses(), "must be 0");
    row(out, "longest wait understated", sweep.understatedWaits(), "must be 0");
    row(out, "no warning", sweep.unwarned(), "must be half at least");
    row(out, "  a fault, and not passed", sweep.faultyFailed(), "");
    row(out, "  no fault", sweep.clean(), "");
    row(out, "    and yet not passed", sweep.falseAlarms(), "must be under 0.5% of those");
    for (Sweep.Mistake mistake : sweep.mistakes()) {
      out.println(file(folder, mistake) + ": " + mistake.what());
    }
  }

  private static void row(PrintWriter out, String label, int count, String target) {
    out.println(Text.format("  %-31s %,9d  %s", label, count, target).stripTrailing());
  }
}
