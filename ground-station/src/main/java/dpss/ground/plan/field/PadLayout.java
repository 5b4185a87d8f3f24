package dpss.ground.plan.field;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out pads at a site. An aircraft crosses the others' layers over its own pad, so nobody's way
 * may lead over it: neither the perimeter, nor the straight way from another pad to the perimeter.
 *
 * <p>Pad 0 is at the site, and the others follow to its right and left in turn, in a row parallel
 * to the perimeter. Where the perimeter bends into that row, a pad takes the nearest place that
 * keeps every distance.
 */
public final class PadLayout {
  static final double APART_M = 15;
  static final double FROM_PATH_M = 15;
  static final double FROM_WAYS_M = 10;

  /** Places are tried on a lattice. Three steps are a little over 15 m, as pads are rounded. */
  private static final double STEP_M = 5.01;

  /** A step out of the row is as bad as this many along it. */
  private static final int OUT_OF_ROW = 4;

  /** A site this near the path is on neither side of it. */
  private static final double ON_PATH_M = 2;

  private final Perimeter path;
  private final GeoPoint origin;
  private final Offset away;

  /** 1 if the site is to the right of the path, and -1 if to its left. */
  private final int side;

  private final List<Way> ways = new ArrayList<>();

  /** The straight way from a pad to the nearest point of the path, both seen from the origin. */
  private record Way(GeoPoint place, Offset pad, Offset end) {
    double distanceM(Offset other) {
      return other.minus(pad).distanceToLineM(end.minus(pad));
    }
  }

  private PadLayout(Perimeter path, GeoPoint site) {
    this.path = path;
    double nearestM = nearestM(site);
    GeoPoint nearest = path.at(nearestM);
    Offset out = nearest.offsetTo(site);
    boolean onPath = out.lengthM() < ON_PATH_M;
    side = onPath ? outside(path) : sideOf(site, nearestM);
    Offset direction = onPath ? rightOfPath(nearestM).times(side) : out;
    away = direction.times(1 / direction.lengthM());
    origin = out.lengthM() > 3 * STEP_M ? site : nearest.plus(away.times(3 * STEP_M));
  }

  public static List<GeoPoint> at(GeoPoint site, Perimeter path, int aircraft) {
    PadLayout layout = new PadLayout(path, site);
    // The other side of the path is the fire, or beyond the fence: it is used only when the site's
    // own side has no room within twice the length of a row.
    int longestRow = 3 * aircraft + 20;
    layout.fill(aircraft, longestRow, true);
    layout.fill(aircraft, Integer.MAX_VALUE, false);
    return layout.ways.stream().map(Way::place).toList();
  }

  /** Tries places in the order of their cost: the steps along the row, and those out of it. */
  private void fill(int aircraft, int greatestCost, boolean keepSide) {
    for (int cost = 0; cost < greatestCost && ways.size() < aircraft; cost++) {
      for (int out = cost / OUT_OF_ROW; out >= -cost / OUT_OF_ROW; out--) {
        int along = cost - OUT_OF_ROW * Math.abs(out);
        for (int steps : new int[] {along, -along}) {
          if (ways.size() < aircraft) {
            tryPlace(away.toTheRight().times(steps).plus(away.times(out)).times(STEP_M), keepSide);
          }
        }
      }
    }
  }

  private void tryPlace(Offset offset, boolean keepSide) {
    for (Way other : ways) {
      if (other.pad().minus(offset).lengthM() < APART_M || other.distanceM(offset) < FROM_WAYS_M) {
        return;
      }
    }
    GeoPoint exact = origin.plus(offset);
    GeoPoint place = new GeoPoint(rounded(exact.latitude()), rounded(exact.longitude()));
    double nearestM = nearestM(place);
    Offset toPath = place.offsetTo(path.at(nearestM));
    Way way = new Way(place, offset, offset.plus(toPath));
    boolean pastAnEnd = !path.closed() && (nearestM == 0 || nearestM == path.lengthM());
    if (toPath.lengthM() >= FROM_PATH_M
        && (!keepSide || pastAnEnd || sideOf(place, nearestM) == side)
        && ways.stream().allMatch(other -> way.distanceM(other.pad()) >= FROM_WAYS_M)) {
      ways.add(way);
    }
  }

  private double nearestM(GeoPoint place) {
    return path.nearestM(place, 0, path.lengthM());
  }

  private int sideOf(GeoPoint place, double nearestM) {
    return path.at(nearestM).offsetTo(place).dot(rightOfPath(nearestM)) < 0 ? -1 : 1;
  }

  /** At a corner this halves the angle, which tells the sides apart however sharp it is. */
  private Offset rightOfPath(double positionM) {
    Offset before = path.headingAt(roundTheSeam(positionM - 0.01));
    Offset both = before.plus(path.headingAt(roundTheSeam(positionM + 0.01)));
    return both.lengthM() < 1e-6 ? before : both.toTheRight();
  }

  private double roundTheSeam(double positionM) {
    return path.closed() ? (positionM + path.lengthM()) % path.lengthM() : positionM;
  }

  /** The outside is on the right of a path that runs anticlockwise, whose area is positive. */
  private static int outside(Perimeter path) {
    GeoPoint first = path.points().get(0);
    Offset before = new Offset(0, 0);
    double areaM2 = 0;
    for (GeoPoint point : path.points()) {
      Offset here = first.offsetTo(point);
      areaM2 += before.dot(here.toTheRight()) / 2;
      before = here;
    }
    return areaM2 < 0 ? -1 : 1;
  }

  /** To a centimetre, which is what a crew can read out. */
  private static double rounded(double degrees) {
    return Math.round(degrees * 1e7) / 1e7;
  }
}
