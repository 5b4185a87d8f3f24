package dpss.onboard.mission;

import dpss.onboard.geo.CornerSpeeds;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import org.jspecify.annotations.Nullable;

/**
 * The ground of a mission, and the one surface above it from which all layers count. Both are
 * heights above the site, and depend on the place alone, so two aircraft over one spot agree on
 * them whatever their routes. Each answer costs the same anywhere, and is the same on any machine.
 */
public interface Terrain {
  /**
   * The fastest that an aircraft climbs or descends along a route. Each slope is flown both ways,
   * and both autopilots descend at no more than 1.5 m/s unless they are told otherwise.
   */
  double CLIMB_MPS = 1.3;

  /** The ground of a mission that has no elevation model. */
  Terrain LEVEL =
      new Terrain() {
        @Override
        public double groundM(GeoPoint place) {
          return 0;
        }

        @Override
        public double surfaceM(GeoPoint place) {
          return 0;
        }

        @Override
        public double steepestSlope() {
          return 0;
        }
      };

  double groundM(GeoPoint place);

  /** No lower than any ground within the corridor's width of {@code place}. */
  double surfaceM(GeoPoint place);

  /** The most that the surface rises in a metre, in any direction. */
  double steepestSlope();

  /** The site's height in the elevation file's own datum; null without an elevation model. */
  default @Nullable Double siteAmslM() {
    return null;
  }

  /** The room for trees and for the model's errors, which no height error may eat into. */
  default double clearanceM() {
    return 0;
  }

  /**
   * How fast a vehicle can fly each part of {@code path}, round its corners and over its slopes.
   */
  default CornerSpeeds speedsAlong(Perimeter path, double accelerationMps2) {
    return steepestSlope() == 0
        ? CornerSpeeds.of(path, accelerationMps2)
        : CornerSpeeds.of(path, accelerationMps2, this::surfaceM, CLIMB_MPS);
  }
}
