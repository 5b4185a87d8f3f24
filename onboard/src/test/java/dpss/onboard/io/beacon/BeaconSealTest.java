package dpss.onboard.io.beacon;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.Movement;
import dpss.testing.Fuzz;
import dpss.testing.Missions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BeaconSealTest {
  private static final String KEY = "0123456789abcdef";
  private static final GeoPoint HERE = Missions.ORIGIN;

  @Test
  void onlyTheSameKeyAndMissionOpenASeal() {
    Beacon beacon =
        new Beacon(
            1,
            "theirs",
            5,
            HERE,
            new Peer(1, 10, -1, null),
            List.of(new Order.Ticket(0, "ours", 4)),
            new Movement(23.5, new Offset(3, -4), 0.5, Movement.Intent.ON_LAYER, 0),
            true,
            List.of(new DutyReport(1, DutyReport.Duty.ON_DUTY, 1, 600, 10, -1, 0)));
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
