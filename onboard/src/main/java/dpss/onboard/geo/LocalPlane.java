package dpss.onboard.geo;

/**
 * The surroundings of one place, for asking of many others how near they are. It works out the
 * length of a degree once, which {@link GeoPoint#offsetTo} does for each pair.
 */
public final class LocalPlane {
  private final GeoPoint origin;
  private final Offset degree;

  private LocalPlane(GeoPoint origin) {
    this.origin = origin;
    degree = GeoPoint.metresPerDegree(origin.latitude());
  }

  public static LocalPlane at(GeoPoint origin) {
    return new LocalPlane(origin);
  }

  /** Good to centimetres over a few hundred metres. */
  public boolean within(GeoPoint place, double distanceM) {
    double eastM = GeoPoint.wrap(place.longitude() - origin.longitude()) * degree.eastM();
    double northM = (place.latitude() - origin.latitude()) * degree.northM();
    return eastM * eastM + northM * northM <= distanceM * distanceM;
  }
}
