package dpss.ground.plan.crs;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import dpss.onboard.support.text.Text;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a .prj file's system into PROJ's notation. Esri's programs write no EPSG number there, and
 * proj4j reads no well-known text.
 */
final class PrjDefinition {
  private static final String WEB_MERCATOR =
      "(?i).*(auxiliary_sphere|web_mercator|pseudo.mercator).*";

  /** By the names of Esri and of GDAL, as {@link Register#plain} gives them. */
  private static final Map<String, String> PROJECTIONS =
      Map.ofEntries(
          entry("transversemercator", "etmerc"),
          entry("gausskruger", "etmerc"),
          entry("lambertconformalconic", "lcc"),
          entry("lambertconformalconic1sp", "lcc"),
          entry("lambertconformalconic2sp", "lcc"),
          entry("albers", "aea"),
          entry("albersconicequalarea", "aea"),
          entry("lambertazimuthalequalarea", "laea"),
          entry("doublestereographic", "sterea"),
          entry("obliquestereographic", "sterea"),
          entry("hotineobliquemercatorazimuthcenter", "somerc"),
          entry("newzealandmapgrid", "nzmg"));

  private static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          entry("falseeasting", "x_0"),
          entry("falsenorthing", "y_0"),
          entry("centralmeridian", "lon_0"),
          entry("longitudeofcenter", "lon_0"),
          entry("longitudeoforigin", "lon_0"),
          entry("latitudeoforigin", "lat_0"),
          entry("latitudeofcenter", "lat_0"),
          entry("standardparallel1", "lat_1"),
          entry("standardparallel2", "lat_2"),
          entry("scalefactor", "k_0"));

  /** The Swiss grid is the one oblique Mercator here, and both its angles are right angles. */
  private static final Set<String> RIGHT_ANGLES = Set.of("azimuth", "rectifiedgridangle");

  private PrjDefinition() {}

  /** Null if any part of it is unknown, since a part that is ignored would move the perimeter. */
  static @Nullable String of(WktNode system) {
    WktNode degrees = system.is("GEOGCS") ? system : system.child("GEOGCS");
    String datum = datum(degrees.child("DATUM"));
    boolean usualAngles =
        degrees.child("PRIMEM").number(1) == 0
            && Math.abs(Math.toDegrees(degrees.child("UNIT").number(1)) - 1) < 1e-6;
    if ((system.name() + system.child("PROJECTION").name()).matches(WEB_MERCATOR)) {
      return Register.definition(3857);
    }
    String projection = system.is("GEOGCS") ? "+proj=longlat" : projection(system);
    return datum == null || projection == null || !usualAngles
        ? null
        : projection + " " + datum.strip();
  }

  private static @Nullable String datum(WktNode datum) {
    WktNode ellipsoid = datum.child("SPHEROID");
    WktNode shift = datum.child("TOWGS84");
    if (shift.values().size() == 3 || shift.values().size() == 7) {
      String numbers =
          IntStream.range(0, shift.values().size())
              .mapToObj(i -> Double.toString(shift.number(i)))
              .collect(joining(","));
      return "+a=" + ellipsoid.number(1) + " +rf=" + ellipsoid.number(2) + " +towgs84=" + numbers;
    }
    String registered = Register.datum(datum.name());
    return registered == null && Register.isModernEllipsoid(ellipsoid.number(1))
        ? "+datum=WGS84"
        : registered;
  }

  private static @Nullable String projection(WktNode system) {
    String method = PROJECTIONS.get(Register.plain(system.child("PROJECTION").name()));
    double unitM = system.child("UNIT").number(1);
    Map<String, Double> values = new TreeMap<>();
    for (WktNode parameter : system.children().stream().filter(c -> c.is("PARAMETER")).toList()) {
      String name = Register.plain(parameter.name());
      String key = PARAMETERS.get(name);
      double value = parameter.number(1);
      if (key != null && Math.abs(value) < 1e9) {
        values.put(key, name.startsWith("false") ? value * unitM : value);
      } else if (!RIGHT_ANGLES.contains(name) || value != 90) {
        return null;
      }
    }
    if (method == null || !(unitM > 0)) {
      return null;
    }
    if (method.equals("lcc")) {
      // A cone that touches the Earth has only its latitude of origin.
      values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
    }
    values.put("to_meter", unitM);
    return values.entrySet().stream()
        .map(value -> " +" + value.getKey() + "=" + Text.plain(value.getValue()))
        .collect(joining("", "+proj=" + method, ""));
  }
}
