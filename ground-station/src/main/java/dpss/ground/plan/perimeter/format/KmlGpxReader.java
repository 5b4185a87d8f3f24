package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.FoundLine;
import dpss.ground.plan.perimeter.collect.Names;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines and pins of KML, of GPX, and of DJI's WPML, which is KML with numbered pins. */
final class KmlGpxReader implements XmlWalk.Handler {
  /** Spaces may stand round a comma, but two commas after a space are a point with no position. */
  private static final Pattern TUPLE =
      Pattern.compile(",,\\S*+|[^\\s,]++(?:\\s*+,(?!,)\\s*+[^\\s,]*+){0,3}|,");

  private static final Set<String> HOLDERS = Set.of("placemark", "trk", "rte");

  private final Findings findings;

  /** The shapes of the open placemark, track or route, each waiting for a name that may come. */
  private final List<Consumer<String>> shapes = new ArrayList<>();

  /** A DJI route, by the numbers of its waypoints. */
  private final Map<Double, List<GeoPoint>> wayline = new TreeMap<>();

  private List<GeoPoint> points = new ArrayList<>();
  private List<List<GeoPoint>> rings = new ArrayList<>();
  private boolean hasOuterRing;
  private String name = "";

  /** The open placemark's ExtendedData, where agencies' exports keep its name. */
  private final Map<String, String> data = new LinkedHashMap<>();

  private String dataKey = "";

  private String pin = "";
  private double pinNumber = Double.NaN;

  KmlGpxReader(Findings findings) {
    this.findings = findings;
  }

  @Override
  public void start(String tag, XmlWalk at) {
    switch (tag) {
      case "placemark", "trk", "rte" -> endHolder(at);
      // Garmin keeps the way from one point of a route to the next in "rpt" points.
      case "trkpt", "rtept", "rpt" -> points.add(at.placeInAttributes(findings));
      case "wpt" -> findings.addPin("", () -> at.placeInAttributes(findings));
      case "data", "simpledata" -> dataKey = at.attribute("name");
      case "networklink" -> findings.leaveOut("network link");
      default -> {
        // Nothing else has a place in its attributes.
      }
    }
  }

  @Override
  public void end(String tag, XmlWalk at) {
    switch (tag) {
      case "name" -> name = HOLDERS.contains(at.parent()) ? at.content() : name;
      case "index" ->
          pinNumber = at.parent().equals("placemark") ? Angle.decimal(at.content()) : pinNumber;
      case "value", "simpledata" -> noteData(at);
      case "coordinates" -> coordinates(at);
      case "coord" -> points.add(tuple(at.content().strip().split("\\s+", 4), at));
      case "track" -> endLine("gx:Track", Findings.Ends.AS_DRAWN);
      case "trk", "rte" -> endLine(tag, Findings.Ends.AS_DRAWN);
      case "polygon" -> endPolygon();
      case "folder" -> endWayline();
      default -> {
        // Nothing else holds a line.
      }
    }
    if (HOLDERS.contains(tag) || at.parent().isEmpty()) {
      endHolder(at);
    }
  }

  @Override
  public void finish() {
    endWayline();
  }

  private void noteData(XmlWalk at) {
    if (at.isInside("placemark") && Names.isKey(dataKey)) {
      data.put(dataKey, at.content());
    }
  }

  private void coordinates(XmlWalk at) {
    if (at.parent().equals("point")) {
      endPin(at);
      pin = at.content().isBlank() ? "," : at.content();
    } else if (at.parent().equals("linestring")) {
      points.addAll(tuples(at.content(), at));
      endLine("LineString", Findings.Ends.AS_DRAWN);
    } else if (at.parent().equals("linearring")) {
      boolean outer = at.isInside("outerboundaryis");
      if (outer && hasOuterRing) {
        endPolygon();
      }
      hasOuterRing |= outer;
      if (outer || at.isInside("innerboundaryis")) {
        rings.add(tuples(at.content(), at));
      } else {
        points.addAll(tuples(at.content(), at));
        endLine("LinearRing", Findings.Ends.CLOSED);
      }
    }
  }

  private List<GeoPoint> tuples(String text, XmlWalk at) {
    Matcher tuples = TUPLE.matcher(text);
    List<GeoPoint> places = new ArrayList<>();
    while (tuples.find()) {
      String tuple = tuples.group().strip();
      boolean empty = tuple.equals(",") || tuple.startsWith(",,");
      places.add(empty ? findings.noFix() : tuple(tuple.split(","), at));
    }
    return places;
  }

  private GeoPoint tuple(String[] values, XmlWalk at) {
    if (values.length == 1 && values[0].isEmpty()) {
      return findings.noFix();
    }
    if (values.length < 2 || values.length > 3) {
      throw new BadInputException(
          at.where()
              + ": its coordinates are not longitude,latitude[,height] with a space between points. Save it again from Google Earth.");
    }
    return at.place(values[1], values[0], findings);
  }

  private void endLine(String kind, Findings.Ends ends) {
    List<GeoPoint> line = points;
    if (!line.isEmpty()) {
      shapes.add(holder -> findings.add(kind, holder, line, ends));
    }
    points = new ArrayList<>();
  }

  private void endPolygon() {
    List<List<GeoPoint>> polygon = rings;
    if (!polygon.isEmpty()) {
      shapes.add(holder -> findings.addPolygon("Polygon", holder, polygon));
    }
    rings = new ArrayList<>();
    hasOuterRing = false;
  }

  private void endPin(XmlWalk at) {
    String text = pin;
    if (!text.isEmpty() && Double.isNaN(pinNumber)) {
      findings.addPin("", () -> tuples(text, at).get(0));
    } else if (!text.isEmpty()) {
      wayline.computeIfAbsent(pinNumber, number -> new ArrayList<>()).add(tuples(text, at).get(0));
    }
    pin = "";
  }

  private void endWayline() {
    List<GeoPoint> route = wayline.values().stream().flatMap(List::stream).toList();
    findings.add("DJI waypoints", "", route, Findings.Ends.OPEN, FoundLine.Rank.PINS);
    wayline.clear();
  }

  private void endHolder(XmlWalk at) {
    endPolygon();
    endPin(at);
    String holder = name.isBlank() ? Names.among(data) : Text.printable(name);
    data.clear();
    shapes.forEach(shape -> shape.accept(holder));
    shapes.clear();
    name = "";
    pinNumber = Double.NaN;
  }
}
