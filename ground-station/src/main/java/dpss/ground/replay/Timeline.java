package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A patrol, cut into {@link FleetPeriod}s at each fault and change. */
record Timeline(List<FleetPeriod> periods) {

  /** One command to all UAVs takes effect within this time, and makes one change. */
  private static final double AT_ONCE_S = 2;

  /** UAVs are sent home one after another; that is the end of the patrol, not a row of losses. */
  private static final double GOING_HOME_S = 60;

  /** A change seen in the logs: a UAV joins or leaves, or the stretch moves. */
  private record Seen(double timeS, int uav, boolean joins, @Nullable Span stretch) {
    String describe() {
      return stretch != null
          ? Text.format("perimeter-changes, now %.0f to %.0f m", stretch.fromM(), stretch.toM())
          : "UAV " + uav + (joins ? " joins" : " leaves");
    }
  }

  static Timeline of(Recording recording) {
    if (recording.plan().setting() == Setting.FLIGHT) {
      return new Timeline(observed(recording));
    }
    double endS = 0;
    for (UavRecording uav : recording.uavs()) {
      endS = Math.max(endS, uav.track().timeS(uav.track().size() - 1));
    }
    return new Timeline(scheduled(recording.mission(), simulatedEndS(recording, endS)));
  }

  /** A run goes on to its planned end when the bench has silenced every UAV before that. */
  private static double simulatedEndS(Recording recording, double lastTickS) {
    Mission mission = recording.mission();
    double nextS = lastTickS + 2 * mission.fleet().tickS();
    FleetPeriod then = scheduledAt(mission, nextS, nextS);
    boolean silent = then.uavs().stream().allMatch(then::killed);
    Double plannedS = mission.simulation().durationS();
    return silent
        ? Math.max(
            lastTickS, plannedS != null ? plannedS : Tolerances.timeToJudgeS(recording.plan()))
        : lastTickS;
  }

  double endS() {
    return periods.get(periods.size() - 1).toS();
  }

  FleetPeriod at(double timeS) {
    int index = periods.size() - 1;
    while (index > 0 && periods.get(index).fromS() > timeS) {
      index--;
    }
    return periods.get(index);
  }

  /** Whether the fleet stays whole in its task, with no fault at work, from one time to another. */
  boolean calm(double fromS, double toS) {
    FleetPeriod period = at(fromS);
    return !period.impaired() && toS <= period.toS();
  }

  /** The periods that the mission's own faults make. */
  static List<FleetPeriod> scheduled(Mission mission, double endS) {
    NavigableSet<Double> timesS = new TreeSet<>(List.of(0.0));
    for (Fault fault : mission.simulation().faults()) {
      Stream.of(fault.atS(), fault.untilS()).filter(timeS -> timeS < endS).forEach(timesS::add);
    }
    List<FleetPeriod> periods = new ArrayList<>();
    timesS.forEach(timeS -> append(periods, scheduledAt(mission, timeS, endS)));
    return periods;
  }

  private static FleetPeriod scheduledAt(Mission mission, double timeS, double endS) {
    NavigableSet<Integer> uavs = wholeFleet(mission);
    List<String> causes = new ArrayList<>(timeS == 0 ? List.of("start") : List.of());
    List<Fault> atWork = new ArrayList<>();
    Span stretch = mission.stretch();
    for (Fault fault : mission.simulation().faults()) {
      if (fault.atS() > timeS) {
        break;
      }
      if (fault.atS() == timeS || fault.untilS() == timeS) {
        causes.add((fault.atS() == timeS ? "" : "end of ") + fault.describe());
      }
      stretch = requireNonNullElse(fault.stretch(), stretch);
      if (fault.kind().removes()) {
        uavs.remove(fault.uav());
        atWork.removeIf(earlier -> earlier.uav() == fault.uav());
      } else if (fault.kind() == Fault.Kind.UAV_JOINS) {
        uavs.add(fault.uav());
      } else if (fault.untilS() > timeS && impairs(fault, mission)) {
        atWork.add(fault);
      }
    }
    return new FleetPeriod(
        timeS, endS, String.join("; ", causes), List.copyOf(uavs), stretch, atWork);
  }

