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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dpss sweep}. */
@Command(
    name = "sweep",
    description =
        "Tests the judge: flies random missions, and compares each verdict with what really happened.")
final class SweepCommand implements Callable<Integer> {

  @Option(
      names = "--missions",
      paramLabel = "K",
      description = "How many missions to draw. Default: 5000.")
  private int missions = 5_000;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the first mission. Default: 1.")
  private int seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for the missions that were misjudged. Default: one under runs/.")
  private @Nullable Path out;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    if (missions < 1 || missions > Sweep.MAX_MISSIONS) {
      throw new BadInputException(
          Text.format("--missions must be from 1 to %,d.", Sweep.MAX_MISSIONS));
    }
    Path folder = RunFolder.create(out, "sweep");

    Sweep sweep = Sweep.fly(seed, missions, Progress.ofJobs(output.err(), missions, "missions"));
    Files.writeString(folder.resolve("sweep.json"), Json.writePretty(sweep) + "\n");
    for (Sweep.Mistake mistake : sweep.mistakes()) {
      Files.writeString(file(folder, mistake), mistake.mission());
    }
    output.result(sweep, printer -> print(sweep, folder, printer));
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
