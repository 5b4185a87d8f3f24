package dpss.onboard.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.testing.Missions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
  /** A square of 400 m, with a row of pads nearly in line with its first side. */
  private static Routes routes(String route) {
    Missions missions =
        Missions.path(3, true, 0, 0, 400, 0, 400, 400, 0, 400)
            .launchFrom(-230, -20, -215, -20, -200, -20)
            .set("launch", "route", "\"" + route + "\"");
    return Routes.of(PatrolPlan.of(missions.mission(), Setting.FLIGHT));
  }

  private static Stream<GeoPoint> places(Routes routes, List<Leg> way) {
    Perimeter path = routes.plan().mission().perimeter();
    return way.stream()
        .flatMap(
            leg ->
                IntStream.rangeClosed(0, 200)
                    .mapToObj(
                        step ->
                            leg.at(path, leg.fromM() + (leg.toM() - leg.fromM()) * step / 200)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "perimeter"})
  void noWayPassesOverAnotherPad(String route) {
    Routes routes = routes(route);
    for (double atM = 0; atM < 1_600; atM += 50) {
      for (List<Leg> way :
          List.of(routes.out(routes.pad(0), atM), routes.home(routes.pad(0), atM))) {
        assertThat(places(routes, way))
            .allMatch(
                place ->
                    place.distanceM(routes.pad(1).place()) > 8
                        && place.distanceM(routes.pad(2).place()) > 8);
      }
    }
  }

  @Test
  void aWayAlongAClosedPerimeterGoesTheShorterWayRound() {
    Routes routes = routes("perimeter");

    assertThat(routes.homeS(routes.pad(2), 1_300))
        .isCloseTo(routes.homeS(routes.pad(2), 300), within(8.0));
  }

  @Test
  void oneThatIsSentElsewhereOnItsWayOutKeepsToLinesFromItsPad() {
    Routes routes = routes("direct");
    Pad pad = routes.pad(2);
    Perimeter path = routes.plan().mission().perimeter();
    Course halfWay = new Course(routes.out(pad, 800), 400, 10);

    assertThat(places(routes, routes.out(pad, halfWay, 400).legs()).map(pad.place()::offsetTo))
        .allMatch(
            place ->
                Stream.of(800, 400)
                    .anyMatch(
                        endM -> place.distanceToLineM(pad.place().offsetTo(path.at(endM))) < 14));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void aShiftsTimeHomeFitsAnyAircraftOnceItsLayerIsCounted(int uav) {
    Mission mission =
        Missions.line(4)
            .withBeacons()
            .launchFrom(25, 170, 25, 185, 25, 200, 25, 215, 25, 230)
            .set("fleet", "spares", 1)
            .set("altitude", "spacing_m", 20)
            .mission();
    Routes routes = Routes.of(PatrolPlan.of(mission, Setting.FLIGHT));
    ShiftPlan.Place last = ShiftPlan.of(routes).places().get(3);

    assertThat(last.longestHomeS() + ShiftPlan.extraDescentS(mission, uav))
        .isCloseTo(routes.homeS(routes.pad(uav), last.segment().toM()), within(4.0));
  }
}
