package dpss.ground.flight;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.TestFlight;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The battery rules every stage, and the way home is known for what it costs. */
class BatteryTest {
  private static Missions withEndurance(Missions missions, double enduranceS) {
    return missions.set("fleet", "endurance_s", enduranceS);
  }

  private static void assertLandsWithItsReserve(TestFlight flight) {
    Flights.assertLandsOnItsPad(flight, 0);
    assertThat(flight.events(0)).contains("low-battery");
    assertThat(Flights.percent(flight, 0)).isBetween(20.0, 40.0);
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void onAZigzagItKnowsWhatTheCornersCost(Autopilot.Kind kind) {
    double[] corners =
        IntStream.range(0, 240)
            .mapToDouble(i -> i % 2 == 1 ? 21 * (i / 2) : -21 * (i / 2 % 2))
            .toArray();
    Missions zigzag =
        Missions.path(1, false, corners).launchFrom(20, 0).set("fleet", "speed_mps", 10);

    assertLandsWithItsReserve(Flights.started(withEndurance(zigzag, 700), kind, Stage.PATROL));
  }

  @Test
  void aHeadwindThatHalvesItsSpeedHomeIsAllowedFor() {
    Missions windy =
        withEndurance(Flights.alone(3_000), 700)
            .set("fleet", "speed_mps", 10)
            .set("flight", "wind_mps", 5)
            .simulate("wind_from_deg", 180);

    assertLandsWithItsReserve(Flights.started(windy, ARDUPILOT, Stage.PATROL));
  }

  @Test
  void aHeadwindThatNobodyForesawIsLearntFromTheSpeedReallyFlown() {
    Missions windy =
        withEndurance(Flights.alone(900), 700)
            .set("fleet", "speed_mps", 10)
            .simulate("wind_mps", 5)
            .simulate("wind_from_deg", 180);
    TestFlight flight = Flights.started(windy, ARDUPILOT, Stage.PATROL);

    assertLandsWithItsReserve(flight);
  }

  @Test
  void onAClosedPerimeterItTakesTheShorterWayRound() {
    Missions square = Missions.path(1, true, 0, 0, 0, 300, 300, 300, 300, 0).launchFrom(-20, 20);
    TestFlight flight = Flights.started(square, ARDUPILOT, Stage.PATROL);
    flight.until(
        "it is nearly round", () -> flight.uav(0).companion().status().positionM() > 1_170);
    flight.order(Order.Verb.RETURN, 0);

    assertThat(flight.until(0, Stage.LANDING)).isLessThan(40);
  }

  @Test
  void whenThePercentageTurnsUnknownItSaysSoAndReckonsByTime() {
    TestFlight flight =
        Flights.started(withEndurance(Flights.alone(300), 400), ARDUPILOT, Stage.PATROL);
    Flights.hideBattery(flight, 0);

    assertLandsWithItsReserve(flight);
    assertThat(flight.events(0)).contains("battery-unknown");
  }

  @Test
  void aRestartRemembersTheDrainAndThatTheBatteryIsSpent() {
    TestFlight flight =
        Flights.started(withEndurance(Flights.alone(1_500), 600), ARDUPILOT, Stage.PATROL);
    flight.strike(Fault.Kind.WEAK_BATTERY, 0, Double.POSITIVE_INFINITY);
    flight.run(150);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 2);
    flight.until(0, Stage.RETURNING);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 2);
    flight.run(6);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RETURNING);
    assertThat(flight.order(Order.Verb.RESUME, 0).accepted()).isFalse();
    assertLandsWithItsReserve(flight);
  }

  @Test
  void aHalfEmptyPackThatReadsFullIsJudgedByItsVoltage() {
    TestFlight flight = TestFlight.byHand(withEndurance(Flights.alone(300), 600), ARDUPILOT);
    flight.uav(0).vehicle().battery().swap(15);
    flight.run(2);

    assertThat(flight.uav(0).companion().status().batteryPercent()).isEqualTo(100);
    assertThat(flight.order(Order.Verb.START, 0).text()).contains("by its voltage");
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void withHomeOutOfReachItLandsOnThePerimeterInTime(Autopilot.Kind kind) {
    TestFlight flight = farOut(false, kind);
    flight.until(0, Stage.LANDED);

    assertThat(flight.events(0)).contains("battery-critical");
    assertThat(Math.abs(Flights.place(flight, 0).eastM() - 100)).isLessThan(6);
    assertThat(flight.breaches()).isEmpty();
  }

  @Test
  void whereTheMissionAllowsItTakesTheStraightWayInstead() {
    TestFlight flight = farOut(true, ARDUPILOT);
    flight.until(0, Stage.LANDED);

    assertThat(flight.uav(0).vehicle().fromPadM()).isLessThan(6);
    assertThat(Flights.percent(flight, 0)).isGreaterThan(5);
  }

  /** 100 m from its pad as the crow flies and 2 km by the perimeter, with 16% left. */
  private static TestFlight farOut(boolean shortcut, Autopilot.Kind kind) {
    Missions hairpin =
        Missions.path(1, false, 0, 0, 0, 1_000, 100, 1_000, 100, 0)
            .launchFrom(20, -20)
            .set("fleet", "speed_mps", 10)
            .set("launch", "shortcut", shortcut);
    TestFlight flight = Flights.started(withEndurance(hairpin, 1_200), kind, Stage.PATROL);
    flight.until(
        "it is near the far end", () -> flight.uav(0).companion().status().positionM() > 2_000);
    flight.strike(Fault.Kind.LOW_BATTERY, 0, Double.POSITIVE_INFINITY, 16.0, Fault.Ways.BOTH);
    return flight;
  }

  @Test
  void aGaugeThatGlidesDownAfterALossIsNotTakenForAFastDrain() {
    TestFlight flight =
        Flights.started(withEndurance(Flights.alone(400), 1_500), ARDUPILOT, Stage.PATROL);
    flight.run(60);
    for (int percent = 92; percent >= 25; percent--) {
      flight.uav(0).vehicle().battery().drainTo(percent);
      flight.run(0.4);
    }
    flight.until(0, Stage.LANDED);

    assertThat(flight.uav(0).vehicle().fromPadM()).isLessThan(6);
  }

  @Test
  void theBatteryOutranksAHold() {
    TestFlight flight =
        Flights.started(withEndurance(Flights.alone(300), 400), ARDUPILOT, Stage.PATROL);
    flight.order(Order.Verb.HOLD, 0);

    assertLandsWithItsReserve(flight);
  }

  @Test
  void itLandsWithinTheMissionsFlightTime() {
    TestFlight flight =
        Flights.started(
            Flights.alone(600).set("flight", "max_flight_s", 200), ARDUPILOT, Stage.TAKING_OFF);

    assertThat(flight.until(0, Stage.LANDED)).isBetween(170.0, 200.0);
    assertThat(flight.events(0)).contains("flight-time");
  }
}
