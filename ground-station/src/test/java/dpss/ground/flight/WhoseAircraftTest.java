package dpss.ground.flight;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static dpss.onboard.port.autopilot.Autopilot.Kind.PX4;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.TestFlight;
import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.autopilot.EmulatedAutopilot.Flying;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The program flies only what it was given, only on fresh knowledge, and abandons nothing. */
class WhoseAircraftTest {
  private static final Missions MISSION = Flights.alone(300);

  @Test
  void withNoMemoryItLeavesAnAircraftInTheGuidedModeAlone() {
    TestFlight flight = Flights.started(MISSION, ARDUPILOT, Stage.PATROL);
    Flights.replaceMemory(flight, 0, null);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 10);
    flight.run(30);

    assertThat(flight.uav(0).autopilot().is(Flying.BY_SETPOINTS)).isTrue();
    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RELEASED);
    assertThat(flight.uav(0).sinceSetpointS()).isGreaterThan(29);
  }

  @Test
  void theMemoryOfAnEarlierFlightGivesItNoAircraft() {
    TestFlight flight = Flights.started(MISSION, ARDUPILOT, Stage.PATROL);
    flight.run(11);
    FlightMemory earlier =
        flight.records(0).stream()
            .filter(FlightMemory.class::isInstance)
            .map(FlightMemory.class::cast)
            .reduce((first, last) -> last)
            .orElseThrow();
    flight.order(Order.Verb.RETURN, 0);
    flight.until(0, Stage.LANDED);
    flight.run(2);
    flight.order(Order.Verb.START, 0);
    flight.until(0, Stage.PATROL);
    Flights.replaceMemory(flight, 0, earlier);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 10);
    flight.run(30);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RELEASED);
    assertThat(flight.uav(0).sinceSetpointS()).isGreaterThan(29);
  }

  @Test
  void anAircraftThatSomebodyMovedWhileItWasAwayIsTheirs() {
    TestFlight flight = Flights.started(MISSION, ARDUPILOT, Stage.PATROL);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 20);
    flight.uav(0).autopilot().switchTo(Flying.HOVERING);
    flight.run(5);
    flight.uav(0).vehicle().airframe().displace(new Offset(300, 0));
    flight.uav(0).autopilot().switchTo(Flying.BY_SETPOINTS);
    flight.run(25);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RELEASED);
    assertThat(flight.uav(0).sinceSetpointS()).isGreaterThan(29);
  }

  @ParameterizedTest
  @CsvSource({"ARDUPILOT, TAKING_OFF", "ARDUPILOT, JOINING", "PX4, TAKING_OFF", "PX4, JOINING"})
  void aPilotWhoTakesOverInAGapOfTheLinkIsNotLandedOver(Autopilot.Kind kind, Stage stage) {
    TestFlight flight = Flights.started(MISSION, kind, stage);
    flight.until("it has lifted", () -> Flights.heightM(flight, 0) > 2);
    flight.strike(Fault.Kind.AUTOPILOT_LINK_DOWN, 0, 1.8, null, Fault.Ways.FROM_AUTOPILOT);
    flight.uav(0).pilotSelects(Flying.HOVERING);
    flight.run(1.4);
    flight.order(Order.Verb.LAND, 0);
    flight.run(20);

    assertThat(flight.uav(0).autopilot().is(Flying.HOVERING)).isTrue();
    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RELEASED);
    assertThat(flight.breaches()).isEmpty();
  }

  @Test
  void aStallJustAsPx4IsEngagedDoesNotPutItBackIntoOffboard() {
    TestFlight flight = Flights.started(MISSION, PX4, Stage.TAKING_OFF);
    flight.until("it is engaged", () -> flight.uav(0).autopilot().is(Flying.BY_SETPOINTS));
    flight.strike(Fault.Kind.LOOP_STALL, 0, 2);
    flight.run(20);

    assertThat(flight.uav(0).autopilot().is(Flying.BY_SETPOINTS)).isFalse();
    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RELEASED);
    assertThat(flight.breaches()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Fault.Ways.class)
  void afterALongGapInTheLinkAnArduCopterIsStillOursAndTheCrewWasTold(Fault.Ways ways) {
    TestFlight flight = Flights.started(MISSION, ARDUPILOT, Stage.PATROL);
    flight.strike(Fault.Kind.AUTOPILOT_LINK_DOWN, 0, 20, null, ways);
    flight.run(10);
    assertThat(flight.uav(0).companion().status().alerts())
        .anyMatch(alert -> alert.contains("autopilot"));
    flight.run(15);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.PATROL);
    assertThat(flight.order(Order.Verb.RETURN, 0).accepted()).isTrue();
    Flights.assertLandsOnItsPad(flight, 0);
  }

  @Test
  void aLandingThatIsLostForSecondsIsAskedForAgain() {
    TestFlight flight = Flights.started(MISSION, ARDUPILOT, Stage.PATROL);
    flight.order(Order.Verb.HOLD, 0);
    flight.run(5);
    flight.strike(Fault.Kind.AUTOPILOT_LINK_DOWN, 0, 12, null, Fault.Ways.TO_AUTOPILOT);
    flight.order(Order.Verb.LAND, 0);

    assertThat(flight.until(0, Stage.LANDED)).isLessThan(60);
  }

  @Test
  void restartedInTheAirWithPoorGpsItStillLandsOnCommand() {
    TestFlight flight = Flights.started(MISSION, ARDUPILOT, Stage.PATROL);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 2);
    flight.strike(Fault.Kind.POSITION_LOST, 0, 9);
    flight.run(5);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.HOLD);
    assertThat(flight.order(Order.Verb.LAND, 0).accepted()).isTrue();
    assertThat(flight.until(0, Stage.LANDED)).isLessThan(60);
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void aHandOverWithALowBatteryIsAcceptedAndItReturns(Autopilot.Kind kind) {
    TestFlight flight = Flights.started(MISSION, kind, Stage.PATROL);
    flight.run(20);
    flight.uav(0).pilotSelects(Flying.HOVERING);
    flight.strike(Fault.Kind.LOW_BATTERY, 0, Double.POSITIVE_INFINITY, 24.0, Fault.Ways.BOTH);
    flight.run(10);

    assertThat(flight.order(Order.Verb.START, null, null).get(0).accepted()).isFalse();
    assertThat(flight.order(Order.Verb.START, 0).accepted()).isTrue();
    assertThat(flight.until(0, Stage.RETURNING)).isLessThan(5);
    Flights.assertLandsOnItsPad(flight, 0);
  }

  @Test
  void aRestartNeverArms() {
    TestFlight flight = TestFlight.byHand(MISSION, ARDUPILOT);
    flight.order(Order.Verb.START, 0);
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 1);
    flight.run(40);

    assertThat(flight.uav(0).down()).isTrue();
    assertThat(flight.uav(0).stage()).isEqualTo(Stage.WAITING);
  }

  @Test
  void aStartThatWasHeldUpByTheLinkDoesNotArmLater() {
    TestFlight flight = TestFlight.byHand(MISSION, ARDUPILOT);
    flight.order(Order.Verb.START, 0);
    flight.strike(Fault.Kind.AUTOPILOT_LINK_DOWN, 0, 90);
    flight.run(120);

    assertThat(flight.events(0)).contains("start-failed");
    assertThat(Flights.percent(flight, 0)).isGreaterThan(99);
    assertThat(flight.uav(0).down()).isTrue();
  }

  @Test
  void aRefusalToArmIsToldWithTheAutopilotsReason() {
    TestFlight flight = TestFlight.byHand(MISSION, ARDUPILOT);
    flight.uav(0).autopilot().refuseArming("Arm: Compass not calibrated");
    flight.order(Order.Verb.START, 0);
    flight.run(10);

    assertThat(flight.uav(0).down()).isTrue();
    assertThat(flight.uav(0).companion().status().alerts())
        .anyMatch(alert -> alert.contains("Compass not calibrated"));
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void itsPadIsWhereItTookOffNotWhereItWasSwitchedOn(Autopilot.Kind kind) {
    TestFlight flight = TestFlight.byHand(Flights.exact(Missions.line(1)), kind);
    flight.uav(0).vehicle().airframe().displace(new Offset(0, 25));
    flight.run(10);
    Offset tookOff = Flights.place(flight, 0);
    flight.order(Order.Verb.START, 0);
    flight.until(0, Stage.PATROL);
    flight.order(Order.Verb.RETURN, 0);
    flight.until(0, Stage.LANDED);

    assertThat(Flights.place(flight, 0).minus(tookOff).lengthM()).isLessThan(1);
  }

  @Test
  void preflightRefusesAnAircraftThatIsNotOnItsSurveyedPad() {
    TestFlight flight = TestFlight.byHand(MISSION, ARDUPILOT);
    flight.uav(0).vehicle().airframe().displace(new Offset(0, 25));
    flight.run(2);

    assertThat(flight.order(Order.Verb.START, 0).text()).contains("from its pad", "Carry it to");
  }

  @Test
  void aRestartJustAsPx4IsEngagedDoesNotTakeItOutOfItsFailsafe() {
    TestFlight flight = Flights.started(Flights.alone(300), Autopilot.Kind.PX4, Stage.TAKING_OFF);
    flight.until(
        "PX4 follows set-points",
        () -> flight.uav(0).autopilot().is(EmulatedAutopilot.Flying.BY_SETPOINTS));
    flight.strike(Fault.Kind.PROCESS_KILLED, 0, 5);
    flight.run(20);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.RELEASED);
    assertThat(flight.breaches()).isEmpty();
  }
}
