package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.JsonTree.items;
import static dpss.ground.plan.perimeter.format.JsonTree.member;
import static dpss.ground.plan.perimeter.format.JsonTree.text;

import com.google.gson.JsonElement;
import dpss.ground.plan.perimeter.collect.Findings;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines, polygons and points of a GeoJSON file. */
final class GeoJsonReader {
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon)");

  private final Findings findings;

  GeoJsonReader(Findings findings) {
    this.findings = findings;
  }

  static boolean isGeoJson(JsonElement root) {
    return TYPE.matcher(text(member(root, "type"))).matches();
  }

  /** {@code name} is that of the feature that {@code node} is in. */
  void read(JsonElement node, String name) {
    findings.declare(systemOf(member(node, "crs")));
    JsonElement coordinates = member(node, "coordinates");
    List<JsonElement> parts = items(coordinates);
    switch (text(member(node, "type")).toLowerCase(Locale.ROOT)) {
      case "featurecollection" ->
          items(member(node, "features")).forEach(feature -> read(feature, ""));
      case "feature" -> read(member(node, "geometry"), JsonTree.nameIn(member(node, "properties")));
      case "geometrycollection" ->
          items(member(node, "geometries")).forEach(geometry -> read(geometry, name));
      case "point" -> JsonPositions.addPin(name, coordinates, findings);
      case "multipoint" -> parts.forEach(part -> JsonPositions.addPin(name, part, findings));
      case "linestring" -> addLine("LineString", name, coordinates);
      case "polygon" -> addPolygon("Polygon", name, coordinates);
      case "multilinestring" -> {
        for (int part = 0; part < parts.size(); part++) {
          addLine("MultiLineString part " + (part + 1), name, parts.get(part));
        }
      }
      case "multipolygon" -> {
        for (int part = 0; part < parts.size(); part++) {
          addPolygon("MultiPolygon part " + (part + 1), name, parts.get(part));
        }
      }
      default -> items(node).forEach(item -> read(item, name));
    }
  }

  /** In the forms of GeoJSON 2008 and of its drafts: a name, a number, or a link that has one. */
  private static String systemOf(JsonElement crs) {
    double code = JsonTree.number(member(crs, "properties", "code"));
    String link = text(member(crs, "properties", "href"));
    return Stream.of(
            text(member(crs, "properties", "name")),
            text(crs),
            Double.isNaN(code) ? "" : "EPSG:" + (int) code,
            link.toLowerCase(Locale.ROOT).contains("epsg") ? link : "")
        .filter(system -> !system.isBlank())
        .findFirst()
        .orElse("");
  }

  private void addLine(String kind, String name, JsonElement positions) {
    findings.add(kind, name, JsonPositions.line(positions, kind, findings), Findings.Ends.AS_DRAWN);
  }

  private void addPolygon(String kind, String name, JsonElement rings) {
    findings.addPolygon(kind, name, JsonPositions.rings(rings, kind, findings));
  }
}
