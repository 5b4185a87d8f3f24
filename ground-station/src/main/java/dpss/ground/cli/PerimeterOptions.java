package dpss.ground.cli;

import dpss.ground.plan.Reshaping;
import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code dpss init} that say which line of a file is flown, and in what shape. */
final class PerimeterOptions {
  @Parameters(
      paramLabel = "PERIMETER",
      description =
          "GeoJSON, KML, KMZ, GPX, .plan, waypoints, polygon, fence, CSV or TSV; - for standard input.")
  private Path source;

  @Option(
      names = "--select",
      paramLabel = "NAME_OR_NUMBER",
      description = "Which line, if the file has several.")
  private @Nullable String selection;

  @Option(
      names = "--columns",
      paramLabel = "LAT,LON",
      description = "The numbers of a table's columns, from 1, if no header names them.")
  private @Nullable String columns;

  @Option(
      names = "--close",
      description = "Joins the last point to the first, as for a walk round a field.")
  private boolean close;

  @Option(
      names = "--simplify",
      paramLabel = "METRES",
      description = "Drops points, keeping within this distance of the line.")
  private double simplifyM;

  @Option(
      names = "--stand-off",
      paramLabel = "METRES",
      description = "Keeps at least this far outside a closed perimeter.")
  private double standOffM;

  @Option(
      names = "--reverse",
      description = "Numbers the UAVs from the other end, or the other way round.")
  private boolean reverse;

  @Option(
      names = "--start-at",
      paramLabel = "METRES|LAT,LON",
      description = "Where a closed perimeter begins.")
  private @Nullable String startAt;

  /**
   * @param drawn as the file has it
   * @param shaped as it will be flown
   * @param lines what was taken and what was left out, for the user to read
   */
  record Result(Candidate drawn, Candidate shaped, List<String> lines, List<String> warnings) {}

  Result read() throws IOException {
    Reshaping reshaping = new Reshaping(simplifyM, standOffM, reverse, startAt);
    Candidate drawn = take();
    Candidate shaped =
        reshaping.apply(
            new Candidate(drawn.kind(), drawn.name(), drawn.points(), drawn.closed() || close));
    try {
      Perimeter.of(shaped.points(), shaped.closed());
    } catch (BadInputException e) {
      throw new BadInputException(source + ": " + e.getMessage(), e);
    }
    return new Result(drawn, shaped, List.of("Took the " + drawn.describe() + "."), List.of());
  }

  private Candidate take() throws IOException {
    boolean piped = source.toString().equals("-");
    String origin = piped ? "standard input" : source.toString();
    byte[] bytes =
        piped
            ? TextFiles.readBytes(System.in, origin, PerimeterFile.MAX_MEGABYTES)
            : TextFiles.readBytes(source, PerimeterFile.MAX_MEGABYTES);
    return PerimeterFile.select(PerimeterFile.read(bytes, origin, columns), selection, origin);
  }
}
