package dpss.onboard.geo;

import dpss.onboard.support.text.Text;
import net.sf.geographiclib.Constants;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/**
 * A place on the WGS-84 ellipsoid, in degrees. {@link StrictMath} throughout: a log from an ARM
 * board must replay bit for bit on any laptop.
 */
public record GeoPoint(double latitude, double longitude) {
  private static final double RADIUS_M = Constants.WGS84_a;
  private static final double ECCENTRICITY_SQUARED = Constants.WGS84_f * (2 - Constants.WGS84_f);

  /** Brings the longitude into [-180, 180], so that 181 and -179 are one place. */
  public GeoPoint {
    latitude += 0.0; // -0.0 is not equal to 0.0 in a record
    longitude = wrap(longitude) + 0.0;
  }

  /** The length of the geodesic to {@code other}. */
  public double distanceM(GeoPoint other) {
    return Geodesic.WGS84.Inverse(
            latitude, longitude, other.latitude, other.longitude, GeodesicMask.DISTANCE)
        .s12;
  }

  /** Where {@code other} lies on the local plane. Good to millimetres over a few hundred metres. */
  public Offset offsetTo(GeoPoint other) {
    Offset degree = metresPerDegree((latitude + other.latitude) / 2);
    return new Offset(
        wrap(other.longitude - longitude) * degree.eastM(),
        (other.latitude - latitude) * degree.northM());
  }

  /** The place that lies {@code offset} away on the local plane. */
  public GeoPoint plus(Offset offset) {
    Offset degree = metresPerDegree(latitude);
    return new GeoPoint(
        latitude + offset.northM() / degree.northM(), longitude + offset.eastM() / degree.eastM());
  }

  /** The place {@code share} of the way to {@code other}, with both coordinates changing evenly. */
  public GeoPoint towards(GeoPoint other, double share) {
    return new GeoPoint(
        latitude + (other.latitude - latitude) * share,
        longitude + wrap(other.longitude - longitude) * share);
  }

  /** This place on the ellipsoid's surface, in Earth-centred coordinates. */
  Ecef toEcef() {
    double sin = StrictMath.sin(Math.toRadians(latitude));
    double normalM = RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
    double parallelM = normalM * Math.sqrt(1 - sin * sin);
    return new Ecef(
        parallelM * StrictMath.cos(Math.toRadians(longitude)),
        parallelM * StrictMath.sin(Math.toRadians(longitude)),
        normalM * (1 - ECCENTRICITY_SQUARED) * sin);
  }

  /** For a message, in the form that map programs take. */
  public String describe() {
    return Text.format("%.6f, %.6f", latitude, longitude);
  }

  static double wrap(double longitude) {
    return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
  }

  static Offset metresPerDegree(double latitude) {
    double sin = StrictMath.sin(Math.toRadians(latitude));
    double shrink = 1 - ECCENTRICITY_SQUARED * sin * sin;
    double normalM = RADIUS_M / Math.sqrt(shrink);
    return new Offset(
        Math.toRadians(normalM * Math.sqrt(1 - sin * sin)),
        Math.toRadians(normalM * (1 - ECCENTRICITY_SQUARED) / shrink));
  }
}
