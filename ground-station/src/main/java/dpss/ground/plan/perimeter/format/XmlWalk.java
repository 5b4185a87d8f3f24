package dpss.ground.plan.perimeter.format;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through XML without expanding or fetching anything. Namespaces and letter case are ignored,
 * as users' files get them wrong.
 */
final class XmlWalk {
  private final XMLStreamReader in;
  private final Deque<String> open = new ArrayDeque<>();
  private final StringBuilder content = new StringBuilder();
  private int line;

  /** Tags come in lower case, without a prefix. */
  interface Handler {
    void start(String tag, XmlWalk at);

    void end(String tag, XmlWalk at);

    void finish();
  }

  private XmlWalk(XMLStreamReader in) {
    this.in = in;
  }

  static void walk(String text, Function<String, Handler> handlerOfRoot) {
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
          "it has a DOCTYPE, which could define or fetch entities; no format that dpss reads needs one. Delete that declaration.");
    }
    try {
      new XmlWalk(factory.createXMLStreamReader(new StringReader(text))).run(handlerOfRoot);
    } catch (XMLStreamException e) {
      String place = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
      throw new BadInputException(
          "it is not well-formed XML" + place + ". Correct it there, or export it again.", e);
    }
  }

  /** Past the comments and instructions that may come first. */
  private static int firstElement(String text) {
    int at = text.indexOf('<');
    while (at >= 0 && (text.startsWith("<?", at) || text.startsWith("<!", at))) {
      String closing = text.startsWith("<?", at) ? "?>" : ">";
      int end = text.indexOf(text.startsWith("<!--", at) ? "-->" : closing, at);
      at = end < 0 ? -1 : text.indexOf('<', end);
    }
    return at < 0 ? text.length() : at;
  }

  private void run(Function<String, Handler> handlerOfRoot) throws XMLStreamException {
    in.nextTag();
    Handler handler = handlerOfRoot.apply(tag());
    take(in.getEventType(), handler);
    while (in.hasNext()) {
      take(in.next(), handler);
    }
    handler.finish();
  }

  private void take(int event, Handler handler) {
    if (event == XMLStreamConstants.START_ELEMENT) {
      line = in.getLocation().getLineNumber();
      open.push(tag());
      Reading.requireShallow(open.size());
      content.setLength(0);
      handler.start(open.element(), this);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      handler.end(open.pop(), this);
    } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
      content.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
    }
  }

  private String tag() {
    String tag = in.getLocalName();
    return tag.substring(tag.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  /** Of the element that starts; empty if it has none. */
  String attribute(String name) {
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (in.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return in.getAttributeValue(i);
      }
    }
    return "";
  }

  /** The text of the element that ends. */
  String content() {
    return content.toString();
  }

  /** Of the element that ends. */
  String parent() {
    return requireNonNullElse(open.peek(), "");
  }

  boolean isInside(String tag) {
    return open.contains(tag);
  }

  String where() {
    return "line " + line;
  }

  GeoPoint placeInAttributes(Findings findings) {
    return place(attribute("lat"), attribute("lon"), findings);
  }

  GeoPoint place(String latitude, String longitude, Findings findings) {
    if (Angle.isEmpty(latitude) && Angle.isEmpty(longitude)) {
      return findings.noFix();
    }
    if (Double.isNaN(Angle.decimal(latitude) + Angle.decimal(longitude))) {
      throw new BadInputException(
          Text.format(
              "%s: \"%s\" and \"%s\" are not a latitude and a longitude. Correct them.",
              where(), Text.printable(latitude), Text.printable(longitude)));
    }
    return findings.point(Angle.decimal(latitude), Angle.decimal(longitude), where());
  }
}
