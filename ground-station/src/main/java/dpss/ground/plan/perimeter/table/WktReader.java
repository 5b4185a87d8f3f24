package dpss.ground.plan.perimeter.table;

import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Names;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/**
 * Well-known text, alone or in a table. Each geometry is cut out where it stands, since programs
 * disagree on quoting it, and what remains is read as a table for the names.
 */
public final class WktReader {
  private static final String FIRST_NUMBERS =
      "\\s*+(?:ZM|Z|M)?\\s*+(?=\\([\\s(]*+[-+.\\de]++\\s++[-+.\\d])";
  private static final Pattern START =
      Pattern.compile("(?i)\\b((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING)" + FIRST_NUMBERS);
  private static final Pattern LINE =
      Pattern.compile("(?i)(?:LINESTRING|POLYGON|LINEARRING)" + FIRST_NUMBERS);
  private static final Pattern CURVE =
      Pattern.compile(
          "(?i)\\b(CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE)\\s*+[ZM]*+\\s*+\\(");
  private static final Pattern SYSTEM = Pattern.compile("(?i)\\bSRID=(\\d{1,6})\\s*+;");

  /** Stands in the table for a geometry that was cut out. */
  private static final char MARK = '\u0001';

  private final Findings findings;

  private record Span(String keyword, int from, int to, String system) {}

  public WktReader(Findings findings) {
    this.findings = findings;
  }

  /**
   * Columns of latitude and longitude go before points, and those that the user names before all.
   */
  public static boolean holdsThePerimeter(String text, Reading reading) {
    if (reading.columns() != null) {
      return false;
    }
    return LINE.matcher(text).find()
        || CURVE.matcher(text).find()
        || (START.matcher(text).find() && !hasLatitudeColumn(text));
  }

  private static boolean hasLatitudeColumn(String text) {
    return Cells.couldBeTable(text)
        && text.lines()
            .limit(TableReader.MAX_LINES_ABOVE)
            .anyMatch(
                line ->
                    Cells.DELIMITERS.stream()
                        .anyMatch(
                            delimiter -> Headers.degrees(Cells.cells(line, delimiter)) != null));
  }

  public void read(String text) {
    if (CURVE.matcher(text).find()) {
      throw new BadInputException("its well-known text has curves. Export it with straight edges.");
    }
    List<Span> spans = new ArrayList<>();
    StringBuilder table = new StringBuilder();
    Matcher start = START.matcher(text);
    int at = 0;
    while (start.find(at)) {
      String before = text.substring(at, start.start()).replace(MARK, ' ');
      Matcher system = SYSTEM.matcher(before);
      String declared =
          system.find() && !system.group(1).equals("0") ? "EPSG:" + system.group(1) : "";
      at = endOfGeometry(text, start.end());
      findings.reading().requireRoomFor(spans.size());
      spans.add(new Span(start.group(1).toUpperCase(Locale.ROOT), start.end(), at, declared));
      table.append(system.replaceAll("")).append(MARK);
    }
    List<String> names = names(table.append(text.substring(at).replace(MARK, ' ')).toString());
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      findings.declare(span.system());
      String name = names.size() == spans.size() ? names.get(i) : "";
      add(parse(span.keyword(), text.substring(span.from(), span.to())), name);
    }
  }

  /** Just past the bracket that closes the one at {@code from}. */
  private int endOfGeometry(String text, int from) {
    int depth = 0;
    int points = 1;
    for (int at = from; at < text.length(); at++) {
      char next = text.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      points += next == ',' ? 1 : 0;
      if (depth == 0) {
        findings.reading().requireRoomFor(points);
        return at + 1;
      }
    }
    throw new BadInputException(
        "its well-known text is cut short, as happens to a spreadsheet's cell at 32,767 letters. Export it again, as GeoJSON if it is long.");
  }

  /** One for each geometry, if a header above the first has a column of names. */
  private static List<String> names(String table) {
    List<String> names = new ArrayList<>();
    if (!Cells.couldBeTable(table) || table.lines().count() > Perimeter.MAX_POINTS) {
      return names;
    }
    List<String> above =
        table
            .substring(0, table.lastIndexOf('\n', table.indexOf(MARK)) + 1)
            .lines()
            .limit(TableReader.MAX_LINES_ABOVE)
            .toList();
    for (int line = above.size() - 1; line >= 0; line--) {
      for (char delimiter : Cells.DELIMITERS) {
        List<String> header = Cells.cells(above.get(line), delimiter);
        if (header.size() > 1 && header.stream().anyMatch(Names::isKey)) {
          Cells.forEachRow(table, delimiter, (cells, number) -> addNames(header, cells, names));
          return names;
        }
      }
    }
    return names;
  }

  private static void addNames(List<String> header, List<String> cells, List<String> names) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int column = 0; column < Math.min(header.size(), cells.size()); column++) {
      attributes.put(header.get(column), Cells.cell(cells, column).replace(MARK, ' '));
    }
    long geometries = String.join("", cells).chars().filter(letter -> letter == MARK).count();
    names.addAll(Collections.nCopies((int) geometries, Names.among(attributes)));
  }

  private static Geometry parse(String keyword, String brackets) {
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    // Heights and measures are dropped first, as many programs write them without saying so.
    String flat = brackets.replaceAll("([(,]\\s*+[^\\s(),]++\\s++[^\\s(),]++)[^(),]++", "$1");
    try {
      return reader.read(keyword + flat);
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      throw new BadInputException(
          "a "
              + keyword
              + " in it is not valid well-known text. Write its points as \"x y\", with commas between them.",
          e);
    }
  }

  private void add(Geometry geometry, String name) {
    boolean multiple = geometry.getGeometryType().startsWith("Multi");
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      String kind = geometry.getGeometryType() + (multiple ? " part " + (i + 1) : "");
      if (part instanceof Polygon polygon) {
        List<List<GeoPoint>> rings =
            new ArrayList<>(List.of(points(polygon.getExteriorRing(), kind)));
        for (int ring = 0; ring < polygon.getNumInteriorRing(); ring++) {
          rings.add(points(polygon.getInteriorRingN(ring), kind));
        }
        findings.addPolygon(kind, name, rings);
      } else if (part instanceof LineString) {
        findings.add(kind, name, points(part, kind), Findings.Ends.AS_DRAWN);
      } else if (!part.isEmpty()) {
        findings.addPin(name, () -> points(part, kind).get(0));
      }
    }
  }

  private List<GeoPoint> points(Geometry line, String kind) {
    return Arrays.stream(line.getCoordinates())
        .map(place -> findings.positionOrNoFix(place.x, place.y, "a " + kind))
        .toList();
  }
}
