package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.Movement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The other aircraft, by their beacons. A beacon counts only if it is newer than the last from that
 * boot, and that boot has lately echoed one of ours without being held up since. So a recording
 * cannot be played back, not even after a restart, and no time of day is involved.
 */
final class Neighbours {
  private static final long ECHO_LIFE_US = 2_000_000;

  /** Echoes and reports are renewed this often, and reports are sent only then. */
  private static final long RENEW_US = 500_000;

  /** These two keep a beacon within one Ethernet frame. */
  private static final int MAX_ECHOES = 10;

  private static final int MAX_RELAYED = 2;

  /** In a large fleet the nearest are always echoed, and the others in turn. */
  private static final int NEAREST_ECHOES = 6;

  /** An aircraft that has fallen silent in the air may still be there, without its program. */
  private static final long SILENT_LIFE_US = 90_000_000;

  /** Two aircraft in transit close this distance in the time that it takes to give way. */
  private static final double TRAFFIC_M = 160;

  private static final double METRES_PER_DEGREE = 110_000;

  private final Identity identity;
  private final Mission mission;

  /** The range of a meeting, with room for errors and for the run-up of a relief. */
  private final double neighbourM;

  private final @Nullable Heard[] heard;
  private final FleetReports reports;
  private List<Order.Ticket> echoes = List.of();
  private long renewDueUs = Long.MIN_VALUE;
  private int turn;
  private long twinHeardUs = Long.MIN_VALUE;

  /** {@code lagUs} is how far our clock was ahead of its own when it last proved itself. */
  private record Heard(Beacon beacon, long atUs, boolean proven, long lagUs) {}

  /** A beacon that may be echoed; the nearest sender comes first. */
  private record Echo(Beacon beacon, double distance) implements Comparable<Echo> {
    @Override
    public int compareTo(Echo other) {
      return Double.compare(distance, other.distance);
    }
  }

  Neighbours(Identity identity, Mission mission) {
    this.identity = identity;
    this.mission = mission;
    Envelope envelope = mission.flight().envelope();
    neighbourM =
        mission.proximity().rangeM()
            + 3 * envelope.greatestPositionErrorM()
            + envelope.brakingM(mission.fleet().speedMps());
    heard = new Heard[mission.numbers()];
    reports = new FleetReports(identity.uav(), mission.numbers());
  }

  /** Takes a beacon whose seal is good. */
  void hear(Beacon beacon, long nowUs) {
    if (beacon.uav() == identity.uav()) {
      twinHeardUs = beacon.bootId().equals(identity.bootId()) ? twinHeardUs : nowUs;
    } else if (beacon.uav() >= 0 && beacon.uav() < heard.length) {
      hearOther(beacon, nowUs);
    }
  }

  private void hearOther(Beacon beacon, long nowUs) {
    Heard last = heard[beacon.uav()];
    boolean sameBoot = last != null && beacon.bootId().equals(last.beacon().bootId());
    long lagUs = nowUs - beacon.timeUs();
    boolean stillProven =
        last != null && sameBoot && last.proven() && lagUs - last.lagUs() < RENEW_US;
    boolean proven = stillProven || echoesUs(beacon, nowUs);
    if (last != null
        && !(sameBoot ? beacon.timeUs() > last.beacon().timeUs() : replaces(last, proven, nowUs))) {
      return;
    }
    heard[beacon.uav()] =
        new Heard(beacon, nowUs, proven, stillProven ? requireNonNull(last).lagUs() : lagUs);
    renewDueUs = sameBoot ? renewDueUs : nowUs;
    if (proven && beacon.reports() != null) {
      beacon.reports().forEach(report -> reports.hear(report, nowUs));
    }
  }

  private boolean echoesUs(Beacon beacon, long nowUs) {
    for (Order.Ticket echo : beacon.echoes()) {
      if (echo.bootId().equals(identity.bootId()) && nowUs - echo.timeUs() <= ECHO_LIFE_US) {
        return true;
      }
    }
    return false;
  }

  private static boolean replaces(Heard last, boolean proven, long nowUs) {
    return !last.proven()
        || nowUs - last.atUs() > ECHO_LIFE_US
        || (proven && nowUs - last.atUs() > Peer.FRESH_S * 1e6);
  }

