package dpss.ground.replay.evidence;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the points of a {@link Coverage} that lie near an aircraft which is off the path. */
public final class PathIndex {
  private static final int[] NO_POINTS = {};

  private final GeoPoint origin;
  private final double reachM;
  private final double stepM;
  private final Offset[] points;

  /** For each square of the plane, the points in it and in the eight around it. */
  private final Map<Cell, int[]> pointsAround = new HashMap<>();

  private record Cell(long east, long north) {}

  /** It finds points as far away as the mission's footprint and corridor reach. */
  PathIndex(Mission mission, Coverage grid) {
    Perimeter path = mission.perimeter();
    reachM =
        Math.max(2 * mission.fleet().footprintM(), mission.flight().corridorM()) + grid.stepM();
    stepM = grid.stepM();
    origin = path.at(0);
    points = new Offset[grid.points()];
    Map<Cell, IntStream.Builder> found = new HashMap<>();
    for (int point = 0; point < points.length; point++) {
      points[point] = origin.offsetTo(path.at(grid.positionM(point)));
      Cell own = cellOf(points[point]);
      for (long east = own.east - 1; east <= own.east + 1; east++) {
        for (long north = own.north - 1; north <= own.north + 1; north++) {
          found.computeIfAbsent(new Cell(east, north), cell -> IntStream.builder()).add(point);
        }
      }
    }
    found.forEach((cell, near) -> pointsAround.put(cell, near.build().toArray()));
  }

  /** Whether the path comes within {@code radiusM} of {@code place}. */
  public boolean anyWithin(GeoPoint place, double radiusM) {
    Offset here = origin.offsetTo(place);
    double withinM = radiusM + stepM / 2;
    for (int point : around(here)) {
      if (points[point].minus(here).lengthM() <= withinM) {
        return true;
      }
    }
    return false;
  }

  /** Gives {@code action} the points within {@code radiusM} of a short line. */
  void forEachNear(GeoPoint from, GeoPoint to, double radiusM, IntConsumer action) {
    Offset start = origin.offsetTo(from);
    Offset line = origin.offsetTo(to).minus(start);
    for (int point : around(start.plus(line.times(0.5)))) {
      if (points[point].minus(start).distanceToLineM(line) <= radiusM) {
        action.accept(point);
      }
    }
  }

  private int[] around(Offset place) {
    return pointsAround.getOrDefault(cellOf(place), NO_POINTS);
  }

  private Cell cellOf(Offset offset) {
    return new Cell(
        (long) Math.floor(offset.eastM() / reachM), (long) Math.floor(offset.northM() / reachM));
  }
}
