package dpss.ground.station.command;

import static dpss.ground.station.command.Dispatch.State.ACCEPTED;
import static dpss.ground.station.command.Dispatch.State.EXCUSED;
import static dpss.ground.station.command.Dispatch.State.REFUSED;
import static dpss.ground.station.command.Dispatch.State.UNANSWERED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.ground.Order.Verb;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import dpss.testing.Statuses;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShiftCommandsTest {
  private Mission mission = Statuses.shift().mission();
  private Roster roster = new Roster(mission);

  private Statuses uav(int uav) {
    return new Statuses(mission, uav);
  }

  private void hear(Statuses... all) {
    List.of(all).forEach(one -> roster.hear(one.status(), 0));
  }

  /** Sends it to all, and lets time run out on those that neither accept nor refuse. */
  private Dispatch toAll(Verb verb, Set<Integer> accepting, Set<Integer> refusing) {
    Dispatch dispatch = new Dispatch(roster, verb, null, null, 0);
    String id = dispatch.due(0).id();
    accepting.forEach(uav -> dispatch.hear(uav, new Ack(id, "boot", true, "")));
    refusing.forEach(uav -> dispatch.hear(uav, new Ack(id, "boot", false, "no")));
    dispatch.due(5);
    return dispatch;
  }

  private static List<Dispatch.State> states(Dispatch dispatch) {
    return dispatch.answers().stream().map(Dispatch.Answer::state).toList();
  }

  @Test
  void theWordGoesToOneAircraftThatIsHeardWithThisMission() {
    hear(uav(1).ofAnotherMission(), uav(2));
    assertThatThrownBy(() -> new Dispatch(roster, Verb.READY, null, null, 0))
        .hasMessageContaining("--uav");
    assertThatThrownBy(() -> new Dispatch(roster, Verb.READY, 1, null, 0))
        .hasMessageContaining("UAV 1 has a different mission");
    assertThatThrownBy(() -> new Dispatch(roster, Verb.READY, 3, null, 0))
        .hasMessageContaining("UAV 3 has not been heard");
    assertThat(new Dispatch(roster, Verb.READY, 2, null, 0).due(0).tickets())
        .extracting(Order.Ticket::uav)
        .containsExactly(2);
  }

  @Test
  void aMissionWithoutReliefsHasNoWord() {
    for (Missions other : List.of(Missions.line(2), Statuses.shift().underB())) {
      assertThatThrownBy(() -> Dispatch.requireSense(other.mission(), Verb.READY, 1, null))
          .hasMessageContaining("no reliefs");
    }
  }

  @Test
  void aStartToAllNeedsNoSpareAndGivesNoneATicket() {
    hear(uav(0), uav(1), uav(2));
    assertThat(new Dispatch(roster, Verb.START, null, null, 0).due(0).tickets())
        .extracting(Order.Ticket::uav)
        .containsExactly(0, 1);
    assertThat(toAll(Verb.START, Set.of(0, 1), Set.of(2)).accepted()).isTrue();
  }

  @Test
  void aReturnReachesTheSparesAndDoesWithoutOneThatIsSwitchedOff() {
    hear(uav(1).onDuty(1, 500), uav(2).onDuty(0, 900), uav(3).withWord(100));
    assertThat(new Dispatch(roster, Verb.RETURN, null, null, 0).due(0).tickets())
        .extracting(Order.Ticket::uav)
        .containsExactly(1, 2, 3);
    Dispatch done = toAll(Verb.RETURN, Set.of(1, 2, 3), Set.of());
    assertThat(states(done)).containsExactly(EXCUSED, ACCEPTED, ACCEPTED, ACCEPTED);
    assertThat(done.accepted()).isTrue();
  }

  @Test
  void aReturnFailsWhileASpareMayStillHaveTheWord() {
    hear(uav(0).onDuty(0, 500), uav(1).onDuty(1, 500), uav(2).in(Stage.LANDED), uav(3).withWord(9));
    Dispatch done = toAll(Verb.LAND, Set.of(0, 1), Set.of());
    assertThat(states(done)).containsExactly(ACCEPTED, ACCEPTED, EXCUSED, UNANSWERED);
    assertThat(done.accepted()).isFalse();
  }

  @Test
  void anUnheardSpareIsMissedWhileItMayHoldAPlace() {
    hear(uav(0).in(Stage.LANDED), uav(1).onDuty(1, 500), uav(3));
    assertThat(states(toAll(Verb.RETURN, Set.of(0, 1, 3), Set.of())))
        .containsExactly(ACCEPTED, ACCEPTED, UNANSWERED, ACCEPTED);
  }

  @Test
  void aHoldIsForThoseInTheAirAndFailsIfThereAreNone() {
    hear(uav(0), uav(1), uav(2).withWord(100));
    assertThat(toAll(Verb.HOLD, Set.of(), Set.of(0, 1, 2)).accepted()).isFalse();
    hear(uav(0).onDuty(0, 500), uav(1).onDuty(1, 500));
    assertThat(toAll(Verb.HOLD, Set.of(0, 1), Set.of(2)).accepted()).isTrue();
  }

  @Test
  void aStandDownToAllFailsOnlyForOneThatIsAlreadyTakingOff() {
    hear(uav(0).onDuty(0, 500), uav(1).onDuty(1, 500), uav(2).withWord(100));
    hear(uav(3).in(Stage.TAKING_OFF));
    assertThat(states(toAll(Verb.STAND_DOWN, Set.of(2), Set.of(0, 1, 3))))
        .containsExactly(EXCUSED, EXCUSED, ACCEPTED, REFUSED);
  }

  @Test
  void underAlgorithmBASpareOnItsPadFailsNoReturn() {
    mission = Statuses.shift().underB().mission();
    roster = new Roster(mission);
    hear(uav(0).in(Stage.PATROL), uav(1).in(Stage.PATROL), uav(2));
    assertThat(states(toAll(Verb.RETURN, Set.of(0, 1), Set.of(2))))
        .containsExactly(ACCEPTED, ACCEPTED, EXCUSED);
  }
}