  /**
   * The aircraft in the air that matter at {@code here}. While we are {@code onLayer}, one that
   * keeps its own layer matters only as a neighbour, and leaving the rest out keeps the log small.
   */
  List<Contact> traffic(GeoPoint here, boolean onLayer, long nowUs) {
    List<Contact> traffic = new ArrayList<>(0);
    for (Heard one : heard) {
      if (one == null || !one.proven() || nowUs - one.atUs() > SILENT_LIFE_US) {
        continue;
      }
      Beacon beacon = one.beacon();
      GeoPoint place = beacon.place();
      Movement movement = place == null ? null : movement(beacon, place);
      if (place == null || movement == null) {
        continue;
      }
      double ageS = Rounding.hundredths((nowUs - one.atUs()) / 1e6);
      boolean harmless = onLayer && Threat.keepsItsLayer(movement, ageS, mission.terrain());
      if (within(here, place, harmless ? neighbourM : Math.max(TRAFFIC_M, neighbourM))) {
        traffic.add(
            new Contact(
                beacon.uav(),
                ageS,
                place,
                movement,
                beacon.patrol(),
                Boolean.TRUE.equals(beacon.met())));
      }
    }
    return traffic;
  }

  private static boolean within(GeoPoint here, GeoPoint there, double distanceM) {
    return Math.abs(there.latitude() - here.latitude()) * METRES_PER_DEGREE <= distanceM
        && here.offsetTo(there).lengthM() <= distanceM;
  }

  /** Null on the ground. Release 1 tells only that it is on patrol, which is on its layer. */
  private @Nullable Movement movement(Beacon beacon, GeoPoint place) {
    if (beacon.movement() != null || beacon.patrol() == null) {
      return beacon.movement();
    }
    double heightM = mission.terrain().surfaceM(place) + mission.layers().altitudeM(beacon.uav());
    return new Movement(heightM, Offset.ZERO, 0, Movement.Intent.ON_LAYER, 0);
  }

  /** What is known of each other aircraft's duty. */
  List<DutyReport> fleet(long nowUs) {
    return reports.all(nowUs);
  }

  /** Whether another program with our number has been heard lately. */
  boolean hearsTwin(long nowUs) {
    return twinHeardUs > nowUs - ECHO_LIFE_US;
  }

  /** Our own beacon for this tick. */
  Beacon beacon(long nowUs, Announcement own) {
    List<DutyReport> told = null;
    if (nowUs >= renewDueUs) {
      renewDueUs = nowUs + RENEW_US;
      echoes = echoes(own.place(), nowUs);
      told = reports.toTell(own.duty(), MAX_RELAYED, nowUs);
    }
    return new Beacon(
        identity.uav(),
        identity.bootId(),
        nowUs,
        own.place(),
        own.patrol(),
        echoes,
        own.movement(),
        own.met() ? Boolean.TRUE : null,
        told);
  }

  private List<Order.Ticket> echoes(@Nullable GeoPoint here, long nowUs) {
    List<Echo> recent = new ArrayList<>(heard.length);
    for (Heard one : heard) {
      if (one != null && nowUs - one.atUs() <= ECHO_LIFE_US) {
        recent.add(new Echo(one.beacon(), roughDistance(here, one.beacon().place())));
      }
    }
    if (recent.size() > MAX_ECHOES) {
      Collections.sort(recent);
      turn += MAX_ECHOES - NEAREST_ECHOES;
      Collections.rotate(recent.subList(NEAREST_ECHOES, recent.size()), -turn);
    }
    List<Order.Ticket> tickets = new ArrayList<>(MAX_ECHOES);
    for (Echo echo : recent.subList(0, Math.min(MAX_ECHOES, recent.size()))) {
      Beacon beacon = echo.beacon();
      tickets.add(new Order.Ticket(beacon.uav(), beacon.bootId(), beacon.timeUs()));
    }
    return tickets;
  }

  private static double roughDistance(@Nullable GeoPoint here, @Nullable GeoPoint there) {
    return here == null || there == null
        ? Double.POSITIVE_INFINITY
        : Math.abs(here.latitude() - there.latitude())
            + Math.abs(here.longitude() - there.longitude());
  }
}
