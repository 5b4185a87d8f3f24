package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.JsonTree.items;
import static dpss.ground.plan.perimeter.JsonTree.member;
import static dpss.ground.plan.perimeter.JsonTree.number;
import static dpss.ground.plan.perimeter.JsonTree.text;

import com.google.gson.JsonElement;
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

  private final Finds finds;

  EsriJsonReader(Finds finds) {
    this.finds = finds;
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
    finds.declare(systemOf(member(node, "spatialReference")));
    JsonElement attributes = member(node, "attributes");
    String name = attributes.isJsonObject() ? Names.among(attributes) : outerName;
    readGeometry(node, name);
    HOLDERS.forEach(holder -> read(member(node, holder), name));
  }

  private void readGeometry(JsonElement node, String name) {
    finds.addPolygon("polygon", name, JsonPositions.rings(member(node, "rings"), "ring", finds));
    for (List<GeoPoint> path : JsonPositions.rings(member(node, "paths"), "path", finds)) {
      finds.add("path", name, path, Finds.Ends.AS_DRAWN);
    }
    items(member(node, "points")).forEach(point -> JsonPositions.addPin(point, finds));
    if (node.getAsJsonObject().has("x")) {
      JsonPositions.addPin(number(member(node, "x")), number(member(node, "y")), finds);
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
