package dpss.ground.cli;

import dpss.ground.replay.recording.LogRepair;
import dpss.onboard.cli.Console;
import dpss.onboard.support.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dpss repair}. */
@Command(
    name = "repair",
    description =
        "Copies a log that was cut short or damaged, so that other MCAP tools can open it.")
final class RepairCommand implements Callable<Integer> {

  @Parameters(paramLabel = "LOG", description = "The log, which is left as it is.")
  private Path log;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The copy, or a folder for it. Default: NAME.repaired.mcap beside the log.")
  private @Nullable Path out;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    LogRepair repair = LogRepair.of(log, copyPath());
    output.result(repair, printer -> printer.println(describe(repair)));
    return Console.DONE;
  }

  private Path copyPath() {
    String name = String.valueOf(log.getFileName()).replaceFirst("\\.mcap$", "") + ".repaired.mcap";
    if (out == null) {
      return log.resolveSibling(name);
    }
    return Files.isDirectory(out) ? out.resolve(name) : out;
  }

  private static String describe(LogRepair repair) {
    return Text.format(
        "Wrote %s, with %s and a summary. The original %s%s.",
        repair.copy(),
        Text.count(repair.messages(), "message"),
        repair.wasCut() ? "was cut short" : "was closed in good order",
        repair.damagedPlaces() == 0
            ? ""
            : ", and is damaged in " + Text.count(repair.damagedPlaces(), "place"));
  }
}
