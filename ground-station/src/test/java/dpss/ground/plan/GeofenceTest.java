package dpss.ground.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.Hints;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class GeofenceTest {
  private static final double WIDTH_M = 30;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private static GeoPoint at(double eastM, double northM) {
    return Missions.ORIGIN.plus(new Offset(eastM, northM));
  }

  private static Coordinate flat(GeoPoint point) {
    Offset offset = Missions.ORIGIN.offsetTo(point);
    return new Coordinate(offset.eastM(), offset.northM());
  }

  private static Polygon polygon(List<GeoPoint> points) {
    return SHAPES.createPolygon(
        Stream.concat(points.stream(), points.stream().limit(1))
            .map(GeofenceTest::flat)
            .toArray(Coordinate[]::new));
  }

  /** A ragged ring about the origin, or three quarters of one. */
  private static Perimeter ragged(Random random, boolean closed) {
    List<GeoPoint> points = new ArrayList<>();
    int count = 3 + random.nextInt(150);
    double radiusM = 400;
    for (int i = 0; i < count; i++) {
      double angle = (closed ? 2 : 1.5) * Math.PI * i / count;
      radiusM = Math.max(100, radiusM + 60 * random.nextGaussian());
      points.add(at(radiusM * Math.cos(angle), radiusM * Math.sin(angle)));
    }
    return Perimeter.of(points, closed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyStraightWayHomeStaysWellInsideAFenceThatPx4CanHold(int seed) {
    Random random = new Random(seed);
    Perimeter path = ragged(random, seed % 2 == 0);
    List<GeoPoint> pads = new ArrayList<>();
    double eastM = 900 * random.nextDouble();
    while (pads.size() < seed) {
      pads.add(at(eastM, -600 - 20 * pads.size()));
    }
    Geofence fence = Geofence.around(path, pads, WIDTH_M);
    Polygon inside = polygon(fence.keepIn());
    assertThat(fence.keepIn()).hasSizeLessThan(64);
    assertThat(inside.isValid()).isTrue();
    for (GeoPoint pad : pads) {
      for (GeoPoint point : path.points()) {
        var way = SHAPES.createLineString(new Coordinate[] {flat(point), flat(pad)});
        assertThat(inside.contains(way)).isTrue();
        assertThat(inside.getBoundary().distance(way)).isGreaterThanOrEqualTo(WIDTH_M);
      }
    }
  }

  @Test
  void padsInLineWithAStraightPerimeterAreFencedToo() {
    Perimeter line = Perimeter.of(List.of(at(0, 0), at(0, 300)), false);
    Polygon inside = polygon(Geofence.around(line, List.of(at(0, -100)), WIDTH_M).keepIn());
    assertThat(inside.contains(SHAPES.createPoint(new Coordinate(0, -125)))).isTrue();
    assertThat(inside.contains(SHAPES.createPoint(new Coordinate(45, 100)))).isFalse();
  }

  @Test
  void aRingHasNoHoleAndReadsBackInBothFormats() {
    Geofence fence = Geofence.around(ragged(new Random(1), true), List.of(), WIDTH_M);
    assertThat(polygon(fence.keepIn()).contains(SHAPES.createPoint(new Coordinate()))).isTrue();
    for (String file : List.of(fence.asPlan(), fence.asWaypoints())) {
      List<Candidate> read =
          PerimeterFile.read(file.getBytes(UTF_8), "fence", Hints.NONE).candidates();
      assertThat(read).extracting(Candidate::kind).containsExactly("inclusion fence polygon");
      assertThat(read.get(0).points()).containsAll(fence.keepIn());
    }
  }

  @Test
  void theRowThatMissionPlannerTakesForHomeIsNoVertex() {
    GeoPoint pad = at(50, -80);
    Geofence fence = Geofence.around(ragged(new Random(2), false), List.of(pad), WIDTH_M);
    List<String[]> rows = fence.asWaypoints().lines().skip(1).map(row -> row.split("\t")).toList();
    assertThat(rows.get(0)).startsWith("0", "1", "0", "16");
    assertThat(rows.subList(1, rows.size()))
        .hasSameSizeAs(fence.keepIn())
        .allSatisfy(row -> assertThat(row).containsSequence("5001", "" + fence.keepIn().size()));
  }
}
