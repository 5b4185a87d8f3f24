package dpss.ground.plan;

import dpss.ground.plan.perimeter.Candidate;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LineString;

/**
 * What {@code dpss init} may do to a perimeter. Zero or null leaves that step out.
 *
 * @param simplifyM how far the new line may be from the old
 * @param standOffM the least distance to keep outside a closed one, also after simplifying
 * @param smoothM the least radius of a turn round a closed one, and so also a stand-off
 * @param startAt where a closed one begins: metres along it, or "latitude,longitude"
 */
public record Reshaping(
    double simplifyM, double standOffM, double smoothM, boolean reverse, @Nullable String startAt) {
  private static final double MAX_M = 100_000;

  /** How far the chords of a smoothed turn may leave its arc, as a share of the radius. */
  private static final double ARC_TOLERANCE = 1 / 30.0;

  private static final Pattern START =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:\\s*,\\s*(-?\\d+\\.\\d+))?");

  public Reshaping {
    if (!Stream.of(simplifyM, standOffM, smoothM)
        .allMatch(metres -> metres >= 0 && metres <= MAX_M)) {
      throw new BadInputException(
          "--simplify, --stand-off and --smooth take metres, from 0 to 100000.");
    }
  }

  /** The {@code --smooth} that leaves no fold within the reach of a sensor of this range. */
  static double smoothingForM(double rangeM) {
    return Math.max(30, 10 * Math.ceil(2 * rangeM / 10));
  }

  /** Whether the line moves, and not just its start or its direction. */
  public boolean redraws() {
    return simplifyM + standOffM + smoothM > 0;
  }

  public Candidate apply(Candidate drawn) {
    if (!drawn.closed() && (standOffM + smoothM > 0 || startAt != null)) {
      throw new BadInputException(
          "--stand-off, --smooth and --start-at need a closed perimeter, and this one is open. Add --close, or leave them out.");
    }
    Candidate shaped = redraws() ? drawn.withPoints(redraw(drawn)) : drawn;
    if (reverse) {
      List<GeoPoint> points = new ArrayList<>(shaped.points());
      Collections.reverse(shaped.closed() ? points.subList(1, points.size()) : points);
      shaped = shaped.withPoints(points);
    }
    return startAt == null
        ? shaped
        : shaped.withPoints(startingAt(shaped.points(), startM(shaped, startAt)));
  }

  private List<GeoPoint> redraw(Candidate drawn) {
    Plane plane = new Plane(drawn.points());
    LineString line = plane.line(drawn.points(), drawn.closed());
    if (standOffM + smoothM == 0) {
      List<GeoPoint> points = plane.points(Plane.simplified(line, simplifyM));
      if (points.size() < (drawn.closed() ? 3 : 2)) {
        throw new BadInputException(
            "--simplify leaves nothing of this perimeter. Give a smaller tolerance.");
      }
      return points;
    }
    // Half the tolerance is spent before and half after, and the distance makes up for both.
    double toleranceM = Math.max(simplifyM, smoothM * ARC_TOLERANCE);
    LineString simple = Plane.simplified(line, toleranceM / 2);
    double distanceM = Math.max(standOffM, smoothM) + toleranceM;
    LineString outside =
        smoothM == 0
            ? Plane.around(simple, distanceM).getExteriorRing()
            : Plane.rolledRound(simple, distanceM, smoothM);
    boolean sameWayRound =
        line.getNumPoints() < 4
            || Orientation.isCCWArea(line.getCoordinates())
                == Orientation.isCCWArea(outside.getCoordinates());
    List<GeoPoint> points =
        plane.points(Plane.simplified(sameWayRound ? outside : outside.reverse(), toleranceM / 2));
    Perimeter path = Perimeter.of(points, true);
    return startingAt(points, path.nearestM(drawn.points().get(0), 0, path.lengthM()));
  }

  private static double startM(Candidate shaped, String startAt) {
    Matcher parts = START.matcher(startAt.strip());
    Perimeter path = Perimeter.of(shaped.points(), true);
    if (parts.matches()) {
      double first = Double.parseDouble(parts.group(1));
      if (parts.group(2) != null && Math.abs(first) <= 90) {
        return path.nearestM(
            new GeoPoint(first, Double.parseDouble(parts.group(2))), 0, path.lengthM());
      }
      if (parts.group(2) == null && path.span().contains(first)) {
        return first;
      }
    }
    throw new BadInputException(
        Text.format(
            "--start-at takes metres along the perimeter, from 0 to %.0f, or a place near it such as 47.3977,8.5456.",
            path.lengthM()));
  }

  /**
   * The same ring from {@code startM} on; a point is added there unless one is within half a metre.
   */
  private static List<GeoPoint> startingAt(List<GeoPoint> ring, double startM) {
    int next = 0;
    double nextM = 0;
    while (next < ring.size() && nextM < startM - 0.5) {
      nextM += ring.get(next).distanceM(ring.get((next + 1) % ring.size()));
      next++;
    }
    List<GeoPoint> points = new ArrayList<>(ring);
    Collections.rotate(points, -next);
    if (nextM > startM + 0.5) {
      points.add(0, Plane.rounded(Perimeter.of(ring, true).at(startM)));
    }
    return points;
  }
}
