package dpss.ground.flight;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.TestFlight;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import org.junit.jupiter.api.Test;

/** In a strong wind ArduCopter touches down without noticing, and its motors go on turning. */
class StillArmedTest {
  @Test
  void theCrewIsToldOfAnAircraftThatIsDownAndDoesNotDisarm() {
    TestFlight flight = Flights.started(Flights.alone(300), ARDUPILOT, Stage.PATROL);
    Flights.garble(flight, 0, Heartbeat.class, StillArmedTest::armed);
    flight.order(Order.Verb.RETURN, 0);
    flight.until("it is down", () -> Flights.heightM(flight, 0) < 0.05);
    flight.run(15);
    assertThat(flight.uav(0).companion().status().alerts()).isEmpty();
    flight.run(15);

    assertThat(flight.uav(0).companion().status().alerts())
        .singleElement()
        .asString()
        .contains("still armed");
    assertThat(flight.events(0)).containsOnlyOnce("still-armed");
  }

  private static Heartbeat armed(Heartbeat beat) {
    return Heartbeat.builder()
        .type(beat.type())
        .autopilot(beat.autopilot())
        .baseMode(
            MavModeFlag.MAV_MODE_FLAG_CUSTOM_MODE_ENABLED, MavModeFlag.MAV_MODE_FLAG_SAFETY_ARMED)
        .customMode(beat.customMode())
        .systemStatus(beat.systemStatus())
        .build();
  }
}
