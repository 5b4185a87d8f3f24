package dpss.ground.cli;

import dpss.ground.plan.Reshaping;
import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.Choice;
import dpss.ground.plan.perimeter.Hints;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code dpss init} that say which line of a file is flown, and in what shape. */
final class PerimeterOptions {
  @Parameters(
      paramLabel = "PERIMETER",
      description =
          "GeoJSON, KML, GPX, a shapefile, GeoPackage, Esri JSON, WKT, OpenStreetMap, a drone mission or a table, also zipped; - for standard input.")
  private Path source;

  @Option(
      names = "--select",
      paramLabel = "NAME_OR_NUMBER",
      description = "Which line, if the file has several; \"largest\" takes the longest.")
  private @Nullable String selection;

  @Option(
      names = "--columns",
      paramLabel = "LAT,LON",
      description = "The numbers of a table's columns, from 1, if no header names them.")
  private @Nullable String columns;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The coordinate system, if the file names none.")
  private @Nullable String crs;

  @Option(names = "--join", description = "Joins pieces of line whose ends touch.")
  private boolean join;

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
      names = "--smooth",
      paramLabel = "METRES",
      description =
          "Draws a smooth line round a jagged closed perimeter, at least this far outside it and with no turn of a smaller radius.")
  private double smoothM;

  @Option(
      names = "--reverse",
      description = "Numbers the UAVs from the other end, or the other way round.")
  private boolean reverse;

  @Option(
      names = "--start-at",
      paramLabel = "METRES|LAT,LON",
      description = "Where a closed perimeter begins, which is where UAV 0's segment begins.")
  private @Nullable String startAt;

  /**
   * The line that was taken from the file.
   *
   * @param drawn as the file has it
   * @param shaped as it will be flown
   * @param redrawn whether the two differ in more than their start and direction
   * @param lines what was taken and what was left out, for the user to read
   */
  record Taken(
      Candidate drawn,
      Candidate shaped,
      boolean redrawn,
      List<String> lines,
      List<String> warnings) {}

  Taken read() throws IOException {
    Reshaping reshaping = new Reshaping(simplifyM, standOffM, smoothM, reverse, startAt);
    Hints hints = new Hints(columns, crs);
    String piped = "standard input";
    PerimeterFile file =
        source.toString().equals("-")
            ? PerimeterFile.read(
                TextFiles.readBytes(System.in, piped, PerimeterFile.MAX_MEGABYTES), piped, hints)
            : PerimeterFile.read(source, hints);
    Choice choice = join ? file.join(selection) : file.select(selection);
    Candidate taken = choice.line();
    Candidate drawn =
        new Candidate(taken.kind(), taken.name(), taken.points(), taken.closed() || close);
    Candidate shaped = reshaping.apply(drawn);
    try {
      Perimeter.of(shaped.points(), shaped.closed());
    } catch (BadInputException e) {
      throw new BadInputException(source + ": " + e.getMessage(), e);
    }
    List<String> lines = new ArrayList<>(List.of("Took the " + taken.describe() + "."));
    lines.addAll(choice.notes());
    return new Taken(drawn, shaped, reshaping.redraws(), lines, choice.warnings());
  }
}
