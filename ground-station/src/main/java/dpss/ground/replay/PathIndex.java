package dpss.ground.replay;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the points of a {@link Coverage} that lie near an aircraft which is off the path. */
final class PathIndex {
  private final GeoPoint origin;
  private final double reachM;
  private final double stepM;
  private final Offset[] points;
  private final Map<Cell, List<Integer>> cells = new HashMap<>();

  private record Cell(long east, long north) {}

  /** It finds points as far away as the mission's footprint and corridor reach. */
  PathIndex(Mission mission, Coverage grid) {
    Perimeter path = mission.perimeter();
    reachM =
        Math.max(2 * mission.fleet().footprintM(), mission.flight().corridorM()) + grid.stepM();
    stepM = grid.stepM();
    origin = path.at(0);
    points = new Offset[grid.points()];
    for (int point = 0; point < points.length; point++) {
      points[point] = origin.offsetTo(path.at(grid.positionM(point)));
      cells.computeIfAbsent(cellOf(points[point]), cell -> new ArrayList<>()).add(point);
    }
  }

  boolean anyWithin(GeoPoint place, double radiusM) {
    return near(place, place, radiusM + stepM / 2).findAny().isPresent();
  }

  /** The points within {@code radiusM} of a short line. */
  IntStream near(GeoPoint from, GeoPoint to, double radiusM) {
    Offset one = origin.offsetTo(from);
    Offset other = origin.offsetTo(to);
    Cell middle = cellOf(one.plus(other).times(0.5));
    IntStream.Builder found = IntStream.builder();
    for (long east = middle.east - 1; east <= middle.east + 1; east++) {
      for (long north = middle.north - 1; north <= middle.north + 1; north++) {
        for (int point : cells.getOrDefault(new Cell(east, north), List.of())) {
          if (distanceM(points[point], one, other) <= radiusM) {
            found.add(point);
          }
        }
      }
    }
    return found.build();
  }

  /** From a point to the line between two others. */
  static double distanceM(Offset point, Offset from, Offset to) {
    Offset along = to.minus(from);
    double lengthM2 = along.dot(along);
    double share = lengthM2 == 0 ? 0 : point.minus(from).dot(along) / lengthM2;
    return point.minus(from.plus(along.times(Math.max(0, Math.min(1, share))))).lengthM();
  }

  private Cell cellOf(Offset offset) {
    return new Cell(
        (long) Math.floor(offset.eastM() / reachM), (long) Math.floor(offset.northM() / reachM));
  }
}
