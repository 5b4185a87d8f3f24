package dpss.ground.flight;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.TestFlight;
import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.promises.Promise;
import dpss.ground.sim.run.Outcome;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A fleet from one site: it deploys, keeps to its layers, and gives way to one that does not. */
class FleetTest {
  /** Three UAVs whose pads stand in a row beside the first point. */
  private static Missions three() {
    return Missions.line(3).withBeacons().launchFrom(20, 0, 20, 15, 20, 30);
  }

  @ParameterizedTest
  @CsvSource({"A, beacon, perimeter", "A, gpio, perimeter", "B, beacon, direct"})
  void eachFliesToItsOwnSegmentAndAllBeginTogether(String algorithm, String source, String route) {
    Missions missions =
        three()
            .set("fleet", "algorithm", "\"" + algorithm + "\"")
            .set("proximity", "source", "\"" + source + "\"")
            .set("launch", "route", "\"" + route + "\"");
    TestFlight flight = Flights.started(missions, ARDUPILOT, Stage.PATROL);
    assertThat(
            flight.until(
                "all patrol",
                () ->
                    flight.world().aircraft().stream()
                        .allMatch(uav -> uav.stage() == Stage.PATROL)))
        .isLessThan(10);

    for (int second = 0; second < 100; second++) {
      for (int uav = 0; uav < 3; uav++) {
        assertThat(missions.mission().segment(uav).excessM(Flights.place(flight, uav).northM()))
            .isLessThan(30);
      }
      flight.run(1);
    }
    assertThat(flight.breaches()).isEmpty();
  }

  @Test
  void theFleetWaitsForOneThatItsBeaconsShowToBeLate() {
    TestFlight onTime = Flights.started(three(), ARDUPILOT, Stage.JOINING);
    TestFlight late = Flights.started(three(), ARDUPILOT, Stage.JOINING);
    late.run(20);
    late.order(Order.Verb.HOLD, 2);
    late.run(30);
    late.order(Order.Verb.RESUME, 2);

    assertThat(50 + late.until(0, Stage.PATROL) - onTime.until(0, Stage.PATROL))
        .isBetween(25.0, 45.0);
  }

  @Test
  void oneThatIsLostOnTheWayHoldsTheOthersUpOnlyUntilItWasDue() {
    TestFlight flight = Flights.started(three(), ARDUPILOT, Stage.JOINING);
    flight.strike(Fault.Kind.UAV_LOST, 2, Double.POSITIVE_INFINITY);

    assertThat(flight.until(0, Stage.PATROL)).isLessThan(100);
  }

  @Test
  void toldToHoldWhileItClimbsItGoesOnToItsLayer() {
    TestFlight flight = Flights.started(Flights.exact(three()), ARDUPILOT, Stage.JOINING);
    flight.until("it is between two layers", () -> Flights.heightM(flight, 2) > 21);
    flight.order(Order.Verb.HOLD, 2);
    flight.run(15);

    assertThat(flight.uav(2).stage()).isEqualTo(Stage.HOLD);
    assertThat(Flights.heightM(flight, 2)).isCloseTo(26, within(0.2));
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void aLandingInPlaceWaitsUntilThoseBelowHaveSteppedAside(Autopilot.Kind kind) {
    TestFlight flight = Flights.started(Flights.exact(three()), kind, Stage.PATROL);
    flight.run(5);

    flight.until(
        "two meet", () -> Flights.place(flight, 1).minus(Flights.place(flight, 0)).lengthM() < 14);
    flight.order(Order.Verb.HOLD, 0);
    flight.order(Order.Verb.LAND, 1);

    flight.until(1, Stage.LANDED);

    assertThat(Flights.ticks(flight, 0)).anyMatch(tick -> tick.decided().givingWay());
    assertThat(flight.breaches()).noneMatch(breach -> breach.promise() == Promise.APART);
  }

  @Test
  void oneThatIsComingDownKeepsClearOfAnAutopilotsReturnOverItsPad() {
    // The straight way home of UAV 0 leads over the pad of UAV 1, on the layer below that one's.
    Missions inLine = Flights.exact(Missions.line(2).withBeacons().launchFrom(12, -45, 10, -25));
    for (double delayS = 0; delayS < 12; delayS += 2) {
      TestFlight flight = Flights.started(inLine, ARDUPILOT, Stage.PATROL);
      flight.run(15);
      flight.order(Order.Verb.HOLD, 0);
      flight.order(Order.Verb.RETURN, 1);
      flight.until("it is near its pad", () -> flight.uav(1).vehicle().fromPadM() < 60);
      flight.run(delayS);
      flight.uav(0).pilotSelects(EmulatedAutopilot.Flying.RETURNING);

      Flights.assertLandsOnItsPad(flight, 1);
    }
  }

  @Test
  void preflightRefusesLayersThatAreTooNearForTheHeightErrors() {
    TestFlight flight =
        TestFlight.withCrew(
            three().set("flight", "altitude_error_m", 1).simulate("altitude_error_m", 0),
            ARDUPILOT);
    flight.run(10);

    assertThat(flight.uav(0).companion().status().alerts())
        .anyMatch(alert -> alert.contains("Raise altitude.spacing_m to 8.2"));
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void noRandomFaultBreaksAPromise(Autopilot.Kind kind) {
    for (int seed = 1; seed <= 12; seed++) {
      Missions missions =
          three().simulate("seed", seed).simulate("random_faults", 1).simulate("duration_s", 130);
      Outcome outcome = TestFlight.withCrew(missions, kind).toTheEnd().outcome();
      assertThat(outcome.breaches()).as("seed %d, %s", seed, outcome.faults()).isEmpty();
    }
  }
}
