package dpss.ground.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.TestFlight;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Near the ground the autopilot flies, and a glitch must not carry it into a neighbour. */
class NextPadTest {
  /** Pads 15 m apart from west to east, the way that a hovering vehicle's position jumps. */
  private static Missions row() {
    return Missions.line(3).withBeacons().launchFrom(45, 300, 30, 300, 60, 300);
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void aGlitchAtAnyMomentOfTheTakeOffLeavesItOverItsOwnPad(Autopilot.Kind kind) {
    for (double atS = 0.5; atS < 11; atS += 0.7) {
      TestFlight flight = Flights.started(row(), kind, Stage.TAKING_OFF);
      flight.run(atS);
      flight.strike(Fault.Kind.POSITION_GLITCH, 0, 2);
      flight.run(16 - atS);

      assertThat(flight.breaches()).as("a glitch at %.1f s", atS).isEmpty();
      assertThat(flight.uav(0).stage()).as("a glitch at %.1f s", atS).isEqualTo(Stage.JOINING);
    }
  }

  @ParameterizedTest
  @EnumSource(Autopilot.Kind.class)
  void neighboursThatLandTogetherKeepApartInHeight(Autopilot.Kind kind) {
    TestFlight flight = Flights.started(Flights.exact(row()), kind, Stage.JOINING);
    flight.run(1);
    flight.order(Order.Verb.HOLD, null, null);
    flight.run(20);
    flight.order(Order.Verb.RETURN, null, null);
    flight.until("UAV 0 is low", () -> flight.uav(0).autopilot().descending());

    while (flight.uav(0).airborne()) {
      assertThat(Flights.heightM(flight, 1) - Flights.heightM(flight, 0)).isGreaterThan(3);
      flight.run(0.5);
    }
    Flights.assertLandsOnItsPad(flight, 1);
  }
}
