package dpss.onboard.io.beacon;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.control.Peer;
import dpss.onboard.flight.Neighbours;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.radio.Beacon;
import dpss.testing.Fuzz;
import dpss.testing.Missions;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BeaconsTest {
  private static final String KEY = "0123456789abcdef";
  private static final GeoPoint HERE = Missions.ORIGIN;
  private static final Peer PEER = new Peer(1, 10, -1, null);

  private final Neighbours us = neighbours(0, "ours");
  private final Neighbours them = neighbours(1, "theirs");

  private static Neighbours neighbours(int uav, String bootId) {
    return new Neighbours(new Identity(uav, "build", bootId, null), 15);
  }

  /** Their beacon from so far away, after they have heard ours. */
  private Beacon exchange(long nowUs, double distanceM) {
    them.hear(us.beacon(nowUs, HERE, null), nowUs);
    Beacon beacon = them.beacon(nowUs, HERE.plus(new Offset(distanceM, 0)), PEER);
    us.hear(beacon, nowUs);
    return beacon;
  }

  @Test
  void aNeighbourCountsWhileItIsInRangeAndFresh() {
    exchange(0, 16);
    assertThat(us.peers(HERE, 0)).isEmpty();
    exchange(100_000, 14);
    assertThat(us.peers(HERE, 600_000)).containsExactly(PEER);
    assertThat(us.peers(HERE, 700_000)).isEmpty();
  }

  @Test
  void aRepeatedBeaconIsIgnoredAlsoAfterOurRestart() {
    Beacon recorded = exchange(0, 5);
    us.hear(recorded, 1_000_000);
    assertThat(us.peers(HERE, 1_000_000)).isEmpty();
    Neighbours restarted = neighbours(0, "ours again");
    restarted.hear(recorded, 0);
    assertThat(restarted.peers(HERE, 0)).isEmpty();
  }

  @Test
  void aBeaconThatWasHeldUpIsIgnored() {
    them.hear(us.beacon(0, HERE, null), 0);
    us.hear(them.beacon(0, HERE, PEER), 3_000_000);
    assertThat(us.peers(HERE, 3_000_000)).isEmpty();
  }

  @Test
  void noticesAnotherUavWithItsNumberButNotItself() {
    us.hear(us.beacon(0, HERE, null), 0);
    assertThat(us.hearsTwin(0)).isFalse();
    us.hear(neighbours(0, "twin").beacon(0, HERE, null), 0);
    assertThat(us.hearsTwin(0)).isTrue();
  }

  @Test
  void onlyTheSameKeyAndMissionOpenASeal() {
    Beacon beacon = exchange(0, 5);
    BeaconSeal seal = new BeaconSeal(KEY, "mission");
    byte[] datagram = seal.seal(beacon);
    assertThat(seal.open(datagram)).isEqualTo(beacon);
    assertThat(new BeaconSeal(KEY + "x", "mission").open(datagram)).isNull();
    assertThat(new BeaconSeal(KEY, "other").open(datagram)).isNull();
    Random random = new Random(3);
    for (int trial = 0; trial < 1_000; trial++) {
      byte[] damaged = Fuzz.mutate(datagram, random);
      assertThat(seal.open(damaged) != null).isEqualTo(Arrays.equals(damaged, datagram));
    }
  }
}
