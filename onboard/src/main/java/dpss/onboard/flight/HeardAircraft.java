package dpss.onboard.flight;

import dpss.onboard.control.Peer;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.radio.Beacon;

/**
 * The latest beacon of one other aircraft. It is proven only if it is newer than the last from that
 * boot, and that boot has lately echoed one of ours without being held up since. So a recording
 * cannot be played back, not even after a restart, and no time of day is involved.
 *
 * <p>It is changed in place, as a large fleet brings hundreds of beacons a second.
 */
final class HeardAircraft {
  /** A beacon may be echoed for this long, and an echo counts for as long. */
  private static final long ECHO_LIFE_US = 2_000_000;

  /** A boot whose beacons come this much later than they did must prove itself again. */
  private static final long HELD_UP_US = 500_000;

  private final String ownBootId;
  private Beacon beacon;
  private long atUs;
  private boolean proven;

  /** How far our clock was ahead of its own when it last proved itself. */
  private long lagUs;

  HeardAircraft(String ownBootId, Beacon first, long nowUs) {
    this.ownBootId = ownBootId;
    beacon = first;
    atUs = nowUs;
    proven = echoesUs(first, nowUs);
    lagUs = nowUs - first.timeUs();
  }

  /** Whether {@code next} has taken the place of the last one. */
  boolean take(Beacon next, long nowUs) {
    boolean sameBoot = hasBootOf(next);
    long nextLagUs = nowUs - next.timeUs();
    boolean stillProven = sameBoot && proven && nextLagUs - lagUs < HELD_UP_US;
    boolean nextProven = stillProven || echoesUs(next, nowUs);
    boolean newer = sameBoot ? next.timeUs() > beacon.timeUs() : givesWay(nextProven, nowUs);
    if (newer) {
      beacon = next;
      atUs = nowUs;
      proven = nextProven;
      lagUs = stillProven ? lagUs : nextLagUs;
    }
    return newer;
  }

  boolean hasBootOf(Beacon other) {
    return beacon.bootId().equals(other.bootId());
  }

  /** To a beacon of another boot. */
  private boolean givesWay(boolean otherProven, long nowUs) {
    return !proven || !mayBeEchoed(nowUs) || (otherProven && ageUs(nowUs) > Peer.FRESH_S * 1e6);
  }

  private boolean echoesUs(Beacon heard, long nowUs) {
    for (Order.Ticket echo : heard.echoes()) {
      if (echo.bootId().equals(ownBootId) && nowUs - echo.timeUs() <= ECHO_LIFE_US) {
        return true;
      }
    }
    return false;
  }

  Beacon beacon() {
    return beacon;
  }

  boolean proven() {
    return proven;
  }

  long ageUs(long nowUs) {
    return nowUs - atUs;
  }

  boolean mayBeEchoed(long nowUs) {
    return ageUs(nowUs) <= ECHO_LIFE_US;
  }

  /** What our beacon says to show that it has heard this one. */
  Order.Ticket echo() {
    return new Order.Ticket(beacon.uav(), beacon.bootId(), beacon.timeUs());
  }
}
