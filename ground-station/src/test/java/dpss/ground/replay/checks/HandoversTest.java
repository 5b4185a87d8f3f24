package dpss.ground.replay.checks;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.recording.Duty;
import dpss.ground.replay.recording.MemoryLogs;
import dpss.ground.replay.recording.Recording;
import dpss.ground.sim.TestFlight;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandoversTest {
  @Test
  void aPlaceChangesHandsForAsLongAsTwoAircraftShareIt() {
    Missions missions =
        Missions.line(1).withBeacons().launchFrom(25, 90, 25, 105).set("fleet", "spares", 1);
    TestFlight flight = TestFlight.byHand(missions, ARDUPILOT);
    flight.order(Order.Verb.START, 0);
    flight.order(Order.Verb.READY, 1);
    flight.until(0, Stage.PATROL);
    flight.run(30);
    // The spare takes the silent aircraft for lost, and both patrol until they hear each other.
    flight.strike(Fault.Kind.LINK_DOWN, 0, 200);
    flight.until(0, Stage.LANDED);

    MemoryLogs logs = new MemoryLogs(PatrolPlan.of(missions.mission(), Setting.FLIGHT));
    List.of(0, 1).forEach(uav -> flight.records(uav).forEach(logs.open()::write));
    Recording flown = logs.recording();
    double cameS = Duty.of(flown).get(1).fromS();
    double leftS = Duty.of(flown).get(0).toS();
    Handovers handovers = new Handovers(flown);

    assertThat(leftS - cameS).isGreaterThan(100);
    assertThat(List.of(cameS - 20, cameS - 10, cameS + 60, leftS + 10, leftS + 20))
        .map(timeS -> handovers.underWay(0, timeS))
        .containsExactly(false, true, true, true, false);
  }
}
