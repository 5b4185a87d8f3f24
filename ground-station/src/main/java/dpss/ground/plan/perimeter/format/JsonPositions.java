package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.JsonTree.items;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import java.util.ArrayList;
import java.util.List;

/** Reads the [x, y] arrays of GeoJSON and Esri JSON. */
final class JsonPositions {
  private JsonPositions() {}

  static List<List<GeoPoint>> rings(JsonElement rings, String kind, Findings findings) {
    return items(rings).stream().map(ring -> line(ring, kind, findings)).toList();
  }

  static List<GeoPoint> line(JsonElement positions, String kind, Findings findings) {
    List<GeoPoint> points = new ArrayList<>();
    for (JsonElement position : items(positions)) {
      String where = "point " + (points.size() + 1) + " of a " + kind;
      List<JsonElement> values = items(position);
      double x = JsonTree.number(values, 0);
      double y = JsonTree.number(values, 1);
      if (!Double.isNaN(x + y)) {
        points.add(findings.position(x, y, where));
      } else if (isEmpty(position)
          || (position.isJsonArray()
              && values.stream().limit(2).allMatch(JsonPositions::isEmpty))) {
        points.add(findings.noFix());
      } else {
        throw new BadInputException(
            where + " is not [longitude, latitude]. Export the file again.");
      }
    }
    return points;
  }

  static void addPin(String name, double x, double y, Findings findings) {
    findings.addPin(name, () -> findings.positionOrNoFix(x, y, "a point"));
  }

  static void addPin(String name, JsonElement position, Findings findings) {
    addPin(
        name, JsonTree.number(items(position), 0), JsonTree.number(items(position), 1), findings);
  }

  private static boolean isEmpty(JsonElement value) {
    return value.isJsonNull()
        || (value instanceof JsonPrimitive text
            && text.isString()
            && Angle.isEmpty(text.getAsString()));
  }
}
