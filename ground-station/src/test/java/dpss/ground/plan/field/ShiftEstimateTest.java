package dpss.ground.plan.field;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.TestFlight;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.route.Routes;
import dpss.onboard.route.ShiftPlan;
import dpss.testing.Missions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What check says of a shift. */
class ShiftEstimateTest {
  private static final double LOST_AT_S = 200;

  @Test
  void theWaitsAreBackWithinTheLimitByThePredictedTime() {
    Missions missions =
        Missions.line(3)
            .withBeacons()
            .launchFrom(25, 270, 25, 285, 25, 300, 25, 315, 25, 330)
            .set("launch", "route", "\"direct\"")
            .set("fleet", "spares", 2)
            .set("fleet", "endurance_s", 1_500)
            .simulate("duration_s", 1_500)
            .fault(LOST_AT_S, "uav-lost", "uav = 0");
    Mission mission = missions.mission();
    Shift shift =
        Shift.of(mission, ShiftPlan.of(Routes.of(PatrolPlan.of(mission, Setting.FLIGHT))));
    TestFlight flight = TestFlight.withCrew(missions, Autopilot.Kind.ARDUPILOT);

    // One point in each 10 m of the line, which runs north.
    double[] visitedS = new double[(int) (mission.perimeter().lengthM() / 10)];
    double lastOverdueS = 0;
    while (flight.world().faultTimeS() < LOST_AT_S + shift.recoveryS() + 200) {
      flight.run(0.5);
      double nowS = flight.world().faultTimeS();
      for (FlyingUav uav : flight.world().aircraft()) {
        Offset place =
            mission
                .perimeter()
                .at(0)
                .offsetTo(uav.vehicle().site().placeOf(uav.vehicle().airframe().place()));
        if (uav.airborne() && Math.abs(place.eastM()) < 5) {
          visitedS[Math.max(0, Math.min(visitedS.length - 1, (int) (place.northM() / 10)))] = nowS;
        }
      }
      double longestWaitS = nowS - Arrays.stream(visitedS).min().orElseThrow();
      lastOverdueS = longestWaitS > 1.25 * mission.idealRevisitS() ? nowS : lastOverdueS;
    }

    assertThat(lastOverdueS).isBetween(LOST_AT_S, LOST_AT_S + shift.recoveryS());
  }

  @ParameterizedTest
  @CsvSource({"200, true", "1000, false"})
  void checkWarnsOfAPlaceThatTheRadioDoesNotReach(int rangeM, boolean warns) {
    Mission mission =
        Missions.line(3)
            .withBeacons()
            .launchFrom(25, 270, 25, 285, 25, 300, 25, 315, 25, 330)
            .set("launch", "route", "\"direct\"")
            .set("fleet", "spares", 2)
            .set("flight", "radio_range_m", rangeM)
            .mission();

    assertThat(
            FlightOutlook.of(mission).warnings().stream()
                .anyMatch(warning -> warning.contains("radio_range_m")))
        .isEqualTo(warns);
  }
}
