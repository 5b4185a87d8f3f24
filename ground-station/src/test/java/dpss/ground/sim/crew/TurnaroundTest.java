package dpss.ground.sim.crew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.TestFlight;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Order;
import dpss.testing.Missions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the simulated crew does between the sorties of a shift. */
class TurnaroundTest {
  private static final double TURNAROUND_S = 40;

  private static TestFlight shift(Autopilot.Kind kind, int seed) {
    return TestFlight.withCrew(
        Missions.line(1)
            .launchFrom(30, 50, 30, 90)
            .withBeacons()
            .set("fleet", "spares", 1)
            .set("fleet", "endurance_s", 400)
            .set("fleet", "tick_hz", 5)
            .set("launch", "turnaround_s", TURNAROUND_S)
            .simulate("seed", seed)
            .fault(0, "broker-down"),
        kind);
  }

  private static boolean acceptsReady(FlyingUav uav) {
    return uav.companion().answers().stream()
        .anyMatch(answer -> answer.order().verb() == Order.Verb.READY && answer.ack().accepted());
  }

  @ParameterizedTest
  @CsvSource({"ARDUPILOT, 1", "ARDUPILOT, 2", "ARDUPILOT, 3", "PX4, 1"})
  void anAircraftGetsAFreshBatteryAndTheWordAfterItsTurnaroundAndFliesAgain(
      Autopilot.Kind kind, int seed) {
    TestFlight flight = shift(kind, seed);
    FlyingUav first = flight.uav(0);
    flight.until("the spare is ready", () -> acceptsReady(flight.uav(1)));
    assertThat(flight.world().faultTimeS()).isLessThan(1);
    flight.until("it is up", first::airborne);
    flight.until("it has landed", () -> !first.airborne());

    assertThat(flight.until("it is ready", () -> acceptsReady(first)))
        .isCloseTo(TURNAROUND_S, within(1.0));
    assertThat(first.vehicle().battery().percent()).isEqualTo(100);
    flight.until("it is up again", first::airborne);
    assertThat(flight.breaches()).isEmpty();
  }
}
