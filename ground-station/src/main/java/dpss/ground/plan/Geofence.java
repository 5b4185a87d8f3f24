package dpss.ground.plan;

import static dpss.ground.plan.perimeter.FenceCommands.EXCLUSION_VERTEX;
import static dpss.ground.plan.perimeter.FenceCommands.INCLUSION_VERTEX;
import static java.util.stream.Collectors.joining;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The corridor as a fence that the autopilot enforces by itself.
 *
 * @param keepOut the inside of a closed perimeter, beyond the corridor
 * @param slackM how much wider than asked it may be, to keep its points few
 */
public record Geofence(List<GeoPoint> keepIn, List<List<GeoPoint>> keepOut, double slackM) {
  /** What ArduPilot can store on any board. */
  private static final int MAX_POINTS = 70;

  /** It holds every point within {@code widthM} of the path. */
  public static Geofence around(Perimeter path, double widthM) {
    Plane plane = new Plane(path.points());
    LineString line = plane.line(path.points(), path.closed());
    for (double toleranceM = widthM / 20; ; toleranceM *= 1.3) {
      Polygon corridor = Plane.around(Plane.simplified(line, toleranceM), widthM + 2 * toleranceM);
      Polygon fence = (Polygon) TopologyPreservingSimplifier.simplify(corridor, toleranceM);
      if (fence.getNumPoints() <= MAX_POINTS) {
        List<List<GeoPoint>> holes =
            IntStream.range(0, fence.getNumInteriorRing())
                .mapToObj(i -> plane.points(fence.getInteriorRingN(i)))
                .toList();
        return new Geofence(plane.points(fence.getExteriorRing()), holes, 4 * toleranceM);
      }
    }
  }

  /** As Mission Planner and MAVProxy load a fence. */
  public String asWaypoints() {
    List<String> rows = new ArrayList<>(List.of("QGC WPL 110"));
    addRows(rows, INCLUSION_VERTEX, keepIn);
    keepOut.forEach(hole -> addRows(rows, EXCLUSION_VERTEX, hole));
    return String.join("\n", rows) + "\n";
  }

  private static void addRows(List<String> rows, int command, List<GeoPoint> polygon) {
    for (GeoPoint point : polygon) {
      rows.add(
          Text.format(
              "%d\t0\t0\t%d\t%d\t0\t0\t0\t%.8f\t%.8f\t0\t0",
              rows.size() - 1, command, polygon.size(), point.latitude(), point.longitude()));
    }
  }

  /** As a QGroundControl plan with no mission. Its member names are not of our own style. */
  public String asPlan() {
    String polygons =
        Stream.concat(
                Stream.of(polygon(true, keepIn)),
                keepOut.stream().map(hole -> polygon(false, hole)))
            .collect(joining(",\n"));
    return Text.format(
        """
        {
          "fileType": "Plan", "version": 1, "groundStation": "dpss",
          "mission": {"version": 2, "firmwareType": 0, "vehicleType": 2, "items": [], "plannedHomePosition": [%.8f, %.8f, 0]},
          "rallyPoints": {"version": 2, "points": []},
          "geoFence": {"version": 2, "circles": [], "polygons": [
        %s
          ]}
        }
        """,
        keepIn.get(0).latitude(), keepIn.get(0).longitude(), polygons);
  }

  private static String polygon(boolean inclusion, List<GeoPoint> points) {
    String vertices =
        Json.write(
            points.stream().map(point -> List.of(point.latitude(), point.longitude())).toList());
    return Text.format(
        "    {\"version\": 1, \"inclusion\": %b, \"polygon\": %s}", inclusion, vertices);
  }
}
