package dpss.ground.plan.perimeter;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** CSV and TSV, and the polygon and fence files that are two bare columns. */
final class TableReader {
  /** How far down a header is looked for, below titles and empty rows. */
  static final int MAX_LINES_ABOVE = 50;

  private static final int MAX_LINE_LENGTH = 100_000;

  /** In this order, since a comma may also be a decimal comma, and a space part of an angle. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private final Finds finds;
  private final String text;
  private final List<String> top;

  /**
   * The table starts after {@code linesAbove} lines; {@code columns} is null if nothing names them.
   */
  private record Layout(char delimiter, int linesAbove, @Nullable Columns columns) {}

  private record Row(long line, Angle first, Angle second) {}

  TableReader(Finds finds, String text) {
    this.finds = finds;
    this.text = text;
    if (text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
      throw unknown();
    }
    top = text.lines().limit(MAX_LINES_ABOVE).toList();
  }

  /** {@code given} is what the user said the columns are, if anything. */
  void read(@Nullable Columns given) {
    Layout layout = given == null ? byHeader() : null;
    layout = layout != null ? layout : byData(given);
    Columns columns = layout.columns();
    List<Row> rows = rows(layout, requireNonNullElse(columns, new Columns(0, 1)));
    if (columns != null) {
      finds.add("rows in order", "", points(rows, false), Finds.Ends.AS_DRAWN);
    } else {
      readBare(layout, rows);
    }
  }

  /**
   * A title can speak of latitude and longitude too; a header has data right below it. Failing
   * that, it is the last such line above a position, and its first row is at fault.
   */
  private @Nullable Layout byHeader() {
    Layout overABadRow = null;
    for (int line = 0; line < top.size(); line++) {
      for (char delimiter : DELIMITERS) {
        Columns columns = Columns.named(cells(top.get(line), delimiter));
        if (columns == null) {
          continue;
        }
        int above = line + (isUnits(line + 1, delimiter, columns) ? 2 : 1);
        if (dataFollows(above, delimiter, columns)) {
          return new Layout(delimiter, above, columns);
        }
        if (top.stream().skip(above).anyMatch(row -> isPosition(cells(row, delimiter), columns))) {
          overABadRow = new Layout(delimiter, above, columns);
        }
      }
    }
    return overABadRow;
  }

  private static boolean isPosition(List<String> cells, Columns columns) {
    return Angle.parse(cell(cells, columns.latitude())) != null
        && Angle.parse(cell(cells, columns.longitude())) != null;
  }

  /** A row such as "deg, deg" right below the header. */
  private boolean isUnits(int line, char delimiter, Columns columns) {
    String unit =
        line < top.size() ? cell(cells(top.get(line), delimiter), columns.latitude()) : "";
    return unit.matches("(?i)[(\\[]?(°|deg(rees?)?|dd|-+)[ _]?(N|north)?[)\\]]?");
  }

  private boolean dataFollows(int linesAbove, char delimiter, Columns columns) {
    return top.stream()
        .skip(linesAbove)
        .map(below -> cells(below, delimiter))
        .filter(cells -> !String.join("", cells).isBlank() && !cells.get(0).startsWith("#"))
        .findFirst()
        .map(
            cells ->
                cell(cells, columns.latitude()).matches(".*\\d.*") && Columns.named(cells) == null)
        .orElse(true);
  }

  private Layout byData(@Nullable Columns given) {
    Columns wanted = requireNonNullElse(given, new Columns(0, 1));
    for (int line = 0; line < top.size(); line++) {
      for (char delimiter : DELIMITERS) {
        List<String> cells = cells(top.get(line), delimiter);
        long angles = cells.stream().filter(cell -> Angle.parse(cell) != null).count();
        if (isPosition(cells, wanted) && (given != null || angles == 2)) {
          return new Layout(delimiter, line, given);
        }
        if (given == null && angles >= 2 && delimiter != ' ') {
          throw undecided(
              cells.stream()
                      .mapToDouble(Angle::decimal)
                      .filter(value -> Math.abs(value) > 10_000)
                      .count()
                  >= 2);
        }
      }
    }
    throw unknown();
  }

