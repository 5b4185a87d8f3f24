package dpss.onboard.flight;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.LocalPlane;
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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The other aircraft, by their beacons, and what our own beacon tells them in return. */
final class Neighbours {
  private static final long TWIN_LIFE_US = 2_000_000;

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

  private final Identity identity;
  private final Mission mission;

  /** The range of a meeting, with room for errors and for the run-up of a relief. */
  private final double neighbourM;

  private final @Nullable HeardAircraft[] heard;
  private final FleetReports reports;
  private List<Order.Ticket> echoes = List.of();
  private long renewDueUs = Long.MIN_VALUE;
  private int turn;
  private long twinHeardUs = Long.MIN_VALUE;

  Neighbours(Identity identity, Mission mission) {
    this.identity = identity;
    this.mission = mission;
    Envelope envelope = mission.flight().envelope();
    neighbourM =
        mission.proximity().rangeM()
            + 3 * envelope.greatestPositionErrorM()
            + envelope.brakingM(mission.fleet().speedMps());
    heard = new HeardAircraft[mission.numbers()];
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
    HeardAircraft sender = heard[beacon.uav()];
    boolean newBoot = sender == null || !sender.hasBootOf(beacon);
    if (sender == null) {
      sender = new HeardAircraft(identity.bootId(), beacon, nowUs);
      heard[beacon.uav()] = sender;
    } else if (!sender.take(beacon, nowUs)) {
      return;
    }
    renewDueUs = newBoot ? nowUs : renewDueUs;
    if (sender.proven() && beacon.reports() != null) {
      for (DutyReport report : beacon.reports()) {
        reports.hear(report, nowUs);
      }
    }
  }

  /**
   * The aircraft in the air that matter at {@code here}. While we are {@code onLayer}, one that
   * keeps its own layer matters only as a neighbour, and leaving the rest out keeps the log small.
   */
  List<Contact> traffic(GeoPoint here, boolean onLayer, long nowUs) {
    List<Contact> traffic = new ArrayList<>(0);
    LocalPlane plane = LocalPlane.at(here);
    double widestM = Math.max(TRAFFIC_M, neighbourM);
    for (HeardAircraft one : heard) {
      GeoPoint place = one == null ? null : one.beacon().place();
      if (one == null || place == null || !plane.within(place, widestM)) {
        continue;
      }
      Beacon beacon = one.beacon();
      Movement movement = movement(beacon, place);
      if (movement == null || !one.proven() || one.ageUs(nowUs) > SILENT_LIFE_US) {
        continue;
      }
      double ageS = Rounding.hundredths(one.ageUs(nowUs) / 1e6);
      boolean harmless = onLayer && Threat.keepsItsLayer(movement, ageS, mission.terrain());
      if (!harmless || plane.within(place, neighbourM)) {
        boolean met = Boolean.TRUE.equals(beacon.met());
        traffic.add(new Contact(beacon.uav(), ageS, place, movement, beacon.patrol(), met));
      }
    }
    return traffic;
  }

  /** Null on the ground. Release 1 tells only that it is on patrol, which is on its layer. */
  private @Nullable Movement movement(Beacon beacon, GeoPoint place) {
    if (beacon.movement() != null || beacon.patrol() == null) {
      return beacon.movement();
    }
    double heightM = mission.terrain().surfaceM(place) + mission.layers().altitudeM(beacon.uav());
    return new Movement(heightM, Offset.ZERO, 0, Movement.Intent.ON_LAYER, 0);
  }

  /** What is known of the duty of each other aircraft, as far as it is {@code wanted}. */
  List<DutyReport> fleet(Predicate<DutyReport> wanted, long nowUs) {
    return reports.all(wanted, nowUs);
  }

  /** Whether another program with our number has been heard lately. */
  boolean hearsTwin(long nowUs) {
    return twinHeardUs > nowUs - TWIN_LIFE_US;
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
    List<HeardAircraft> recent = new ArrayList<>(heard.length);
    for (HeardAircraft one : heard) {
      if (one != null && one.mayBeEchoed(nowUs)) {
        recent.add(one);
      }
    }
    if (recent.size() > MAX_ECHOES) {
      moveNearestFirst(recent, here);
      turn += MAX_ECHOES - NEAREST_ECHOES;
      Collections.rotate(recent.subList(NEAREST_ECHOES, recent.size()), -turn);
    }
    List<Order.Ticket> tickets = new ArrayList<>(MAX_ECHOES);
    for (HeardAircraft one : recent.subList(0, Math.min(MAX_ECHOES, recent.size()))) {
      tickets.add(one.echo());
    }
    return tickets;
  }

  /** The rest stay in the order of their numbers, so that each has its turn. */
  private static void moveNearestFirst(List<HeardAircraft> recent, @Nullable GeoPoint here) {
    double[] distances = new double[recent.size()];
    Arrays.setAll(distances, index -> roughDistance(here, recent.get(index).beacon().place()));
    double[] sorted = distances.clone();
    Arrays.sort(sorted);
    int moved = 0;
    for (int index = 0; index < distances.length && moved < NEAREST_ECHOES; index++) {
      if (distances[index] <= sorted[NEAREST_ECHOES - 1]) {
        recent.add(moved++, recent.remove(index));
      }
    }
  }

  private static double roughDistance(@Nullable GeoPoint here, @Nullable GeoPoint there) {
    return here == null || there == null
        ? Double.POSITIVE_INFINITY
        : Math.abs(here.latitude() - there.latitude())
            + Math.abs(here.longitude() - there.longitude());
  }
}
