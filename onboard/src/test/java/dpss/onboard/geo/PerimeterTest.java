package dpss.onboard.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.testing.Missions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PerimeterTest {
  private static Perimeter open(double... degrees) {
    return Perimeter.of(
        IntStream.range(0, degrees.length / 2)
            .mapToObj(i -> new GeoPoint(degrees[2 * i], degrees[2 * i + 1]))
            .toList(),
        false);
  }

  @Test
  void aDegreeOfTheEquatorHasItsKnownLengthAcrossTheAntimeridianToo() {
    assertThat(open(0, 10, 0, 11).lengthM()).isCloseTo(111_319.491, within(0.001));
    Perimeter across = open(0, 179.5, 0, -179.5);
    assertThat(across.lengthM()).isCloseTo(111_319.491, within(0.001));
    assertThat(Math.abs(across.at(across.lengthM() / 2).longitude())).isCloseTo(180, within(1e-7));
  }

  @Test
  void followsTheGeodesicAtHighLatitudes() {
    Perimeter path = open(80, -20, 80, 20);
    GeoPoint middle = path.at(path.lengthM() / 2);
    assertThat(middle.latitude()).isGreaterThan(80.5);
    assertThat(middle.distanceM(path.at(0))).isCloseTo(path.lengthM() / 2, within(0.05));
  }

  @Test
  void repeatedPointsAreHarmless() {
    assertThat(open(47, 8, 47, 8, 47.01, 8, 47.01, 8).lengthM())
        .isEqualTo(open(47, 8, 47.01, 8).lengthM());
  }

  @Test
  void findsTheSeamOfAClosedPathAndNothingOnAStraightOne() {
    assertThat(Missions.line(5).plan().folds().blindZones()).isEmpty();
    Folds folds = Missions.square(5).plan().folds();
    assertThat(List.of(folds.blind(5, 1), folds.blind(995, -1))).containsOnly(true);
    assertThat(List.of(folds.blind(5, -1), folds.blind(995, 1), folds.blind(250, 1)))
        .containsOnly(false);
  }

  @Test
  void onlyCornersSlowAVehicle() {
    CornerSpeeds corners = Missions.square(5).real().plan().corners();
    assertThat(corners.limitMps(125)).isGreaterThan(10);
    assertThat(corners.limitMps(250)).isCloseTo(Math.sqrt(2.5 * 4), within(0.1));
  }
}
