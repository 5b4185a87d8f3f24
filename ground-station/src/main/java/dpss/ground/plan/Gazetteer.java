package dpss.ground.plan;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.List;

/**
 * Says roughly where on Earth a place is, so that a latitude swapped for a longitude is seen at
 * once.
 */
public final class Gazetteer {
  /** Coarse boxes; the first that holds the place names it. */
  private static final List<Region> REGIONS =
      List.of(
          new Region("Antarctica or the Southern Ocean", -90, -60, -180, 180),
          new Region("the Arctic", 72, 90, -180, 180),
          new Region("Europe", 36, 72, -25, 45),
          new Region("the Middle East", 12, 42, 34, 63),
          new Region("Africa", -35, 37, -18, 52),
          new Region("Australia", -44, -10, 112, 154),
          new Region("New Zealand", -48, -34, 166, 179),
          new Region("South-East Asia", -11, 20, 95, 152),
          new Region("Asia", 5, 55, 63, 146),
          new Region("Asia", 42, 72, 45, 180),
          new Region("North America", 48, 72, -170, -20),
          new Region("North America", 24, 48, -126, -52),
          new Region("Central America or the Caribbean", 8, 24, -112, -59),
          new Region("South America", -56, 13, -82, -34),
          new Region("the Indian Ocean", -60, 25, 20, 120),
          new Region("the Atlantic", -60, 72, -70, 20));

  private record Region(String name, double south, double north, double west, double east) {
    boolean holds(GeoPoint place) {
      return south <= place.latitude()
          && place.latitude() <= north
          && west <= place.longitude()
          && place.longitude() <= east;
    }
  }

  private Gazetteer() {}

  /** "47.397700° N, 8.545600° E, in or near Europe" */
  public static String describe(GeoPoint place) {
    String region =
        REGIONS.stream()
            .filter(one -> one.holds(place))
            .map(Region::name)
            .findFirst()
            .orElse("the Pacific");
    return Text.format(
        "%.6f° %s, %.6f° %s, in or near %s",
        Math.abs(place.latitude()),
        place.latitude() < 0 ? "S" : "N",
        Math.abs(place.longitude()),
        place.longitude() < 0 ? "W" : "E",
        region);
  }
}
