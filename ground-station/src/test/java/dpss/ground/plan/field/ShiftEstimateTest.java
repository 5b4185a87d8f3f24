package dpss.ground.plan.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dpss.ground.replay.Flights;
import dpss.ground.replay.Verdict;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
    Shift shift = shiftOf(mission);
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

  /** The far place takes up most of its spares' time, and its news comes by way of the others. */
  @Test
  void theSparesThatAreNeededKeepPlacesBeyondRadioRangeMannedAndTheWaitAsPredicted() {
    int needed = shiftOf(farReaching(3).mission()).sparesNeeded();
    Missions missions = farReaching(needed);

    Verdict verdict = Flights.judge(missions);

    Flights.assertPasses(verdict);
    assertThat(verdict.longestWaitS())
        .isCloseTo(shiftOf(missions.mission()).longestWaitS(), withinPercentage(5));
  }

  private static Missions farReaching(int spares) {
    return Missions.path(3, false, 0, 0, 0, 1_200)
        .withBeacons()
        .launchFrom(
            IntStream.range(0, 2 * (3 + spares))
                .mapToDouble(index -> index % 2 == 0 ? 15 * (index / 2) - 45 : -30)
                .toArray())
        .set("launch", "route", "\"direct\"")
        .set("launch", "turnaround_s", 60)
        .set("fleet", "spares", spares)
        .set("fleet", "endurance_s", 900)
        .set("flight", "radio_range_m", 500)
        .simulate("duration_s", 2_000);
  }

  private static Shift shiftOf(Mission mission) {
    return Shift.of(mission, ShiftPlan.of(Routes.of(PatrolPlan.of(mission, Setting.FLIGHT))));
  }
}
