package dpss.ground.plan.perimeter;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The lines of a KML or GPX file. Namespaces are ignored, as users' files get them wrong. */
final class XmlReader {
  private static final Pattern TUPLE = Pattern.compile("\\S+");
  private static final Set<String> HOLDERS = Set.of("placemark", "trk", "rte");

  private final Finds finds;
  private final Deque<String> open = new ArrayDeque<>();
  private final StringBuilder content = new StringBuilder();

  /** The shapes of the open placemark, track or route, whose name may still come. */
  private final List<Shape> shapes = new ArrayList<>();

  private List<GeoPoint> points = new ArrayList<>();
  private String name = "";
  private String where = "";

  private record Shape(String kind, List<GeoPoint> points, Finds.Ends ends) {}

  XmlReader(Finds finds) {
    this.finds = finds;
  }

  void read(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs lower these, and count each "&amp;" as an entity. Our own limits hold on all of
    // them.
    Stream.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
        .forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
    // The parser is not let near a DTD at all.
    if (text.contains("<!DOCTYPE") && text.indexOf("<!DOCTYPE") < firstElement(text)) {
      throw new BadInputException(
          "it has a DOCTYPE, which could define or fetch entities; KML and GPX need none. Delete that declaration.");
    }
    try {
      XMLStreamReader in = factory.createXMLStreamReader(new StringReader(text));
      while (in.hasNext()) {
        take(in, in.next());
      }
    } catch (XMLStreamException e) {
      String place = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
      throw new BadInputException(
          "it is not well-formed XML" + place + ". Correct it there, or export it again.", e);
    }
    flush();
  }

  /** Past the comments and instructions that may come first. */
  private static int firstElement(String text) {
    int at = text.indexOf('<');
    while (at >= 0 && (text.startsWith("<?", at) || text.startsWith("<!", at))) {
      int end =
          text.indexOf(
              text.startsWith("<!--", at) ? "-->" : text.startsWith("<?", at) ? "?>" : ">", at);
      at = end < 0 ? -1 : text.indexOf('<', end);
    }
    return at < 0 ? text.length() : at;
  }

  private void take(XMLStreamReader in, int event) {
    if (event == XMLStreamConstants.START_ELEMENT) {
      String tag = in.getLocalName();
      where = "line " + in.getLocation().getLineNumber();
      start(tag.substring(tag.indexOf(':') + 1).toLowerCase(Locale.ROOT), in);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      end(open.pop(), requireNonNullElse(open.peek(), ""));
    } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
      content.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
    }
  }

  private void start(String tag, XMLStreamReader in) {
    open.push(tag);
    Finds.requireShallow(open.size());
    content.setLength(0);
    if (HOLDERS.contains(tag)) {
      flush();
    } else if (tag.equals("trkpt") || tag.equals("rtept")) {
      points.add(point(attribute(in, "lat"), attribute(in, "lon")));
    }
  }

  private static String attribute(XMLStreamReader in, String attribute) {
    return requireNonNullElse(in.getAttributeValue(null, attribute), "");
  }

  private void end(String tag, String parent) {
    switch (tag) {
      case "name" -> name = HOLDERS.contains(parent) ? content.toString() : name;
      case "coordinates" -> coordinates(parent);
      case "coord" -> tuple(content.toString().strip().split("\\s+", 4));
      case "track" -> finish("gx:Track", Finds.Ends.AS_DRAWN);
      case "trk", "rte" -> finish(tag, Finds.Ends.AS_DRAWN);
      default -> {
        // Nothing else holds a line.
      }
    }
    if (HOLDERS.contains(tag)) {
      flush();
    }
  }

  private void coordinates(String parent) {
    boolean ring = parent.equals("linearring");
    if (!(ring || parent.equals("linestring")) || open.contains("innerboundaryis")) {
      return;
    }
    Matcher tuples =
        TUPLE.matcher(content.toString().replaceAll("\\s+", " ").replaceAll(" ?, ?", ","));
    while (tuples.find()) {
      tuple(tuples.group().replaceFirst(",$", "").split(",", 4));
    }
    String kind =
        !ring
            ? "LineString"
            : open.contains("outerboundaryis") ? "Polygon outer ring" : "LinearRing";
    finish(kind, ring ? Finds.Ends.CLOSED : Finds.Ends.AS_DRAWN);
  }

  private void tuple(String[] values) {
    if (values.length == 1 && values[0].isEmpty()) {
      return;
    }
    if (values.length < 2 || values.length > 3) {
      throw new BadInputException(
          where
              + ": its coordinates are not longitude,latitude[,height] with a space between points. Save it again from Google Earth.");
    }
    points.add(point(values[1], values[0]));
  }

  private GeoPoint point(String latitude, String longitude) {
    if (Double.isNaN(Angle.decimal(latitude) + Angle.decimal(longitude))) {
      throw new BadInputException(
          Text.format(
              "%s: \"%s\" and \"%s\" are not a latitude and a longitude. Correct them.",
              where, Finds.printable(latitude), Finds.printable(longitude)));
    }
    return finds.point(Angle.decimal(latitude), Angle.decimal(longitude), where);
  }

  private void finish(String kind, Finds.Ends ends) {
    if (points.size() > 1) {
      shapes.add(new Shape(kind, points, ends));
    }
    points = new ArrayList<>();
  }

  private void flush() {
    shapes.forEach(shape -> finds.add(shape.kind(), name, shape.points(), shape.ends()));
    shapes.clear();
    name = "";
  }
}
