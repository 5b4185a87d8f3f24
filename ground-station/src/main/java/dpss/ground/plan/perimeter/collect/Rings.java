package dpss.ground.plan.perimeter.collect;

import static java.util.Comparator.comparingDouble;

import dpss.onboard.geo.GeoPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Tells a polygon's parts from its holes by where they lie. Agencies' files keep to no rule about
 * the order or the direction of rings.
 */
final class Rings {
  /** A hole may touch the ring round it, so several of its points are asked, and most decide. */
  private static final int SAMPLES = 9;

  private Rings() {}

  /** A ring in degrees. Its longitudes run on across the antimeridian. */
  private static final class Ring {
    final FoundLine find;
    final LinearRing outline;
    final double area;
    final IndexedPointInAreaLocator locator;
    boolean isHole;
    int holes;

    Ring(FoundLine find, double nearLongitude, GeometryFactory factory) {
      this.find = find;
      List<GeoPoint> points = find.line().points();
      Coordinate[] corners = new Coordinate[points.size() + 1];
      double longitude = nearLongitude;
      for (int i = 0; i < points.size(); i++) {
        longitude += Math.IEEEremainder(points.get(i).longitude() - longitude, 360);
        corners[i] = new Coordinate(longitude, points.get(i).latitude());
      }
      corners[points.size()] = corners[0];
      outline = factory.createLinearRing(corners);
      area = Area.ofRing(corners);
      locator = new IndexedPointInAreaLocator(outline);
    }

    boolean holds(Ring other) {
      if (!outline.getEnvelopeInternal().intersects(other.outline.getEnvelopeInternal())) {
        return false;
      }
      int corners = other.outline.getNumPoints() - 1;
      int samples = Math.min(SAMPLES, corners);
      int votes = 0;
      for (int sample = 0; sample < samples; sample++) {
        int location = locator.locate(other.outline.getCoordinateN(sample * corners / samples));
        votes += location == Location.INTERIOR ? 1 : location == Location.EXTERIOR ? -1 : 0;
      }
      return votes >= 0;
    }
  }

  /** Those that lie in no other, in the file's order. The longest is the main one. */
  static List<FoundLine> parts(List<FoundLine> drawn, Reading reading) {
    if (drawn.size() < 2) {
      return drawn.stream().map(only -> only.withRank(FoundLine.Rank.MAIN)).toList();
    }
    double longitude = drawn.get(0).line().points().get(0).longitude();
    GeometryFactory factory = new GeometryFactory();
    List<Ring> rings = new ArrayList<>();
    for (FoundLine find : drawn) {
      reading.countRing();
      rings.add(new Ring(find, longitude, factory));
    }
    markHoles(rings, reading);
    List<Ring> parts = rings.stream().filter(ring -> !ring.isHole).toList();
    Ring longest = Collections.max(parts, comparingDouble(ring -> ring.find.lengthM()));
    List<FoundLine> findings = new ArrayList<>();
    for (Ring part : parts) {
      FoundLine find = part.find;
      FoundLine.Rank rank = part.equals(longest) ? FoundLine.Rank.MAIN : FoundLine.Rank.LESSER;
      findings.add(new FoundLine(find.line(), rank, find.withoutFix(), part.holes, find.system()));
    }
    return findings;
  }

  private static void markHoles(List<Ring> rings, Reading reading) {
    Quadtree parts = new Quadtree();
    for (Ring ring : rings.stream().sorted(comparingDouble(one -> -one.area)).toList()) {
      List<?> neighbours = parts.query(ring.outline.getEnvelopeInternal());
      reading.countRingPairs(neighbours.size());
      for (Object near : neighbours) {
        if (!ring.isHole && near instanceof Ring part && part.holds(ring)) {
          ring.isHole = true;
          part.holes++;
        }
      }
      if (!ring.isHole) {
        parts.insert(ring.outline.getEnvelopeInternal(), ring);
      }
    }
  }
}
