package dpss.ground.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.api.Patrol;
import dpss.ground.plan.perimeter.Candidate;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static Candidate jaggedRing() {
    Random random = new Random(11);
    List<GeoPoint> points = new ArrayList<>();
    for (int degree = 0; degree < 360; degree++) {
      double radiusM = 300 + 60 * Math.sin(Math.toRadians(5.0 * degree)) + 4 * random.nextDouble();
      points.add(
          new GeoPoint(-16.8, 179.999)
              .plus(
                  new Offset(Math.sin(Math.toRadians(degree)), Math.cos(Math.toRadians(degree)))
                      .times(radiusM)));
    }
    return new Candidate("ring", "", points, true);
  }

  /** The distance of each of these points from that line. */
  private static DoubleSummaryStatistics distancesM(List<GeoPoint> points, List<GeoPoint> ring) {
    Perimeter path = Perimeter.of(ring, true);
    return points.stream()
        .mapToDouble(point -> point.distanceM(path.at(path.nearestM(point, 0, path.lengthM()))))
        .summaryStatistics();
  }

  private static String warnings(Missions missions) {
    return String.join("\n", Outlook.of(missions.mission(), null).warnings());
  }

  @Test
  void simplifyingKeepsWithinTheToleranceAcrossTheAntimeridian() {
    Candidate simple = new Reshaping(6, 0, 0, false, null).apply(jaggedRing());
    assertThat(simple.points()).hasSizeLessThan(60);
    assertThat(distancesM(jaggedRing().points(), simple.points()).getMax()).isBetween(3.0, 6.01);
  }

  @Test
  void standingOffKeepsItsDistanceOutsideAndItsWayRound() {
    Candidate off = new Reshaping(4, 30, 0, false, null).apply(jaggedRing());
    assertThat(distancesM(jaggedRing().points(), off.points()).getMin()).isBetween(30.0, 36.0);
    GeoPoint centre = new GeoPoint(-16.8, 179.999);
    assertThat(off.points()).allMatch(point -> centre.distanceM(point) > 270);
    assertThat(off.points().get(0).distanceM(jaggedRing().points().get(0))).isLessThan(45);
    assertThat(centre.offsetTo(Perimeter.of(off.points(), true).at(400)).eastM()).isPositive();
  }

  @Test
  void aRingIsReversedAndStartedElsewhereWithItsLength() {
    Candidate ring = jaggedRing();
    assertThat(new Reshaping(0, 0, 0, true, null).apply(ring).points())
        .startsWith(ring.points().get(0), ring.points().get(359));
    Candidate moved = new Reshaping(0, 0, 0, false, "1000").apply(ring);
    assertThat(moved.points().get(0).distanceM(Perimeter.of(ring.points(), true).at(1000)))
        .isLessThan(0.51);
    assertThat(moved.lengthM()).isCloseTo(ring.lengthM(), within(0.01));
    assertThat(
            new Reshaping(0, 0, 0, false, ring.points().get(90).describe())
                .apply(ring)
                .points()
                .get(0))
        .isEqualTo(ring.points().get(90));
    assertThatThrownBy(
            () ->
                new Reshaping(0, 5, 0, false, null)
                    .apply(new Candidate("", "", ring.points(), false)))
        .hasMessageContaining("closed");
  }

  @Test
  void warnsWithNumbersAndOnlyWithCause() {
    assertThat(warnings(Missions.square(5).real())).isEmpty();
    assertThat(warnings(Missions.line(5).set("proximity", "range_m", 80)))
        .contains("Segments of 200 m are short for a sensor range of 80 m");
    assertThat(warnings(Missions.line(5).real().set("fleet", "speed_mps", 15)))
        .contains("braking distance of 49.6 m");
    assertThat(warnings(Missions.square(5).real().set("fleet", "speed_mps", 10)))
        .contains("Corners add");
    assertThat(warnings(Missions.line(5).real().set("fleet", "endurance_s", 300)))
        .contains("outlasts an endurance of 300 s");
    assertThat(
            warnings(
                Missions.path(5, false, 0, 0, 0, 470, 55, 470, 55, 478, 0, 478, 0, 890).real()))
        .contains("The path folds");
  }

  @Test
  void theFleetThatItNamesMeetsTheRevisitTime() {
    int uavs = Outlook.of(Missions.line(5).real().mission(), 60.0).uavsForRevisit();
    assertThat(uavs).isEqualTo(8);
    assertThat(
            Patrol.of(Missions.line(5).real().set("fleet", "uavs", uavs).text())
                .simulate()
                .steadyRevisitS())
        .isLessThan(60);
    assertThat(Outlook.of(Missions.line(5).real().mission(), 2.0).uavsForRevisit()).isNull();
  }
}
