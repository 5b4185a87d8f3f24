package dpss.ground.plan;

import static dpss.ground.plan.perimeter.format.FenceCommands.INCLUSION_VERTEX;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * A fence that the autopilot enforces by itself. It holds the perimeter, the pads and every
 * straight line between them, and so each route and the autopilot's own way home. It has no hole,
 * which would bar that way.
 *
 * @param home where a ground control program is to show the aircraft
 * @param widthM the least distance from any of that to the fence
 * @param slackM how much further it may be, to keep its points few
 */
public record Geofence(List<GeoPoint> keepIn, GeoPoint home, double widthM, double slackM) {
  /** PX4 stores 64 items, of which its older releases take one for a count. ArduPilot stores 70. */
  private static final int MAX_POINTS = 63;

  /** Our own failsafe should act before the autopilot's. */
  private static final double BEYOND_CORRIDOR_M = 10;

  /** A line with more points is too slow to sweep, and would not fit in the end. */
  private static final int MAX_LINE_POINTS = 200;

  private static final int WAYPOINT = 16;

  public static Geofence of(Mission mission) {
    Launch launch = mission.launch();
    return around(
        mission.perimeter(),
        launch == null ? List.of() : launch.pads(),
        mission.flight().corridorM() + BEYOND_CORRIDOR_M);
  }

  static Geofence around(Perimeter path, List<GeoPoint> pads, double widthM) {
    Plane plane = new Plane(path.points());
    LineString line = plane.line(path.points(), path.closed());
    // A line needs two points, and there may be only one pad.
    List<GeoPoint> site = Stream.concat(pads.stream(), pads.stream().limit(1)).toList();
    Coordinate[] flatPads = plane.line(site, false).getCoordinates();
    for (double toleranceM = widthM / 20; ; toleranceM *= 1.3) {
      LineString coarse = Plane.simplified(line, toleranceM);
      if (coarse.getNumPoints() > MAX_LINE_POINTS) {
        continue;
      }
      Polygon wide = Plane.around(swept(coarse, flatPads), widthM + 2 * toleranceM);
      Polygon filled = wide.getFactory().createPolygon(wide.getExteriorRing().getCoordinates());
      Polygon fence = (Polygon) TopologyPreservingSimplifier.simplify(filled, toleranceM);
      List<GeoPoint> points = plane.points(fence.getExteriorRing());
      if (points.size() <= MAX_POINTS) {
        GeoPoint home = (pads.isEmpty() ? path.points() : pads).get(0);
        return new Geofence(points, home, widthM, 4 * toleranceM + 0.02 * widthM);
      }
    }
  }

  /** All that lies on a straight way from the line to a pad. */
  private static Geometry swept(LineString line, Coordinate[] pads) {
    if (pads.length == 0) {
      return line;
    }
    List<Geometry> fans = new ArrayList<>();
    for (int edge = 1; edge < line.getNumPoints(); edge++) {
      Coordinate[] corners =
          Stream.concat(
                  Stream.of(pads),
                  Stream.of(line.getCoordinateN(edge - 1), line.getCoordinateN(edge)))
              .toArray(Coordinate[]::new);
      fans.add(new ConvexHull(corners, line.getFactory()).getConvexHull());
    }
    // Overlapping shapes take far longer to widen than their union does.
    return OverlayNGRobust.union(fans);
  }

  /** As Mission Planner loads a fence. It takes the first row for home, and drops it. */
  public String asWaypoints() {
    List<String> rows = new ArrayList<>(List.of("QGC WPL 110", row(0, WAYPOINT, 0, home)));
    for (GeoPoint point : keepIn) {
      rows.add(row(rows.size() - 1, INCLUSION_VERTEX, keepIn.size(), point));
    }
    return String.join("\n", rows) + "\n";
  }

  private static String row(int index, int command, int vertices, GeoPoint point) {
    return Text.format(
        "%d\t%d\t0\t%d\t%d\t0\t0\t0\t%.8f\t%.8f\t0\t1",
        index, index == 0 ? 1 : 0, command, vertices, point.latitude(), point.longitude());
  }

  /** As a QGroundControl plan with no mission. Its member names are not of our own style. */
  public String asPlan() {
    String vertices =
        Json.write(
            keepIn.stream().map(point -> List.of(point.latitude(), point.longitude())).toList());
    return Text.format(
        """
        {
          "fileType": "Plan", "version": 1, "groundStation": "dpss",
          "mission": {"version": 2, "firmwareType": 0, "vehicleType": 2, "items": [], "plannedHomePosition": [%.8f, %.8f, 0]},
          "rallyPoints": {"version": 2, "points": []},
          "geoFence": {"version": 2, "circles": [], "polygons": [
            {"version": 1, "inclusion": true, "polygon": %s}
          ]}
        }
        """,
        home.latitude(), home.longitude(), vertices);
  }
}
