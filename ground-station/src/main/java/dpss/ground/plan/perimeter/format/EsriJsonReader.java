package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.JsonTree.items;
import static dpss.ground.plan.perimeter.format.JsonTree.member;
import static dpss.ground.plan.perimeter.format.JsonTree.number;
import static dpss.ground.plan.perimeter.format.JsonTree.text;

import com.google.gson.JsonElement;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import java.util.List;
import java.util.stream.Stream;

/** The JSON of ArcGIS: a geometry, a feature, a query's answer, or the layers of a web map. */
final class EsriJsonReader {
  private static final List<String> HOLDERS =
      List.of(
          "operationalLayers",
          "featureCollection",
          "layers",
          "featureSet",
          "results",
          "features",
          "feature",
          "geometries",
          "geometry");

  private final Findings findings;

  EsriJsonReader(Findings findings) {
    this.findings = findings;
  }

  /** {@code outerName} is that of the feature that {@code node} is in. */
  void read(JsonElement node, String outerName) {
    items(node).forEach(item -> read(item, outerName));
    if (!node.isJsonObject()) {
      return;
    }
    if (Stream.of("curveRings", "curvePaths").anyMatch(key -> member(node, key).isJsonArray())) {
      throw new BadInputException(
          "it has true curves. Ask the server again with returnTrueCurves=false.");
    }
    if (member(node, "transform", "originPosition").isJsonPrimitive()) {
      throw new BadInputException(
          "its coordinates are quantized for a screen. Ask the server again without quantizationParameters.");
    }
    findings.declare(systemOf(member(node, "spatialReference")));
    JsonElement attributes = member(node, "attributes");
    String name = attributes.isJsonObject() ? JsonTree.nameIn(attributes) : outerName;
    readGeometry(node, name);
    HOLDERS.forEach(holder -> read(member(node, holder), name));
  }

  private void readGeometry(JsonElement node, String name) {
    findings.addPolygon(
        "polygon", name, JsonPositions.rings(member(node, "rings"), "ring", findings));
    for (List<GeoPoint> path : JsonPositions.rings(member(node, "paths"), "path", findings)) {
      findings.add("path", name, path, Findings.Ends.AS_DRAWN);
    }
    items(member(node, "points")).forEach(point -> JsonPositions.addPin(name, point, findings));
    if (node.getAsJsonObject().has("x")) {
      JsonPositions.addPin(name, number(member(node, "x")), number(member(node, "y")), findings);
    }
  }

  /** "latestWkid" is EPSG's number, where "wkid" may be an older one of Esri's. */
  private static String systemOf(JsonElement reference) {
    return Stream.of("latestWkid", "wkid")
        .map(key -> number(member(reference, key)))
        .filter(code -> code > 0)
        .map(code -> "EPSG:" + code.intValue())
        .findFirst()
        .orElse(text(member(reference, "wkt")));
  }
}
