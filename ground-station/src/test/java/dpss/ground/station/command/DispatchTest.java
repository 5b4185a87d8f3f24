package dpss.ground.station.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;

class DispatchTest {
  private final Mission mission = Missions.line(2).mission();
  private final Roster roster = new Roster(mission);

  private void hear(int uav, String bootId, String fingerprint, double nowS) {
    Status.Loop loop = new Status.Loop(1, 0, 0L);
    roster.hear(
        new Status(
            7,
            uav,
            bootId,
            null,
            fingerprint,
            null,
            null,
            Stage.WAITING,
            null,
            null,
            null,
            null,
            null,
            true,
            loop,
            List.of()),
        nowS);
  }

  private Dispatch start(double nowS) {
    return new Dispatch(roster, Order.Verb.START, null, null, nowS);
  }

  @Test
  void aStartIsRefusedByNameWhileAUavIsSilentDoubledOrHasAnotherMission() {
    hear(0, "a", mission.fingerprint(), 0);
    assertThatThrownBy(() -> start(0)).hasMessageContaining("UAV 1 has not been heard");
    hear(1, "b", "other", 0);
    assertThatThrownBy(() -> start(0)).hasMessageContaining("UAV 1 has a different mission");
    hear(1, "restarted", mission.fingerprint(), 1);
    assertThat(start(1).due(1).tickets())
        .extracting(Order.Ticket::bootId)
        .contains("a", "restarted");
    hear(1, "b", mission.fingerprint(), 2);
    assertThatThrownBy(() -> start(2)).hasMessageContaining("Two UAVs have the number 1");
    assertThatThrownBy(() -> start(3)).hasMessageContaining("UAV 0 is silent");
  }

  @Test
  void aCommandIsRepeatedUntilEachHasAnsweredOrTimeIsUp() {
    hear(0, "a", mission.fingerprint(), 0);
    Dispatch land = new Dispatch(roster, Order.Verb.LAND, null, null, 0);
    Order order = land.due(0);
    assertThat(land.due(0.1)).isNull();
    land.hear(0, new Ack(order.id(), "a", true, ""));
    land.hear(1, new Ack("another command", "b", true, ""));
    assertThat(land.due(1)).isEqualTo(order);
    assertThat(land.due(4.1)).isNull();
    assertThat(land.answers())
        .extracting(Dispatch.Answer::state)
        .containsExactly(Dispatch.State.ACCEPTED, Dispatch.State.UNANSWERED);
  }
}
