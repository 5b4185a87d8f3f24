package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.Movement;
import dpss.onboard.support.json.Json;
import dpss.testing.Missions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  private static final GeoPoint HERE = Missions.ORIGIN;
  private static final Movement HOVERING =
      new Movement(23, Offset.ZERO, 0, Movement.Intent.ON_LAYER, 0);
  private static final Mission MISSION = Missions.line(30).withBeacons().mission();

  private final Neighbours us = neighbours(0, "ours");
  private final Neighbours them = neighbours(1, "theirs");

  private static Neighbours neighbours(int uav, String bootId) {
    return new Neighbours(new Identity(uav, "build", bootId, null), MISSION);
  }

  private static Announcement flying(int uav, double distanceM) {
    return new Announcement(
        HERE.plus(new Offset(distanceM, 0)),
        HOVERING,
        null,
        false,
        new DutyReport(uav, DutyReport.Duty.ON_DUTY, uav, 600, 10, 1, 0));
  }

  /** Their beacon from so far away, after they have heard ours. */
  private Beacon exchange(long nowUs, double distanceM) {
    them.hear(us.beacon(nowUs, flying(0, 0)), nowUs);
    Beacon beacon = them.beacon(nowUs, flying(1, distanceM));
    us.hear(beacon, nowUs);
    return beacon;
  }

  @Test
  void anAircraftIsTrafficWhileItIsNearAndForAWhileAfterItFallsSilent() {
    exchange(0, 200);
    assertThat(us.traffic(HERE, false, 0)).isEmpty();
    exchange(100_000, 100);
    assertThat(us.traffic(HERE, true, 100_000)).isEmpty();
    assertThat(us.traffic(HERE, false, 60_100_000)).extracting(Contact::ageS).containsExactly(60.0);
    assertThat(us.traffic(HERE, false, 100_000_000)).isEmpty();
  }

  @Test
  void aRepeatedBeaconIsIgnoredAlsoAfterOurRestart() {
    Beacon recorded = exchange(0, 5);
    us.hear(recorded, 1_000_000);
    assertThat(us.traffic(HERE, false, 1_000_000)).extracting(Contact::ageS).containsExactly(1.0);
    Neighbours restarted = neighbours(0, "ours again");
    restarted.hear(recorded, 0);
    assertThat(restarted.traffic(HERE, false, 0)).isEmpty();
    assertThat(restarted.fleet(report -> true, 0)).isEmpty();
  }

  @Test
  void aBeaconThatWasHeldUpIsIgnored() {
    exchange(0, 5);
    us.hear(them.beacon(100_000, flying(1, 5)), 3_000_000);
    assertThat(us.traffic(HERE, false, 3_000_000)).isEmpty();
  }

  @Test
  void aBeaconOfReleaseOneIsAnAircraftOnItsLayer() {
    Peer patrol = new Peer(1, 10, -1, null);
    us.hear(new Beacon(1, "old", 7, HERE, patrol, List.of(new Order.Ticket(0, "ours", 0))), 0);
    assertThat(us.traffic(HERE, false, 0))
        .containsExactly(new Contact(1, 0, HERE, HOVERING, patrol, false));
  }

  @Test
  void aReportIsPassedOnBeyondTheRadioAndKeepsItsAge() {
    Neighbours far = neighbours(2, "far");
    far.hear(them.beacon(0, flying(1, 0)), 0);
    them.hear(far.beacon(0, flying(2, 900)), 0);
    exchange(20_000_000, 5);
    assertThat(us.fleet(report -> true, 21_000_000))
        .extracting(DutyReport::uav, DutyReport::ageS)
        .containsExactly(tuple(1, 1.0), tuple(2, 21.1));
  }

  @Test
  void inALargeFleetEveryoneIsEchoedInTurnAndABeaconStillFitsOneFrame() {
    Set<Integer> echoed = new HashSet<>();
    for (long nowUs = 0; nowUs < 4_000_000; nowUs += 500_000) {
      for (int uav = 1; uav < 30; uav++) {
        Neighbours other = neighbours(uav, "0123456789abcd" + (10 + uav));
        other.hear(new Beacon(0, "ours", nowUs, HERE, null, List.of()), nowUs);
        us.hear(other.beacon(nowUs, flying(uav, uav)), nowUs);
      }
      Beacon beacon = us.beacon(nowUs, flying(0, 0.123456789));
      beacon.echoes().forEach(echo -> echoed.add(echo.uav()));
      assertThat(Json.writeBytes(beacon)).hasSizeLessThan(1_300);
    }
    assertThat(echoed).hasSize(29);
  }

  @Test
  void noticesAnotherUavWithItsNumberButNotItself() {
    us.hear(us.beacon(0, flying(0, 0)), 0);
    assertThat(us.hearsTwin(0)).isFalse();
    us.hear(neighbours(0, "twin").beacon(0, flying(0, 0)), 0);
    assertThat(us.hearsTwin(0)).isTrue();
  }
}
