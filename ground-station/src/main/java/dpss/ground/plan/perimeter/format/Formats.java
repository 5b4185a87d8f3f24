package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.JsonTree.items;
import static dpss.ground.plan.perimeter.format.JsonTree.member;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonElement;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.ground.plan.perimeter.table.TableReader;
import dpss.ground.plan.perimeter.table.WktReader;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.TextFiles;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format by its content, and hands it to that format's reader. */
public final class Formats {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("(?i)^<\\?xml[^>]*encoding=[\"']((?:iso-8859|windows-125)[\\w-]*)[\"']");

  private static final String CONVERT =
      "Convert it with: ogr2ogr -t_srs EPSG:4326 perimeter.geojson FILE";
  private static final Pattern JSON_START = Pattern.compile("\\{|\\[\\s*[{\\[]");

  private Formats() {}

  /** {@code beside} gives the file of the same name with another extension, such as "prj". */
  public static Findings read(
      byte[] bytes, Function<String, Optional<byte[]>> beside, Reading reading) {
    return readInArchives(bytes, beside, reading, 0);
  }

  /** The same for a file that lies {@code depth} archives deep. */
  static Findings readInArchives(
      byte[] bytes, Function<String, Optional<byte[]>> beside, Reading reading, int depth) {
    Findings findings = new Findings(reading);
    if (Archive.isZip(bytes)) {
      Archive.read(bytes, findings, depth + 1);
    } else if (ShapefileReader.isShapefile(bytes)) {
      new ShapefileReader(findings).read(bytes, beside);
    } else if (Sqlite.isDatabase(bytes)) {
      new GeoPackageReader(findings).read(bytes);
    } else {
      readText(decode(bytes), findings);
    }
    findings.finish();
    return findings;
  }

  private static void readText(String text, Findings findings) {
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw new BadInputException("it is empty. Check that it was saved whole.");
    } else if (start.startsWith("<")) {
      XmlWalk.walk(start, root -> xmlReader(root, start, findings));
    } else if (JSON_START.matcher(start).lookingAt()) {
      readJson(JsonTree.parse(text), findings);
    } else if (WplReader.isWpl(text)) {
      new WplReader(findings).read(text);
    } else if (WktReader.holdsThePerimeter(text, findings.reading())) {
      new WktReader(findings).read(text);
    } else {
      new TableReader(findings, text).read();
    }
  }

  private static XmlWalk.Handler xmlReader(String root, String text, Findings findings) {
    if (root.equals("osm")) {
      return new OsmXmlReader(findings);
    }
    // GML has KML's tags, but its own systems and order of axes.
    if (!root.equals("kml") && !root.equals("gpx") && text.contains("opengis.net/gml")) {
      throw new BadInputException("it is GML, which dpss does not read. " + CONVERT);
    }
    return new KmlGpxReader(findings);
  }

  private static void readJson(JsonElement root, Findings findings) {
    if (root.isJsonArray()) {
      items(root).forEach(item -> readJson(item, findings));
    } else if (PlanReader.isPlan(root)) {
      new PlanReader(findings).read(root);
    } else if (member(root, "elements").isJsonArray()) {
      OverpassReader.read(root, findings);
    } else if (JsonTree.text(member(root, "type")).equalsIgnoreCase("Topology")) {
      throw new BadInputException("it is TopoJSON, which dpss does not read. " + CONVERT);
    } else if (GeoJsonReader.isGeoJson(root)) {
      new GeoJsonReader(findings).read(root, "");
    } else {
      new EsriJsonReader(findings).read(root, "");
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
