package dpss.onboard.geo;

/**
 * Where a UAV measures itself to be.
 *
 * @param altitudeM above the site, which is the zero of the mission's layers for every UAV
 */
public record Fix(double latitude, double longitude, double altitudeM) {
  public GeoPoint place() {
    return new GeoPoint(latitude, longitude);
  }
}
