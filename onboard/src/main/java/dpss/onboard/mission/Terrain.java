package dpss.onboard.mission;

import dpss.onboard.geo.GeoPoint;

/**
 * The ground of a mission, and the one surface above it from which all layers count. Both are
 * heights above the site, and depend on the place alone, so two aircraft over one spot agree on
 * them whatever their routes. Each answer costs the same anywhere, and is the same on any machine.
 */
public interface Terrain {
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
}
