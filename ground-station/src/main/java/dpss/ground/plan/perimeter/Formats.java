package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.JsonTree.items;
import static dpss.ground.plan.perimeter.JsonTree.member;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonElement;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.TextFiles;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format by its content, and hands it to that format's reader. */
final class Formats {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("(?i)^<\\?xml[^>]*encoding=[\"']((?:iso-8859|windows-125)[\\w-]*)[\"']");

  private Formats() {}

  /**
   * @param beside the file of the same name with another extension, such as "prj", if there is one
   * @param depth how many archives it is in
   */
  static Finds read(
      byte[] bytes, Function<String, Optional<byte[]>> beside, Reading reading, int depth) {
    Finds finds = new Finds(reading);
    if (Archive.isZip(bytes)) {
      Archive.read(bytes, finds, depth + 1);
    } else if (ShapefileReader.isShapefile(bytes)) {
      new ShapefileReader(finds).read(bytes, beside);
    } else if (Sqlite.isDatabase(bytes)) {
      new GeoPackageReader(finds).read(bytes);
    } else {
      readText(decode(bytes), finds);
    }
    finds.finish();
    return finds;
  }

  private static void readText(String text, Finds finds) {
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw new BadInputException("it is empty. Check that it was saved whole.");
    } else if (start.startsWith("<")) {
      XmlWalk.walk(
          start, root -> root.equals("osm") ? new OsmXmlReader(finds) : new KmlGpxReader(finds));
    } else if (start.startsWith("{") || start.matches("(?s)\\[\\s*[{\\[].*")) {
      readJson(JsonTree.parse(text), finds);
    } else if (WplReader.isWpl(text)) {
      new WplReader(finds).read(text);
    } else if (WktReader.holdsThePerimeter(text, finds.reading())) {
      new WktReader(finds).read(text);
    } else {
      new TableReader(finds, text).read();
    }
  }

  private static void readJson(JsonElement root, Finds finds) {
    if (root.isJsonArray()) {
      items(root).forEach(item -> readJson(item, finds));
    } else if (PlanReader.isPlan(root)) {
      new PlanReader(finds).read(root);
    } else if (member(root, "elements").isJsonArray()) {
      OverpassReader.read(root, finds);
    } else if (GeoJsonReader.isGeoJson(root)) {
      new GeoJsonReader(finds).read(root, "");
    } else {
      new EsriJsonReader(finds).read(root, "");
    }
  }

  /** XML may name its code page, which then decides the letters of its names. */
  private static String decode(byte[] bytes) {
    Matcher declared =
        DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 100), ISO_8859_1));
    boolean known = declared.find() && Charset.isSupported(declared.group(1));
    return known ? new String(bytes, Charset.forName(declared.group(1))) : TextFiles.decode(bytes);
  }
}