  /** Whether a fault misleads a UAV about its neighbours, rather than stopping it. */
  static boolean strikesSensing(Fault fault) {
    return switch (fault.kind()) {
      case SENSOR_DEAD, SENSOR_STUCK, LINK_DOWN -> true;
      default -> false;
    };
  }

  private static boolean impairs(Fault fault, Mission mission) {
    return fault.kind() == Fault.Kind.LINK_DOWN
        ? mission.proximity().usesBeacons()
        : fault.kind().hasDuration();
  }

  /** The periods that the logs show. A UAV without a log is taken to have flown throughout. */
  private static List<FleetPeriod> observed(Recording recording) {
    List<Seen> seen = new ArrayList<>();
    NavigableSet<Integer> uavs = wholeFleet(recording.mission());
    for (UavRecording uav : recording.uavs()) {
      uavs.remove(uav.uav());
      seen.addAll(comingsAndGoings(uav));
    }
    recording
        .stretches()
        .forEach(move -> seen.add(new Seen(move.timeS(), Fault.NOBODY, true, move.value())));
    seen.sort(Comparator.comparingDouble(Seen::timeS));
    double endS = patrolEndS(seen);
    Span stretch = recording.mission().stretch();
    List<FleetPeriod> periods =
        new ArrayList<>(
            List.of(new FleetPeriod(0, endS, "start", List.copyOf(uavs), stretch, List.of())));
    for (Seen change : seen) {
      if (change.timeS() >= endS && change.timeS() > 0) {
        break;
      }
      stretch = requireNonNullElse(change.stretch(), stretch);
      if (!change.joins()) {
        uavs.remove(change.uav());
      } else if (change.stretch() == null) {
        uavs.add(change.uav());
      }
      merge(
          periods,
          new FleetPeriod(
              change.timeS(), endS, change.describe(), List.copyOf(uavs), stretch, List.of()));
    }
    return periods;
  }

  private static void merge(List<FleetPeriod> periods, FleetPeriod next) {
    FleetPeriod last = periods.get(periods.size() - 1);
    if (next.fromS() > 0 && (periods.size() == 1 || next.fromS() - last.fromS() > AT_ONCE_S)) {
      append(periods, next);
      return;
    }
    String cause = next.fromS() <= 0 ? last.cause() : last.cause() + "; " + next.cause();
    periods.set(
        periods.size() - 1,
        new FleetPeriod(
            last.fromS(), next.toS(), cause, next.uavs(), next.stretch(), next.faults()));
  }

  private static List<Seen> comingsAndGoings(UavRecording uav) {
    Track track = uav.track();
    List<Seen> seen = new ArrayList<>();
    for (int i = 0; i < track.size(); i++) {
      if (track.patrolling(i) && (i == 0 || !continues(uav, i - 1, i - 1))) {
        seen.add(new Seen(track.timeS(i), uav.uav(), true, null));
      }
      if (track.patrolling(i) && (i == track.size() - 1 || !continues(uav, i, i + 1))) {
        seen.add(new Seen(track.timeS(i), uav.uav(), false, null));
      }
    }
    return seen;
  }

  /** Whether tick {@code other} is on patrol, and the step after tick {@code step} is no break. */
  private static boolean continues(UavRecording uav, int step, int other) {
    Track track = uav.track();
    double fromS = track.timeS(step);
    double toS = track.timeS(step + 1);
    return track.patrolling(other)
        && (toS - fromS <= Track.MAX_STEP_S
            || uav.lost().stream().anyMatch(gap -> gap.overlaps(fromS, toS)));
  }

  private static double patrolEndS(List<Seen> seen) {
    double endS = seen.isEmpty() ? 0 : seen.get(seen.size() - 1).timeS();
    for (int i = seen.size() - 1; i >= 0; i--) {
      if (seen.get(i).joins() || seen.get(i).timeS() < endS - GOING_HOME_S) {
        break;
      }
      endS = seen.get(i).timeS();
    }
    return Math.max(0, endS);
  }

  private static void append(List<FleetPeriod> periods, FleetPeriod next) {
    if (!periods.isEmpty()) {
      periods.add(periods.remove(periods.size() - 1).until(next.fromS()));
    }
    periods.add(next);
  }

  private static NavigableSet<Integer> wholeFleet(Mission mission) {
    return IntStream.range(0, mission.fleet().uavs())
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
