package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Sortie;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Launch;
import dpss.onboard.port.ground.Order;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every aircraft comes back to its own pad with its reserve, and no battery runs flat. */
final class HomeCheck {
  static final String NAME = "home";

  private static final double FLAT_PERCENT = 5;
  private static final double ON_PAD_M = 6;

  private final Recording flown;
  private final List<Fault> faults;
  private final List<Sortie> sorties;
  private final Findings findings = new Findings();
  private final List<String> unexcused = new ArrayList<>();
  private final List<String> excused = new ArrayList<>();
  private final List<String> unaccountedFor = new ArrayList<>();
  private @Nullable Double leastReservePercent;

  /** {@code faults} are those of the bench, on the patrol's clock. */
  HomeCheck(Recording flown, List<Sortie> sorties, List<Fault> faults) {
    this.flown = flown;
    this.faults = faults;
    this.sorties = sorties;
    for (Sortie sortie : sorties) {
      checkFlat(sortie);
      if (sortie.landed()) {
        checkLanding(sortie);
      } else {
        checkVanished(sortie);
      }
    }
  }

  Check check() {
    if (sorties.isEmpty()) {
      return Outcomes.skipped(NAME, "No aircraft took off.");
    }
    if (findings.isEmpty() && !unaccountedFor.isEmpty()) {
      return Outcomes.inconclusive(
          NAME, unaccountedFor.get(0) + " The rest of its log is missing.");
    }
    String reserve =
        leastReservePercent == null
            ? "; the logs hold no battery levels"
            : Text.format(", with %.0f%% of its battery at least", leastReservePercent);
    return findings.check(
        NAME,
        excused.isEmpty()
            ? "Each of "
                + Text.count(sorties.size(), "sortie")
                + " ended on its own pad"
                + reserve
                + "."
            : "No battery ran flat, and a fault or a command explains the rest. "
                + String.join(" ", excused));
  }

  /** Whether no log breaks off in the air without a known cause. */
  boolean allAccountedFor() {
    return unaccountedFor.isEmpty();
  }

  /**
   * A sentence for each aircraft that ran flat, landed badly or is still to be found, excused or
   * not.
   */
  List<String> remarks() {
    return Stream.of(unexcused, unaccountedFor, excused).flatMap(List::stream).toList();
  }

  @Nullable Double leastReservePercent() {
    return leastReservePercent;
  }

  private void checkFlat(Sortie sortie) {
    Track track = sortie.track();
    for (int i = sortie.first(); i <= sortie.last(); i++) {
      if (track.airborne(i) && track.batteryPercent(i) < FLAT_PERCENT) {
        fail(
            track.moment(i),
            Text.format(
                "ran its battery under %.0f%% in the air, %s", FLAT_PERCENT, where(sortie, i)));
        return;
      }
    }
  }

  private void checkLanding(Sortie sortie) {
    Track track = sortie.track();
    // The first tick on the ground may come after a battery swap, if the program was down.
    boolean seen = sortie.toS() - track.timeS(sortie.last() - 1) <= Track.MAX_STEP_S;
    double leftPercent = track.batteryPercent(sortie.last());
    if (!seen && track.batteryPercent(sortie.last() - 1) < leftPercent) {
      leftPercent = track.batteryPercent(sortie.last() - 1);
    }
    if (!Double.isNaN(leftPercent)) {
      leastReservePercent =
          leastReservePercent == null ? leftPercent : Math.min(leastReservePercent, leftPercent);
    }
    double reservePercent = flown.mission().flight().reservePercent();
    if (leftPercent < Math.floor(reservePercent)) {
      report(
          sortie,
          Text.format(
              "landed with %.0f%% of its battery, under its reserve of %s%%",
              leftPercent, Text.plain(reservePercent)),
          anyFaultDuring(sortie));
    }
    if (fromPadM(sortie, sortie.last()) > ON_PAD_M) {
      boolean explained = anyFaultDuring(sortie) || toldToLand(sortie);
      report(sortie, "landed " + where(sortie, sortie.last()), explained);
    }
  }

  private void checkVanished(Sortie sortie) {
    Track track = sortie.track();
    LastSeen seen = LastSeen.of(track);
    Predicate<Fault> own = fault -> fault.uav() == track.uav();
    if (faultDuring(sortie, own.and(fault -> fault.kind() == Fault.Kind.UAV_LOST))) {
      excused.add(seen.sentence());
      return;
    }
    boolean killed =
        faultDuring(
            sortie,
            own.and(fault -> fault.kind() == Fault.Kind.PROCESS_KILLED)
                .and(fault -> fault.atS() > sortie.toS() - Track.MAX_STEP_S));
    if (!killed && flown.uav(track.uav()).control().cut()) {
      unaccountedFor.add(seen.sentence());
    } else {
      fail(seen.moment(), seen.what());
    }
  }

  private void fail(Moment moment, String what) {
    findings.add(moment, what);
    unexcused.add(moment.sentence(what));
  }

  private void report(Sortie sortie, String what, boolean explained) {
    Moment moment = sortie.track().moment(sortie.last());
    if (explained) {
      excused.add(moment.sentence(what));
    } else {
      fail(moment, what);
    }
  }

  /** A fault of another aircraft counts too, as this one may have had to give way to it. */
  private boolean anyFaultDuring(Sortie sortie) {
    return faultDuring(sortie, fault -> true);
  }

  private boolean faultDuring(Sortie sortie, Predicate<Fault> which) {
    return faults.stream()
        .filter(fault -> fault.atS() <= sortie.toS() + Track.MAX_STEP_S)
        .filter(fault -> fault.untilS() >= sortie.fromS())
        .anyMatch(which);
  }

  /** Release 1 logged a command only as an event. */
  private boolean toldToLand(Sortie sortie) {
    UavRecording uav = flown.uav(sortie.track().uav());
    Interval aloft = new Interval(sortie.fromS(), sortie.toS());
    return uav.control().orders().stream()
            .anyMatch(
                taken -> aloft.contains(taken.timeS()) && taken.value().verb() == Order.Verb.LAND)
        || uav.events().stream()
            .anyMatch(
                event ->
                    aloft.contains(event.timeS()) && event.value().text().equals("Accepted land."));
  }

  private String where(Sortie sortie, int i) {
    GeoPoint place = sortie.track().lastPlace(i);
    double awayM = fromPadM(sortie, i);
    return place == null || Double.isNaN(awayM)
        ? "where its log has no position"
        : Text.format("%,.0f m from its pad, at %s", awayM, place.describe());
  }

  /** NaN if either place is not known. */
  private double fromPadM(Sortie sortie, int i) {
    GeoPoint place = sortie.track().lastPlace(i);
    GeoPoint pad = pad(flown, sortie);
    return place == null || pad == null ? Double.NaN : pad.distanceM(place);
  }

  /** The mission's, or else where the aircraft took off. Null if its log begins in the air. */
  static @Nullable GeoPoint pad(Recording flown, Sortie sortie) {
    Launch launch = flown.mission().launch();
    Track track = sortie.track();
    if (launch != null && track.uav() < launch.pads().size()) {
      return launch.pads().get(track.uav());
    }
    return sortie.first() == 0 ? null : track.lastPlace(sortie.first());
  }
}
