package dpss.ground.cli;

import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.Recording;
import dpss.ground.report.export.Tlogs;
import dpss.ground.report.export.TrackFormat;
import dpss.onboard.cli.Console;
import dpss.onboard.error.BadInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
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
    description = "Writes the tracks of a flight for other programs.",
    footer = {"%nExample:", "  dpss export today --format kml --out flight.kml"})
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
      paramLabel = "csv|geojson|kml|gpx|tlog",
      description = "What to write. Required.")
  private Format format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The file to write. Default: standard output. For tlog, give a folder, which gets a file for each aircraft.")
  private @Nullable Path out;

  /** A tlog is not a {@link TrackFormat}: it is binary, and takes a file for each aircraft. */
  private enum Format {
    CSV(TrackFormat.CSV),
    GEOJSON(TrackFormat.GEOJSON),
    KML(TrackFormat.KML),
    GPX(TrackFormat.GPX),
    TLOG(null);

    final @Nullable TrackFormat text;

    Format(@Nullable TrackFormat text) {
      this.text = text;
    }
  }

  @Override
  public Integer call() throws IOException {
    if (out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".mcap")) {
      throw new BadInputException(
          out + " is the name of a log, which an export must not replace. Give --out another.");
    }
    if (format.text == null) {
      writeTlogs();
    } else if (out == null) {
      format.text.write(load(), new BufferedWriter(spec.commandLine().getOut()));
    } else {
      Recording recording = load();
      try (Writer file = Files.newBufferedWriter(out)) {
        format.text.write(recording, file);
      }
    }
    return Console.DONE;
  }

  private void writeTlogs() throws IOException {
    if (out == null || Files.isRegularFile(out)) {
      throw new BadInputException("tlog writes a file for each aircraft. Give --out a folder.");
    }
    Tlogs.write(load(), out).forEach(spec.commandLine().getOut()::println);
  }

  private Recording load() {
    PrintWriter err = spec.commandLine().getErr();
    Recording recording = LogLoader.load(logs, Progress.ofLogs(err));
    recording.problems().forEach(problem -> err.println("note: " + problem));
    return recording;
  }
}
