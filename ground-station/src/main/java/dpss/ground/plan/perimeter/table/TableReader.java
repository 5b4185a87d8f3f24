package dpss.ground.plan.perimeter.table;

import static dpss.ground.plan.perimeter.table.Cells.cell;
import static dpss.ground.plan.perimeter.table.Cells.cells;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Columns;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV and TSV, and the polygon and fence files that are two bare columns. */
public final class TableReader {
  /** How far down a header is looked for, below titles and empty rows. */
  public static final int MAX_LINES_ABOVE = 50;

  /** Not a point's label such as "#1", nor a spreadsheet's "#N/A". */
  private static final Pattern COMMENT = Pattern.compile("#(?![\\d/A-Z]).*");

  private final Findings findings;
  private final String text;
  private final List<String> top;

  /**
   * The table starts after {@code linesAbove} lines; {@code columns} is null if nothing names them.
   */
  private record Layout(char delimiter, int linesAbove, @Nullable Columns columns) {}

  private record Row(long line, Angle first, Angle second) {
    boolean isInMetres() {
      return Math.min(Math.abs(first.degrees()), Math.abs(second.degrees())) > 360;
    }
  }

  public TableReader(Findings findings, String text) {
    this.findings = findings;
    this.text = text;
    if (!Cells.couldBeTable(text)) {
      throw unknown();
    }
    top = text.lines().limit(MAX_LINES_ABOVE).toList();
  }

  public void read() {
    Columns given = findings.reading().columns();
    Layout layout = requireNonNullElseGet(given == null ? byHeader() : null, () -> byData(given));
    Columns columns = requireNonNullElse(layout.columns(), new Columns(0, 1));
    List<String> header = header(layout, columns);
    TableShapes shapes = new TableShapes(header, columns);
    List<Row> rows = rows(layout, columns, header, shapes);
    if (layout.columns() != null) {
      shapes.handOver(points(rows, false), findings);
    } else {
      readBare(layout, rows, shapes);
    }
  }

  /** The nearest row above the data that has words over both coordinates; else none. */
  private List<String> header(Layout layout, Columns columns) {
    for (int line = layout.linesAbove() - 1; line >= 0; line--) {
      List<String> cells = cells(top.get(line), layout.delimiter());
      if (!cell(cells, columns.latitude()).isEmpty()
          && !cell(cells, columns.longitude()).isEmpty()
          && !isUnits(line, layout.delimiter(), columns)) {
        return cells;
      }
    }
    return List.of();
  }

  private @Nullable Columns named(List<String> header) {
    CoordinateSystem system = findings.reading().givenSystem();
    if (system == null) {
      return Headers.degrees(header);
    }
    // A table may have both pairs, and then the system says which is meant.
    Columns fitting = system.inDegrees() ? Headers.degrees(header) : Headers.grid(header);
    if (fitting != null) {
      return fitting;
    }
    return system.inDegrees() ? Headers.grid(header) : Headers.degrees(header);
  }

