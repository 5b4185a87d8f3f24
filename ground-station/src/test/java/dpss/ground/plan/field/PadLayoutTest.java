package dpss.ground.plan.field;

import static dpss.testing.Missions.ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PadLayoutTest {
  private static final Perimeter SQUARE = Missions.square(4).mission().perimeter();
  private static final Perimeter HAIRPIN =
      Missions.path(2, false, 0, 0, 0, 200, 25, 200, 25, 0, 100, 190)
          .withBeacons()
          .mission()
          .perimeter();

  private static List<Offset> pads(Perimeter path, double eastM, double northM, int aircraft) {
    return PadLayout.at(ORIGIN.plus(new Offset(eastM, northM)), path, aircraft).stream()
        .map(ORIGIN::offsetTo)
        .toList();
  }

  @Test
  void padZeroIsAtTheSiteAndTheRowRunsBesideThePerimeter() {
    List<Offset> pads = pads(SQUARE, -40, 100, 5);
    assertThat(pads).allSatisfy(pad -> assertThat(pad.eastM()).isCloseTo(-40, within(0.02)));
    assertThat(pads)
        .map(pad -> Math.round(pad.northM()))
        .containsExactly(100L, 115L, 85L, 130L, 70L);
  }

  @Test
  void padsStayOnTheSitesSideAndOutsideForASiteOnTheLine() {
    assertThat(pads(SQUARE, 0, 100, 9)).allMatch(pad -> pad.eastM() < -14.9);
    assertThat(pads(SQUARE, 200, 100, 9)).allMatch(pad -> pad.eastM() > 214.9);
    assertThat(pads(SQUARE, 5, 100, 9)).allMatch(pad -> pad.eastM() > 14.9);
  }

  @ParameterizedTest
  @CsvSource({
    "-40, 100",
    "0, 100",
    "0, 0",
    "200, 200",
    "100, 100",
    "12, 100",
    "-300, -300",
    "0, -50",
    "10, 190"
  })
  void fiftyPadsKeepEveryDistanceWhereverTheSiteIs(double eastM, double northM) {
    for (Perimeter path : List.of(SQUARE, HAIRPIN)) {
      List<GeoPoint> pads = PadLayout.at(ORIGIN.plus(new Offset(eastM, northM)), path, 50);
      assertThat(pads).hasSize(50).doesNotHaveDuplicates();
      for (GeoPoint pad : pads) {
        Offset way = pad.offsetTo(path.at(path.nearestM(pad, 0, path.lengthM())));
        assertThat(way.lengthM()).isBetween(15.0, 800.0);
        assertThat(pads.stream().filter(other -> !other.equals(pad)).map(pad::offsetTo))
            .allMatch(other -> other.lengthM() >= 15 && other.distanceToLineM(way) >= 9.95);
      }
    }
  }
}
