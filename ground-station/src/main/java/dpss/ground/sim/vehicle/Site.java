package dpss.ground.sim.vehicle;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Terrain;

/** The one plane on which all aircraft of a whole flight move, and the ground under it. */
public final class Site {
  private static final double SMALL_DEG = 1e-4;

  private final GeoPoint origin;
  private final double amslM;
  private final Terrain terrain;
  private final double metresPerDegreeEast;
  private final double metresPerDegreeNorth;

  /** Heights count from {@code amslM} above sea level, as those of {@code terrain} do. */
  public Site(GeoPoint origin, double amslM, Terrain terrain) {
    this.origin = origin;
    this.amslM = amslM;
    this.terrain = terrain;
    Offset small =
        origin.offsetTo(
            new GeoPoint(origin.latitude() + SMALL_DEG, origin.longitude() + SMALL_DEG));
    metresPerDegreeEast = small.eastM() / SMALL_DEG;
    metresPerDegreeNorth = small.northM() / SMALL_DEG;
  }

  public double amslM() {
    return amslM;
  }

  public Offset offsetOf(GeoPoint place) {
    double eastDeg = place.longitude() - origin.longitude();
    return new Offset(
        (eastDeg - 360 * Math.rint(eastDeg / 360)) * metresPerDegreeEast,
        (place.latitude() - origin.latitude()) * metresPerDegreeNorth);
  }

  public GeoPoint placeOf(Offset offset) {
    return new GeoPoint(
        origin.latitude() + offset.northM() / metresPerDegreeNorth,
        origin.longitude() + offset.eastM() / metresPerDegreeEast);
  }

  double groundM(Offset offset) {
    return terrain.groundM(placeOf(offset));
  }
}
