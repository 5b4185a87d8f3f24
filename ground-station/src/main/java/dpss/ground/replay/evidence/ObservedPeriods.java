package dpss.ground.replay.evidence;

import dpss.ground.replay.recording.Duty;
import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Cuts a flight into periods by what its logs show, and by the sensor faults of a bench. */
final class ObservedPeriods {
  /** One command to all UAVs takes effect within this time, and makes one change. */
  private static final double AT_ONCE_S = 2;

  /** UAVs are sent home one after another; that is the end of the patrol, not a row of losses. */
  private static final double GOING_HOME_S = 60;

  private final NavigableSet<Integer> uavs = new TreeSet<>();
  private final List<Fault> atWork = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Interval> stops = new ArrayList<>();
  private final List<FleetPeriod> periods = new ArrayList<>();
  private Span stretch;

  private enum Kind {
    JOINS,
    LEAVES,
    OTHER
  }

  private record Change(double timeS, Kind kind, String cause, Runnable effect) {}

  private ObservedPeriods(Span stretch) {
    this.stretch = stretch;
  }

  /** {@code places} is {@code flown} with a track for each place in the rule. */
  static Timeline of(Recording flown, Recording places, WatchTimes times) {
    ObservedPeriods observed = new ObservedPeriods(flown.mission().stretch());
    // A UAV without a log is taken to have flown throughout.
    for (int uav = 0; uav < flown.mission().fleet().uavs(); uav++) {
      if (!flown.hasLogOf(uav)) {
        observed.uavs.add(uav);
      }
    }
    places.uavs().forEach(observed::addComingsAndGoings);
    flown.stretches().forEach(move -> observed.addMove(move.timeS(), move.value()));
    observed.changes.sort(Comparator.comparingDouble(Change::timeS));
    double endS = Double.isFinite(times.endS()) ? times.endS() : observed.lastLeftS();
    if (times.deserted(flown)) {
      endS = lastLoggedS(flown) + 2 * AT_ONCE_S;
    }
    observed.addFaults(flown, times);
    observed.cut(Math.max(0, endS));
    return new Timeline(observed.periods, observed.stops);
  }

  private void addComingsAndGoings(UavRecording uav) {
    Track track = uav.track();
    int number = uav.uav();
    int last = -1;
    for (int i = 0; i < track.size(); i++) {
      if (!track.patrolling(i) || track.paused(i)) {
        continue;
      }
      double timeS = track.timeS(i);
      if (last < 0 || absent(uav, track.timeS(last), timeS)) {
        if (last >= 0) {
          addLeaving(track, last);
          stops.add(new Interval(track.timeS(last), timeS));
        }
        String cause = "UAV " + track.aircraft(i) + " joins";
        changes.add(new Change(timeS, Kind.JOINS, cause, () -> uavs.add(number)));
      }
      last = i;
    }
    if (last >= 0) {
      addLeaving(track, last);
    }
  }

  /** Where records are known to be lost, a UAV may well have been there. */
  private static boolean absent(UavRecording uav, double fromS, double toS) {
    return toS - fromS > Track.MAX_STEP_S
        && uav.lost().stream().noneMatch(gap -> gap.overlaps(fromS, toS));
  }

  private void addLeaving(Track track, int last) {
    boolean pauses =
        last + 1 < track.size() && track.patrolling(last + 1) && track.paused(last + 1);
    String cause = "UAV " + track.aircraft(last) + (pauses ? " pauses" : " leaves");
    changes.add(new Change(track.timeS(last), Kind.LEAVES, cause, () -> uavs.remove(track.uav())));
  }

  private void addMove(double timeS, Span moved) {
    String cause = Text.format("perimeter-changes, now %.0f to %.0f m", moved.fromM(), moved.toM());
    changes.add(new Change(timeS, Kind.OTHER, cause, () -> stretch = moved));
  }

  /**
   * Adds the faults of sensing, for as long as their aircraft is on patrol. Every other fault shows
   * in the tracks.
   */
  private void addFaults(Recording flown, WatchTimes times) {
    List<Fault> faults =
        flown.faults().stream()
            .filter(fault -> Faults.strikesSensing(fault) && Faults.impairs(fault, flown.mission()))
            .map(times::onPatrolClock)
            .toList();
    for (Duty duty : faults.isEmpty() ? List.<Duty>of() : Duty.of(flown)) {
      for (Fault fault : faults) {
        double fromS = Math.max(fault.atS(), duty.fromS());
        double untilS = Math.min(fault.untilS(), duty.toS());
        if (fault.uav() == duty.aircraft() && fromS < untilS) {
          Fault part = Faults.between(fault, fromS, untilS);
          changes.add(new Change(fromS, Kind.OTHER, fault.describe(), () -> atWork.add(part)));
          changes.add(
              new Change(
                  untilS, Kind.OTHER, "end of " + fault.describe(), () -> atWork.remove(part)));
        }
      }
    }
    changes.sort(Comparator.comparingDouble(Change::timeS));
  }

  private static double lastLoggedS(Recording flown) {
    return flown.uavs().stream()
        .map(UavRecording::track)
        .mapToDouble(track -> track.timeS(track.size() - 1))
        .max()
        .orElse(0);
  }

  /** When the first of the UAVs left that went home together at the end. */
  private double lastLeftS() {
    double endS = changes.isEmpty() ? 0 : changes.get(changes.size() - 1).timeS();
    for (int i = changes.size() - 1; i >= 0; i--) {
      if (changes.get(i).kind() != Kind.LEAVES || changes.get(i).timeS() < endS - GOING_HOME_S) {
        break;
      }
      endS = changes.get(i).timeS();
    }
    return endS;
  }

  /** Applies the changes in order. Each begins a period, unless one has only just begun. */
  private void cut(double endS) {
    periods.add(now(0, endS, "start"));
    for (Change change : changes) {
      // The last tick on patrol comes just before the command or the battery that ends the watch.
      double graceS = change.kind() == Kind.JOINS ? 0 : AT_ONCE_S;
      if (change.timeS() >= endS - graceS && change.timeS() > 0) {
        continue;
      }
      change.effect().run();
      FleetPeriod last = periods.remove(periods.size() - 1);
      if (change.timeS() <= 0) {
        periods.add(now(0, endS, last.cause()));
      } else if (last.fromS() > 0 && change.timeS() - last.fromS() <= AT_ONCE_S) {
        periods.add(now(last.fromS(), endS, last.cause() + "; " + change.cause()));
      } else {
        periods.add(last.until(change.timeS()));
        periods.add(now(change.timeS(), endS, change.cause()));
      }
    }
  }

  private FleetPeriod now(double fromS, double toS, String cause) {
    return new FleetPeriod(fromS, toS, cause, List.copyOf(uavs), stretch, List.copyOf(atWork));
  }
}
