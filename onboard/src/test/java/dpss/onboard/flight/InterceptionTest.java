package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.flight.Arrival.AsRelief;
import dpss.onboard.flight.FlightStage.Outbound;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.DutyReport.Duty;
import dpss.onboard.route.Course;
import dpss.onboard.route.Routes;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Aircraft 3 relieves the middle one of three places, which lies from 400 to 800 m. */
class InterceptionTest {
  private static final int SPARE = 3;

  private final Routes routes =
      Routes.of(
          PatrolPlan.of(
              Missions.path(3, false, 0, 0, 0, 1_200)
                  .withBeacons()
                  .launchFrom(25, 0, 25, 15, 25, 30, 25, 45)
                  .set("launch", "route", "\"direct\"")
                  .set("fleet", "spares", 1)
                  .mission(),
              Setting.FLIGHT));
  private final Interception interception =
      new Interception(routes, new ReliefSchedule(routes, SPARE));

  private Sortie relief(Course course) {
    Guidance guidance = new Guidance(course, 30, 0, Guidance.Sidestep.NONE, 0, 10, 0);
    Energy energy =
        new Energy(
            90, 100, 50, new Energy.Gauge(90, 0, 90, -1, 0), new Energy.Voltage(0, 0), 100, false);
    return new Sortie(routes.pad(SPARE), 1, guidance, energy, Alarms.NONE);
  }

  private static DutyReport holder(int place, double positionM, int direction, double ageS) {
    return new DutyReport(place, Duty.ON_DUTY, place, 500, positionM, direction, ageS);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "the left one is about to cross the boundary, 390,  1, 1190, -1,  0,  1, -1",
    "the left one is already inside,              420,  1, 1150, -1,  0,  1, -1",
    "the right one is inside,                      20,  1,  700, -1,  0, -1,  1",
    "both are inside,                             420,  1,  700, -1,  0,  1,  1",
    "the left one is still far from the boundary, 250,  1,  950,  1,  0,  1,  1",
    "both fly away,                               300, -1,  900,  1,  0, -1, -1",
    "the left one has already passed,             500,  1,  900,  1,  0,  1,  1",
    "the news is old,                             390,  1,  900,  1, 12,  1,  1"
  })
  void withoutItsLeaverItSetsOffTowardsANeighbourThatComesIn(
      String when,
      double leftM,
      int leftDirection,
      double rightM,
      int rightDirection,
      double ageS,
      int planned,
      int expected) {
    List<DutyReport> fleet =
        List.of(holder(0, leftM, leftDirection, ageS), holder(2, rightM, rightDirection, ageS));

    assertThat(
            interception.directionAlone(
                relief(Course.at(440.0)), new AsRelief(planned, true, 0, 0), fleet))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"10, 30, false", "0, 30, true", "10, 91, true"})
  void itWaitsForTheMomentAtWhichItsLeaverWouldHavePassed(
      double dueInS, double waitedS, boolean begins) {
    AsRelief arrival = new AsRelief(1, true, dueInS, waitedS);

    assertThat(interception.givesUp(relief(Course.at(440.0)), arrival, List.of()))
        .isEqualTo(begins);
  }

  @Test
  void whileItIsHeldUpOverItsPadItKeepsAMeetingThatItCanMake() {
    Outbound stage = Transitions.asRelief(relief(Course.at(routes.pad(SPARE).place())));
    for (int second = 0; second < 45; second++) {
      List<DutyReport> fleet = List.of(holder(1, 450 + 5 * second, 1, 0));
      stage = interception.steer(stage, (AsRelief) stage.arrival(), fleet);

      assertThat(((AsRelief) stage.arrival()).dueInS() + 1)
          .as("after %d s", second)
          .isGreaterThanOrEqualTo(routes.times().remainingS(stage.sortie().course()));
    }
  }
}
