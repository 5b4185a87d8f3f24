package dpss.onboard.flight;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.radio.Beacon;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is within range, by their beacons. One counts only if it is newer than the last from that
 * boot and echoes a recent one of ours, so a recording cannot be played back, not even after a
 * restart. No time of day is involved.
 */
public final class Neighbours {
  private static final long ECHO_LIFE_US = 2_000_000;

  /** Keeps a beacon within one Ethernet frame. */
  private static final int MAX_ECHOES = 12;

  private final Identity identity;
  private final double rangeM;
  private final SortedMap<Integer, Heard> heard = new TreeMap<>();
  private long twinHeardUs = Long.MIN_VALUE;

  private record Heard(Beacon beacon, long atUs, boolean proven) {}

  public Neighbours(Identity identity, double rangeM) {
    this.identity = identity;
    this.rangeM = rangeM;
  }

  /** Takes a beacon whose seal is good. */
  public void hear(Beacon beacon, long nowUs) {
    if (beacon.uav() == identity.uav()) {
      twinHeardUs = beacon.bootId().equals(identity.bootId()) ? twinHeardUs : nowUs;
      return;
    }
    boolean proven = beacon.echoes().stream().anyMatch(echo -> isOurRecent(echo, nowUs));
    Heard last = heard.get(beacon.uav());
    if (last == null || supersedes(beacon, proven, last, nowUs)) {
      heard.put(beacon.uav(), new Heard(beacon, nowUs, proven));
    }
  }

  private boolean isOurRecent(Order.Ticket echo, long nowUs) {
    return echo.bootId().equals(identity.bootId()) && nowUs - echo.timeUs() <= ECHO_LIFE_US;
  }

  private static boolean supersedes(Beacon beacon, boolean proven, Heard last, long nowUs) {
    if (beacon.bootId().equals(last.beacon().bootId())) {
      return beacon.timeUs() > last.beacon().timeUs();
    }
    return !last.proven()
        || nowUs - last.atUs() > ECHO_LIFE_US
        || (proven && nowUs - last.atUs() > Peer.FRESH_S * 1e6);
  }

  /** The UAVs on patrol that are within range of {@code here}. */
  public List<Peer> peers(GeoPoint here, long nowUs) {
    return heard.values().stream()
        .filter(one -> one.proven() && nowUs - one.atUs() <= Peer.FRESH_S * 1e6)
        .filter(one -> distanceM(one, here) <= rangeM)
        .flatMap(one -> Stream.ofNullable(one.beacon().patrol()))
        .toList();
  }

  /** Whether another program with our number has been heard lately. */
  public boolean hearsTwin(long nowUs) {
    return twinHeardUs > nowUs - ECHO_LIFE_US;
  }

  /** Our own beacon for this tick. */
  public Beacon beacon(long nowUs, @Nullable GeoPoint here, @Nullable Peer patrol) {
    List<Order.Ticket> echoes =
        heard.values().stream()
            .filter(one -> nowUs - one.atUs() <= ECHO_LIFE_US)
            .sorted(Comparator.comparingDouble(one -> distanceM(one, here)))
            .limit(MAX_ECHOES)
            .map(
                one ->
                    new Order.Ticket(
                        one.beacon().uav(), one.beacon().bootId(), one.beacon().timeUs()))
            .toList();
    return new Beacon(identity.uav(), identity.bootId(), nowUs, here, patrol, echoes);
  }

  private static double distanceM(Heard one, @Nullable GeoPoint here) {
    GeoPoint there = one.beacon().place();
    return here == null || there == null
        ? Double.POSITIVE_INFINITY
        : here.offsetTo(there).lengthM();
  }
}
