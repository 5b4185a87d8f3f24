package dpss.ground.plan.perimeter.format;

import static dpss.ground.plan.perimeter.format.JsonTree.items;
import static dpss.ground.plan.perimeter.format.JsonTree.member;
import static dpss.ground.plan.perimeter.format.JsonTree.number;
import static dpss.ground.plan.perimeter.format.JsonTree.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The waypoints, outlines and fence polygons of a QGroundControl plan. */
final class PlanReader {
  private final Findings findings;
  private final List<GeoPoint> waypoints = new ArrayList<>();

  PlanReader(Findings findings) {
    this.findings = findings;
  }

  static boolean isPlan(JsonElement root) {
    return text(member(root, "fileType")).equalsIgnoreCase("Plan");
  }

  void read(JsonElement root) {
    items(member(root, "mission", "items")).forEach(this::item);
    findings.add(Waypoints.KIND, "", waypoints, Findings.Ends.OPEN);
    shape("fence polygon", member(root, "geoFence", "polygon"), Findings.Ends.CLOSED);
    items(member(root, "geoFence", "circles")).forEach(circle -> findings.leaveOut("circle"));
    for (JsonElement fence : items(member(root, "geoFence", "polygons"))) {
      boolean excludes = member(fence, "inclusion").equals(new JsonPrimitive(false));
      shape(
          (excludes ? "exclusion" : "inclusion") + " fence polygon",
          member(fence, "polygon"),
          Findings.Ends.CLOSED);
    }
  }

  private void item(JsonElement item) {
    String pattern = Text.printable(text(member(item, "complexItemType")));
    shape(pattern + " outline", member(item, "polygon"), Findings.Ends.CLOSED);
    shape(pattern + " centre line", member(item, "polyline"), Findings.Ends.AS_DRAWN);
    items(member(item, "TransectStyleComplexItem", "Items")).forEach(this::item);
    // Older plans have the position in a member of its own.
    List<JsonElement> coordinate = items(member(item, "coordinate"));
    List<JsonElement> parameters = items(member(item, "params"));
    double latitude = coordinate.isEmpty() ? number(parameters, 4) : number(coordinate, 0);
    double longitude = coordinate.isEmpty() ? number(parameters, 5) : number(coordinate, 1);
    String where = "waypoint " + (waypoints.size() + 1);
    int command = (int) number(member(item, "command"));
    int frame = (int) number(member(item, "frame"));
    Waypoints.vertex(command, frame, latitude, longitude, where, findings)
        .ifPresent(waypoints::add);
  }

  private void shape(String kind, JsonElement vertices, Findings.Ends ends) {
    List<GeoPoint> points = new ArrayList<>();
    for (JsonElement vertex : items(vertices)) {
      String where = "point " + (points.size() + 1) + " of the " + kind;
      if (Double.isNaN(number(items(vertex), 0) + number(items(vertex), 1))) {
        throw new BadInputException(where + " is not [latitude, longitude]. Save the plan again.");
      }
      points.add(findings.point(number(items(vertex), 0), number(items(vertex), 1), where));
    }
    findings.add(kind, "", points, ends);
  }
}
