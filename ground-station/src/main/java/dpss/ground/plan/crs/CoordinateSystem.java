package dpss.ground.plan.crs;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A file's coordinate system. Whatever order its definition gives the axes, x is the easting or the
 * longitude, and y the northing or the latitude, in the system's own unit. One thread at a time may
 * use it.
 */
public final class CoordinateSystem {
  private static final String WGS84 = "+proj=longlat +datum=WGS84";

  private final String name;
  private final boolean inDegrees;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  /** A place in a system's own unit. */
  public record Position(double x, double y) {}

  private CoordinateSystem(String name, CoordinateReferenceSystem system) {
    CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters("WGS 84", WGS84);
    this.name = name;
    inDegrees = system.isGeographic();
    toWgs84 = new BasicCoordinateTransform(system, wgs84);
    fromWgs84 = new BasicCoordinateTransform(wgs84, system);
  }

  /** The system with this number in the EPSG register; a refusal if we have none. */
  public static CoordinateSystem epsg(int code) {
    String name = "EPSG:" + code;
    try {
      return new CoordinateSystem(name, new CRSFactory().createFromName(name));
    } catch (Proj4jException | IllegalStateException e) {
      throw new BadInputException(
          name
              + " is not a coordinate system that dpss can convert. Export the file again in WGS 84 (EPSG:4326).",
          e);
    }
  }

  /** Such as "EPSG:32611". */
  public String name() {
    return name;
  }

  /** Whether x and y are a longitude and a latitude. */
  public boolean inDegrees() {
    return inDegrees;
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
    try {
      return transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
    } catch (Proj4jException | IllegalStateException e) {
      throw outside(x, y);
    }
  }

  private BadInputException outside(double x, double y) {
    return new BadInputException(
        Text.format(
            "x %s and y %s are outside what %s covers. Check that this is the file's coordinate system.",
            x, y, name));
  }
}
