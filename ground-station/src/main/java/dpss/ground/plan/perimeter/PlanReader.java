package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.JsonTree.items;
import static dpss.ground.plan.perimeter.JsonTree.member;
import static dpss.ground.plan.perimeter.JsonTree.number;
import static dpss.ground.plan.perimeter.JsonTree.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import java.util.ArrayList;
import java.util.List;

/** The waypoints, outlines and fence polygons of a QGroundControl plan. */
final class PlanReader {
  private final Finds finds;
  private final List<GeoPoint> waypoints = new ArrayList<>();

  PlanReader(Finds finds) {
    this.finds = finds;
  }

  static boolean isPlan(JsonElement root) {
    return text(member(root, "fileType")).equalsIgnoreCase("Plan");
  }

  void read(JsonElement root) {
    items(member(root, "mission", "items")).forEach(this::item);
    finds.add(Waypoints.KIND, "", waypoints, Finds.Ends.OPEN);
    shape("fence polygon", member(root, "geoFence", "polygon"), Finds.Ends.CLOSED);
    items(member(root, "geoFence", "circles")).forEach(circle -> finds.leaveOut("circle"));
    for (JsonElement fence : items(member(root, "geoFence", "polygons"))) {
      boolean excludes = member(fence, "inclusion").equals(new JsonPrimitive(false));
      shape(
          (excludes ? "exclusion" : "inclusion") + " fence polygon",
          member(fence, "polygon"),
          Finds.Ends.CLOSED);
    }
  }

  private void item(JsonElement item) {
    String pattern = Finds.printable(text(member(item, "complexItemType")));
    shape(pattern + " outline", member(item, "polygon"), Finds.Ends.CLOSED);
    shape(pattern + " centre line", member(item, "polyline"), Finds.Ends.AS_DRAWN);
    items(member(item, "TransectStyleComplexItem", "Items")).forEach(this::item);
    // Older plans have the position in a member of its own.
    List<JsonElement> coordinate = items(member(item, "coordinate"));
    List<JsonElement> parameters = items(member(item, "params"));
    double latitude = coordinate.isEmpty() ? number(parameters, 4) : number(coordinate, 0);
    double longitude = coordinate.isEmpty() ? number(parameters, 5) : number(coordinate, 1);
    String where = "waypoint " + (waypoints.size() + 1);
    int command = (int) number(member(item, "command"));
    int frame = (int) number(member(item, "frame"));
    Waypoints.vertex(command, frame, latitude, longitude, where, finds).ifPresent(waypoints::add);
  }

  private void shape(String kind, JsonElement vertices, Finds.Ends ends) {
    List<GeoPoint> points = new ArrayList<>();
    for (JsonElement vertex : items(vertices)) {
      String where = "point " + (points.size() + 1) + " of the " + kind;
      if (Double.isNaN(number(items(vertex), 0) + number(items(vertex), 1))) {
        throw new BadInputException(where + " is not [latitude, longitude]. Save the plan again.");
      }
      points.add(finds.point(number(items(vertex), 0), number(items(vertex), 1), where));
    }
    finds.add(kind, "", points, ends);
  }
}
