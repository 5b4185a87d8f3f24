package dpss.ground.cli;

import dpss.ground.replay.recording.LogRepair;
import dpss.onboard.cli.Console;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dpss repair}. */
@Command(
    name = "repair",
    description = "Copies a cut or damaged log, with the summary that other MCAP tools need.")
final class RepairCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "The log, which is left as it is.")
  private Path log;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The copy, or a folder for it. Default: NAME.repaired.mcap beside the log.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Prints the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    LogRepair repair = LogRepair.of(log, copy());
    spec.commandLine().getOut().println(json ? Json.writePretty(repair) : describe(repair));
    return Console.DONE;
  }

  private Path copy() {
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
        repair.wasCut() ? "is cut off" : "has its end",
        repair.damagedPlaces() == 0
            ? ""
            : ", and is damaged in " + Text.count(repair.damagedPlaces(), "place"));
  }
}