  /**
   * A title can speak of latitude and longitude too; a header has data right below it. Failing
   * that, it is the last such line above a position, and its first row is at fault.
   */
  private @Nullable Layout byHeader() {
    Layout overABadRow = null;
    for (int line = 0; line < top.size(); line++) {
      for (char delimiter : Cells.DELIMITERS) {
        Columns columns = named(cells(top.get(line), delimiter));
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

  private static boolean isWithoutFix(List<String> cells, Columns columns) {
    return cells.size() > Math.max(columns.latitude(), columns.longitude())
        && Angle.isEmpty(cell(cells, columns.latitude()))
        && Angle.isEmpty(cell(cells, columns.longitude()));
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
        .filter(cells -> !isWithoutFix(cells, columns))
        .findFirst()
        .map(cells -> cell(cells, columns.latitude()).matches(".*\\d.*") && named(cells) == null)
        .orElse(true);
  }

  private Layout byData(@Nullable Columns given) {
    if (text.indexOf('\0') >= 0 && given == null) {
      throw unknown(); // a binary file has numbers between commas by chance
    }
    Columns wanted = requireNonNullElse(given, new Columns(0, 1));
    for (int line = 0; line < top.size(); line++) {
      for (char delimiter : Cells.DELIMITERS) {
        List<String> cells = cells(top.get(line), delimiter);
        long angles = cells.stream().filter(cell -> Angle.parse(cell) != null).count();
        if (isPosition(cells, wanted) && (given != null || angles == 2)) {
          return new Layout(delimiter, line, given);
        }
        if (given == null && angles >= 2 && delimiter != ' ') {
          long large =
              cells.stream().filter(cell -> Math.abs(Angle.decimal(cell)) > 10_000).count();
          throw large >= 2 ? projected() : undecided();
        }
      }
    }
    throw unknown();
  }

  /**
   * Mission Planner's layout is told by its comment or its closing row; anything else by its
   * values.
   */
  private void readBare(Layout layout, List<Row> rows, TableShapes shapes) {
    boolean latitudeFirst =
        rows.stream()
            .allMatch(row -> row.first().couldBeLatitude() && row.second().couldBeLongitude());
    boolean longitudeFirst =
        rows.stream()
            .allMatch(row -> row.second().couldBeLatitude() && row.first().couldBeLongitude());
    if (rows.stream().anyMatch(Row::isInMetres)) {
      throw projected();
    }
    List<GeoPoint> points = points(rows, longitudeFirst && !latitudeFirst);
    GeoPoint last = points.get(points.size() - 1);
    List<String> above =
        top.subList(0, layout.linesAbove()).stream().filter(line -> !line.isBlank()).toList();
    boolean plannersLayout =
        Character.isWhitespace(layout.delimiter())
            && above.stream().allMatch(line -> line.strip().startsWith("#"));
    boolean orderKnown = plannersLayout || latitudeFirst != longitudeFirst;
    boolean closesOnSecondRow =
        points.size() > 4 && last.equals(points.get(1)) && !last.equals(points.get(0));
    if (orderKnown && closesOnSecondRow) {
      findings.add(
          "fence polygon after the return point",
          "",
          points.subList(1, points.size()),
          Findings.Ends.CLOSED);
    } else if (plannersLayout && last.equals(points.get(0))) {
      findings.add("polygon", "", points, Findings.Ends.CLOSED);
    } else if (latitudeFirst && longitudeFirst) {
      throw undecided();
    } else {
      shapes.handOver(points, findings);
    }
  }

  private List<Row> rows(Layout layout, Columns columns, List<String> header, TableShapes shapes) {
    Hemispheres hemispheres = new Hemispheres(header, columns);
    List<Row> rows = new ArrayList<>();
    int start = 0;
    for (int line = 0; line < layout.linesAbove(); line++) {
      start = Math.min(text.length(), start + top.get(line).length() + 1);
    }
    Cells.forEachRow(
        text.substring(start),
        layout.delimiter(),
        (cells, lineBelow) -> {
          String first = cell(cells, columns.latitude());
          String second = cell(cells, columns.longitude());
          long line = layout.linesAbove() + lineBelow;
          if (COMMENT.matcher(cell(cells, 0)).matches()) {
            return;
          }
          if (!Angle.isEmpty(first) || !Angle.isEmpty(second)) {
            Hemispheres.Letters letters = hemispheres.of(cells);
            rows.add(
                new Row(
                    line,
                    angle(first, line).in(letters.northOrSouth()),
                    angle(second, line).in(letters.eastOrWest())));
            shapes.addRow(cells, line);
          } else if (cells.size() > 1) {
            shapes.addRowWithoutFix(String.join("", cells).isBlank(), line);
          }
          if (rows.size() > Perimeter.MAX_POINTS) {
            throw new BadInputException(
                Text.format("it has more than %,d rows. Simplify the line.", Perimeter.MAX_POINTS));
          }
        });
    return rows;
  }

  private List<GeoPoint> points(List<Row> rows, boolean swapped) {
    List<GeoPoint> points = new ArrayList<>();
    for (Row row : rows) {
      Angle latitude = swapped ? row.second() : row.first();
      Angle longitude = swapped ? row.first() : row.second();
      points.add(findings.position(longitude.degrees(), latitude.degrees(), "line " + row.line()));
      if (latitude.isEastOrWest() || !longitude.couldBeLongitude()) {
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
              line, Text.printable(cell)));
    }
    return angle;
  }

  private static BadInputException projected() {
    return new BadInputException(
        "its columns hold numbers that are far too large for degrees, so these look like projected coordinates."
            + " If two other columns hold degrees, give their numbers as --columns LAT,LON. If not, name the system with"
            + " --crs EPSG:N, and the columns with --columns NORTHING,EASTING unless a header does.");
  }

  private static BadInputException undecided() {
    return new BadInputException(
        "its latitude and longitude columns cannot be told apart. Name them latitude and longitude in a header row, or give their numbers as --columns LAT,LON.");
  }

  private static BadInputException unknown() {
    return new BadInputException(
        "it is not a format that dpss reads. Save the perimeter as GeoJSON, KML, GPX, a shapefile, or CSV with"
            + " latitude and longitude columns; docs/perimeters.md lists the others.");
  }
}
