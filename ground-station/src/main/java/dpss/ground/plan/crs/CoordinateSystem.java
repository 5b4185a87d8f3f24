package dpss.ground.plan.crs;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;

/**
 * A file's coordinate system. Whatever order its definition gives the axes, x is the easting or the
 * longitude, and y the northing or the latitude, in the system's own unit. One thread at a time may
 * use it.
 */
public final class CoordinateSystem {
  private static final String WGS84 = "+proj=longlat +datum=WGS84";
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:^(?=\\d+$)|(?:EPSG|ESRI)(?:[:/]+(?:[\\d.]+[:/])?|[ _]?))(\\d{4,6})\\b");
  private static final Pattern WGS84_NAME = Pattern.compile("(?i).*(CRS:?8[34]|WGS ?(19)?84)");

  /** The numbers that Web Mercator had before it was EPSG:3857. */
  private static final Set<Integer> WEB_MERCATOR = Set.of(102100, 102113, 900913, 3785);

  /** The exact shift needs grid files. This is its mean over the contiguous United States. */
  private static final String NAD27_MEAN_SHIFT = "+ellps=clrk66 +towgs84=-8,160,176";

  private final String name;
  private final boolean inDegrees;
  private final boolean sameAsWgs84;
  private final boolean approximate;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  /** A place in a system's own unit. */
  public record Position(double x, double y) {}

  /** {@code definition} is in PROJ's notation, such as "+proj=utm +zone=11 +datum=NAD83". */
  private CoordinateSystem(String name, String definition) {
    this.name = name;
    approximate = definition.contains("+datum=NAD27");
    CoordinateReferenceSystem system;
    try {
      CRSFactory factory = new CRSFactory();
      CoordinateReferenceSystem wgs84 = factory.createFromParameters("WGS 84", WGS84);
      system =
          factory.createFromParameters(name, definition.replace("+datum=NAD27", NAD27_MEAN_SHIFT));
      toWgs84 = new BasicCoordinateTransform(system, wgs84);
      fromWgs84 = new BasicCoordinateTransform(wgs84, system);
    } catch (RuntimeException e) {
      // The library refuses a definition with exceptions of many kinds.
      throw new BadInputException(cannotConvert(name), e);
    }
    inDegrees = system.isGeographic();
    Datum datum = system.getDatum();
    boolean shifted =
        datum.getTransformToWGS84() != null
            && Arrays.stream(datum.getTransformToWGS84()).limit(3).anyMatch(metres -> metres != 0);
    boolean modern = Register.isModernEllipsoid(datum.getEllipsoid().getEquatorRadius());
    if (!shifted && !modern) {
      // Taking it for WGS 84, as the library would, can be wrong by hundreds of metres.
      throw new BadInputException(cannotConvert(name));
    }
    sameAsWgs84 = inDegrees && !shifted && !definition.contains("+pm=");
  }

  /** The system with this number in EPSG's register or Esri's; a refusal if we have none. */
  public static CoordinateSystem epsg(int code) {
    int usual = WEB_MERCATOR.contains(code) ? 3857 : code;
    String name = Register.nameOf(usual);
    String definition = usual == 4326 || usual == 4979 ? WGS84 : Register.definition(usual);
    if (definition == null) {
      throw new BadInputException(cannotConvert(name));
    }
    return new CoordinateSystem(name, definition);
  }

  /**
   * From a name such as "EPSG:32611" or "urn:ogc:def:crs:EPSG::32611", or from the well-known text
   * that a .prj file holds.
   */
  public static CoordinateSystem parse(String text) {
    String given = text.strip();
    if (given.contains("[")) {
      return described(WktNode.parse(given));
    }
    Matcher code = CODE.matcher(given);
    if (code.find()) {
      return epsg(Integer.parseInt(code.group(1)));
    }
    if (WGS84_NAME.matcher(given).matches()) {
      return epsg(4326);
    }
    throw new BadInputException(cannotConvert("\"" + Text.printable(given) + "\""));
  }

  private static CoordinateSystem described(WktNode root) {
    WktNode system =
        root.is("COMPD_CS", "COMPOUNDCRS")
            ? root.child("PROJCS", "GEOGCS", "PROJCRS", "GEOGCRS")
            : root;
    WktNode authority = system.child("AUTHORITY", "ID");
    int code = (int) authority.number(1);
    if (authority.name().equalsIgnoreCase("EPSG") && Register.definition(code) != null) {
      return epsg(code);
    }
    String name = "\"" + Text.printable(system.name()) + "\"";
    String definition = PrjDefinition.of(system);
    if (definition == null) {
      throw new BadInputException(cannotConvert(name));
    }
    return new CoordinateSystem(name, definition);
  }

  private static String cannotConvert(String name) {
    return name
        + " is not a coordinate system that dpss can convert. Export the file again in WGS 84 (EPSG:4326).";
  }

  /** Such as "EPSG:32611". */
  public String name() {
    return name;
  }

  /** Whether x and y are a longitude and a latitude. */
  public boolean inDegrees() {
    return inDegrees;
  }

  /** Whether it is in degrees, on a datum that agrees with WGS 84 to a metre or two. */
  public boolean sameAsWgs84() {
    return sameAsWgs84;
  }

  /** Whether a converted place can be off by tens of metres, as it can from NAD27. */
  public boolean approximate() {
    return approximate;
  }

  public GeoPoint toWgs84(double x, double y) {
    ProjCoordinate place = convert(toWgs84, x, y);
    if (!(Math.abs(place.y) <= 90 && Math.abs(place.x) <= 360)) {
      throw outside(x, y);
    }
    return new GeoPoint(place.y, place.x);
  }

  public Position fromWgs84(GeoPoint point) {
    ProjCoordinate place = convert(fromWgs84, point.longitude(), point.latitude());
    if (!Double.isFinite(place.x + place.y)) {
      throw outside(point.longitude(), point.latitude());
    }
    return new Position(place.x, place.y);
  }

  private ProjCoordinate convert(CoordinateTransform transform, double x, double y) {
    // No system reaches this far, and some of the library's loops would not end.
    if (!(Math.abs(x) + Math.abs(y) < 1e9)) {
      throw outside(x, y);
    }
    try {
      ProjCoordinate given = new ProjCoordinate(x, y);
      return sameAsWgs84 ? given : transform.transform(given, new ProjCoordinate());
    } catch (RuntimeException e) {
      throw outside(x, y);
    }
  }

  /** The refusal of a place that this system cannot have. */
  public BadInputException outside(double x, double y) {
    return new BadInputException(
        Text.format(
            "x %.9g and y %.9g are outside what %s covers. Check that this is the file's coordinate system.",
            x, y, name));
  }
}