  /**
   * Mission Planner's layout is told by its comment or its closing row; anything else by its
   * values.
   */
  private void readBare(Layout layout, List<Row> rows) {
    boolean latitudeFirst =
        rows.stream()
            .allMatch(row -> row.first().couldBeLatitude() && row.second().couldBeLongitude());
    boolean longitudeFirst =
        rows.stream()
            .allMatch(row -> row.second().couldBeLatitude() && row.first().couldBeLongitude());
    List<GeoPoint> points = points(rows, longitudeFirst && !latitudeFirst);
    GeoPoint last = points.get(points.size() - 1);
    List<String> above =
        top.subList(0, layout.linesAbove()).stream().filter(line -> !line.isBlank()).toList();
    boolean plannersLayout =
        Character.isWhitespace(layout.delimiter())
            && above.stream().allMatch(line -> line.strip().startsWith("#"));
    boolean told = plannersLayout || latitudeFirst != longitudeFirst;
    if (told && points.size() > 4 && last.equals(points.get(1)) && !last.equals(points.get(0))) {
      finds.add(
          "fence polygon after the return point",
          "",
          points.subList(1, points.size()),
          Finds.Ends.CLOSED);
    } else if (plannersLayout && last.equals(points.get(0))) {
      finds.add("polygon", "", points, Finds.Ends.CLOSED);
    } else if (latitudeFirst && longitudeFirst) {
      throw undecided(false);
    } else {
      finds.add("rows in order", "", points, Finds.Ends.AS_DRAWN);
    }
  }

  private List<Row> rows(Layout layout, Columns columns) {
    List<Row> rows = new ArrayList<>();
    int start = 0;
    for (int line = 0; line < layout.linesAbove(); line++) {
      start = Math.min(text.length(), start + top.get(line).length() + 1);
    }
    try (CSVParser parser =
        CSVParser.parse(
            spaced(text.substring(start), layout.delimiter()), format(layout.delimiter()))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.toList();
        String first = cell(cells, columns.latitude());
        String second = cell(cells, columns.longitude());
        long line = layout.linesAbove() + parser.getCurrentLineNumber();
        if (!(first + second).isBlank() && !cell(cells, 0).matches("#(?![\\d/A-Z]).*")) {
          rows.add(new Row(line, angle(first, line), angle(second, line)));
        }
        if (rows.size() > Perimeter.MAX_POINTS) {
          throw new BadInputException(
              Text.format("it has more than %,d rows. Simplify the line.", Perimeter.MAX_POINTS));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "a quotation mark in it is never closed. Save it again as CSV.", e);
    }
    return rows;
  }

  private List<GeoPoint> points(List<Row> rows, boolean swapped) {
    List<GeoPoint> points = new ArrayList<>();
    for (Row row : rows) {
      Angle latitude = swapped ? row.second() : row.first();
      Angle longitude = swapped ? row.first() : row.second();
      points.add(finds.point(latitude.degrees(), longitude.degrees(), "line " + row.line()));
      if (!latitude.couldBeLatitude() || !longitude.couldBeLongitude()) {
        throw new BadInputException(
            "line "
                + row.line()
                + " has a latitude with E or W, or a longitude with N or S. Swap the two.");
      }
    }
    if (points.isEmpty()) {
      throw new BadInputException("its table has no row with a position. Add at least two.");
    }
    return points;
  }

  private static Angle angle(String cell, long line) {
    Angle angle = Angle.parse(cell);
    if (angle == null) {
      throw new BadInputException(
          Text.format(
              "line %d: \"%s\" is not a latitude or longitude. Write it as 47.3977 or 47°23'52\"N.",
              line, Finds.printable(cell)));
    }
    return angle;
  }

  private static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(spaced(line, delimiter), format(delimiter))) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Columns that are lined up with spaces or tabs have runs of them. */
  private static String spaced(String lines, char delimiter) {
    return delimiter == ' ' ? lines.replaceAll("[ \\t]+", " ").replaceAll("(?m)^ | $", "") : lines;
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != ' ')
        .setTrailingData(true)
        .get();
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column).strip() : "";
  }

  private static BadInputException undecided(boolean projected) {
    return projected
        ? Finds.projected("its columns hold numbers that are far too large for degrees")
        : new BadInputException(
            "its latitude and longitude columns cannot be told apart. " + Columns.REMEDY);
  }

  private static BadInputException unknown() {
    return new BadInputException(
        "it is not a format that dpss reads. Save the perimeter as GeoJSON, KML, KMZ, GPX, a QGroundControl plan, a Mission"
            + " Planner waypoint, polygon or fence file, or CSV with latitude and longitude columns.");
  }
}
