package dpss.ground.report.page;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import java.util.Arrays;

/**
 * The plane on which the pages draw: metres east and north of the perimeter's first point. Points
 * go to a page as plain arrays, which take a third of the room of objects.
 */
record PagePlane(GeoPoint origin) {
  /** East and north. */
  double[] point(GeoPoint place) {
    Offset offset = origin.offsetTo(place);
    return rounded(offset.eastM(), offset.northM());
  }

  /** To a hundredth, which is finer than any screen. */
  static double[] rounded(double... values) {
    return Arrays.stream(values).map(value -> Math.round(value * 100) / 100.0).toArray();
  }
}
