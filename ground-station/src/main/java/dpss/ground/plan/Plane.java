package dpss.ground.plan;

import static java.util.Comparator.comparingDouble;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.Gnomonic;
import net.sf.geographiclib.GnomonicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A gnomonic projection about a perimeter: geodesics are straight on it, and it has no seam. */
final class Plane {
  /** Within this, its scale is right to a few percent. */
  private static final double MAX_RADIUS_M = 1_500_000;

  private final Gnomonic projection = new Gnomonic(Geodesic.WGS84);
  private final GeoPoint centre;

  Plane(List<GeoPoint> points) {
    centre = points.get(points.size() / 2);
  }

  LineString line(List<GeoPoint> points, boolean closed) {
    Stream<GeoPoint> all =
        Stream.concat(points.stream(), closed ? Stream.of(points.get(0)) : Stream.empty());
    return new GeometryFactory()
        .createLineString(all.map(this::project).toArray(Coordinate[]::new));
  }

  private Coordinate project(GeoPoint point) {
    GnomonicData flat =
        projection.Forward(
            centre.latitude(), centre.longitude(), point.latitude(), point.longitude());
    if (!(Math.hypot(flat.x, flat.y) <= MAX_RADIUS_M)) {
      throw new BadInputException(
          "this perimeter spans more than 1,500 km, which is too much to reshape or fence. Split it.");
    }
    return new Coordinate(flat.x, flat.y);
  }

  /** A ring loses its closing point. */
  List<GeoPoint> points(LineString line) {
    List<GeoPoint> points = new ArrayList<>();
    for (int i = 0; i < line.getNumPoints() - (line.isClosed() ? 1 : 0); i++) {
      GnomonicData place =
          projection.Reverse(
              centre.latitude(),
              centre.longitude(),
              line.getCoordinateN(i).x,
              line.getCoordinateN(i).y);
      points.add(rounded(new GeoPoint(place.lat, place.lon)));
    }
    return points;
  }

  /** To 1e-8 degrees, a millimetre, so that a computed point is short in a file. */
  static GeoPoint rounded(GeoPoint point) {
    return new GeoPoint(
        Math.round(point.latitude() * 1e8) / 1e8, Math.round(point.longitude() * 1e8) / 1e8);
  }

  /** All within {@code distanceM} of the line, and a little more: its arcs are made of chords. */
  static Polygon around(Geometry line, double distanceM) {
    return (Polygon) line.buffer(1.02 * distanceM).getGeometryN(0);
  }

  /**
   * The outline that a wheel of {@code radiusM} leaves when it rolls round the outside of a ring,
   * {@code distanceM} from it. It bridges every inlet that the wheel cannot enter.
   */
  static LineString rolledRound(LineString ring, double distanceM, double radiusM) {
    // Both the chords of its arcs and JTS's own smoothing of a buffer's input are within the 2%.
    Geometry hub = largest(ring.buffer(1.02 * (distanceM + radiusM))).getExteriorRing();
    Polygon filled = ring.getFactory().createPolygon(hub.getCoordinates());
    return largest(filled.buffer(-radiusM)).getExteriorRing();
  }

  /** Rounding can leave specks beside a buffer. */
  private static Polygon largest(Geometry polygons) {
    return (Polygon)
        IntStream.range(0, polygons.getNumGeometries())
            .mapToObj(polygons::getGeometryN)
            .max(comparingDouble(Geometry::getArea))
            .orElseThrow();
  }

  /** The line with as few points as keep it within {@code toleranceM}; its ends stay. */
  static LineString simplified(LineString line, double toleranceM) {
    LineString open = line.getFactory().createLineString(line.getCoordinates());
    return (LineString) DouglasPeuckerSimplifier.simplify(open, toleranceM);
  }
}
