package dpss.ground.cli;

import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.Recording;
import dpss.ground.report.export.TrackFormat;
import dpss.onboard.cli.Console;
import dpss.onboard.error.BadInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dpss export}. */
@Command(
    name = "export",
    description = "Writes the tracks of a run or a flight for other programs.")
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR_OR_LOGS",
      description = "Logs, or folders to search, in any order.")
  private List<Path> logs;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "csv|geojson|kml|gpx",
      description = "What to write.")
  private TrackFormat format;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".mcap")) {
      throw new BadInputException(
          out + " is the name of a log, which an export must not replace. Give --out another.");
    }
    Recording recording = LogLoader.load(logs);
    recording
        .problems()
        .forEach(problem -> spec.commandLine().getErr().println("note: " + problem));
    if (out == null) {
      format.write(recording, new BufferedWriter(spec.commandLine().getOut()));
      return Console.DONE;
    }
    try (Writer file = Files.newBufferedWriter(out)) {
      format.write(recording, file);
    }
    return Console.DONE;
  }
}
