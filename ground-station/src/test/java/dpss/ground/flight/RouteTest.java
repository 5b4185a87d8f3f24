package dpss.ground.flight;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.TestFlight;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** It keeps its route and its place on it, doubts a bad fix, and waits for nothing for ever. */
class RouteTest {
  private static final Missions CORNER =
      Flights.exact(Missions.path(1, false, 0, 0, 0, 300, 300, 300).launchFrom(20, 0));

  private static GlobalPositionInt.Builder copy(GlobalPositionInt position) {
    return GlobalPositionInt.builder()
        .timeBootMs(position.timeBootMs())
        .lat(position.lat())
        .lon(position.lon())
        .alt(position.alt())
        .relativeAlt(position.relativeAlt())
        .vx(position.vx())
        .vy(position.vy())
        .vz(position.vz());
  }

  @ParameterizedTest
  @CsvSource({
    "POSITION_LOST, 1",
    "LOOP_STALL, 0.6",
    "LOOP_STALL, 5",
    "PROCESS_KILLED, 5",
    "AUTOPILOT_LINK_DOWN, 5"
  })
  void theWayHomeSurvives(Fault.Kind fault, double durationS) {
    TestFlight flight = Flights.started(CORNER, ARDUPILOT, Stage.PATROL);
    flight.until("it is round the corner", () -> Flights.place(flight, 0).eastM() > 250);
    flight.order(Order.Verb.RETURN, 0);
    flight.run(10);
    flight.strike(fault, 0, durationS);

    assertThat(
            Flights.mostUntilLanded(
                flight,
                0,
                place -> Math.min(Math.min(place.eastM(), 300 - place.northM()), place.northM())))
        .isLessThan(10);
    Flights.assertLandsOnItsPad(flight, 0);
  }

  @Test
  void onAHairpinAHoldOrAStallDoesNotMoveItToTheOtherLeg() {
    Missions hairpin = Missions.path(1, false, 0, 0, 0, 400, 3, 400, 3, 0).launchFrom(-20, 0);
    TestFlight flight = Flights.started(hairpin, ARDUPILOT, Stage.PATROL);
    flight.run(10);
    double beforeM = flight.uav(0).companion().status().positionM();
    flight.order(Order.Verb.HOLD, 0);
    flight.run(5);
    flight.uav(0).vehicle().airframe().displace(new Offset(2.5, 0));
    flight.strike(Fault.Kind.LOOP_STALL, 0, 1);
    flight.run(3);
    flight.order(Order.Verb.RESUME, 0);
    flight.run(2);

    assertThat(flight.uav(0).companion().status().positionM()).isBetween(beforeM, beforeM + 30);
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void aGlitchNeitherEndsThePatrolNorMovesTheVehicle(Autopilot.Kind kind) {
    TestFlight flight = Flights.started(CORNER, kind, Stage.PATROL);
    flight.run(10);
    flight.strike(Fault.Kind.POSITION_GLITCH, 0, 2);
    for (int second = 0; second < 10; second++) {
      flight.run(1);
      assertThat(Flights.place(flight, 0).eastM()).isCloseTo(0, within(1.5));
    }
    assertThat(flight.uav(0).stage()).isEqualTo(Stage.PATROL);
    assertThat(flight.events(0)).contains("position-glitch");
  }

  @Test
  void onePositionOfZeroIsNoPosition() {
    TestFlight flight = Flights.started(CORNER, ARDUPILOT, Stage.PATROL);
    Flights.garble(
        flight, 0, GlobalPositionInt.class, position -> copy(position).lat(0).lon(0).build());
    flight.run(0.1);
    Flights.garble(flight, 0, GlobalPositionInt.class, position -> position);
    flight.run(10);

    assertThat(flight.uav(0).stage()).isEqualTo(Stage.PATROL);
  }

  @Test
  void aVehicleThatIsPushedOutOfItsCorridorGoesHomeByTheAutopilot() {
    TestFlight flight = Flights.started(CORNER, ARDUPILOT, Stage.PATROL);
    flight.until(
        "it gives up",
        () -> {
          flight.uav(0).vehicle().airframe().displace(new Offset(-1.2, 0));
          return flight.uav(0).stage() != Stage.PATROL;
        });

    assertThat(flight.events(0)).contains("corridor");
    flight.until(0, Stage.LANDED);
    assertThat(flight.uav(0).vehicle().fromPadM()).isLessThan(6);
  }

  @Test
  void oneThatStaysTwoMetresUnderItsLayerDoesNotHangThereUntilItIsFlat() {
    TestFlight flight = Flights.started(CORNER, ARDUPILOT, Stage.JOINING);
    Flights.garble(
        flight,
        0,
        GlobalPositionInt.class,
        position ->
            copy(position)
                .alt(position.alt() - 2_000)
                .relativeAlt(position.relativeAlt() - 2_000)
                .build());

    assertThat(flight.until(0, Stage.LANDED)).isLessThan(150);
    assertThat(flight.events(0)).contains("off-layer");
    assertThat(flight.uav(0).vehicle().fromPadM()).isLessThan(6);
  }

  @Test
  void aFixThatComesAndGoesAddsUpToALanding() {
    TestFlight flight = Flights.started(CORNER, ARDUPILOT, Stage.PATROL);
    for (int spell = 0; spell < 8; spell++) {
      flight.strike(Fault.Kind.POSITION_LOST, 0, 8);
      flight.run(10);
    }

    assertThat(flight.events(0)).contains("position-lost");
    assertThat(flight.until(0, Stage.LANDED)).isLessThan(30);
  }

  @ParameterizedTest
  @CsvSource({"5, 14", "5, 22", "8, 30", "10, 45"})
  void oneThatJoinsNearAnEndDoesNotPassIt(double speedMps, double fromEndM) {
    Missions nearTheEnd =
        Flights.exact(Missions.path(1, false, 0, 0, 0, 200).launchFrom(20, 200 - fromEndM))
            .set("launch", "join", "\"nearest\"")
            .set("fleet", "speed_mps", speedMps);
    TestFlight flight = Flights.started(nearTheEnd, ARDUPILOT, Stage.PATROL);
    for (int tick = 0; tick < 200; tick++) {
      flight.run(0.1);
      assertThat(Flights.place(flight, 0).northM()).isLessThan(202);
    }
  }

  @ParameterizedTest
  @CsvSource({"along, 0", "left, 270", "right, 90"})
  void theNoseTurnsGentlyAndKeepsItsBearingThroughAReversal(String facing, double yawDeg) {
    TestFlight flight =
        Flights.started(
            Flights.alone(100).set("flight", "facing", "\"" + facing + "\""),
            ARDUPILOT,
            Stage.PATROL);
    flight.run(40);

    List<Double> yaws =
        Flights.ticks(flight, 0).stream()
            .map(tick -> tick.decided().demand().setpoint())
            .filter(Objects::nonNull)
            .map(Demand.Setpoint::yawDeg)
            .toList();
    for (int i = 1; i < yaws.size(); i++) {
      assertThat(Math.abs(Math.IEEEremainder(yaws.get(i) - yaws.get(i - 1), 360))).isLessThan(4.2);
    }
    assertThat(yaws.subList(yaws.size() - 300, yaws.size()))
        .allMatch(yaw -> Math.abs(Math.IEEEremainder(yaw - yawDeg, 360)) < 1);
  }
}
