package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A patrol, cut into {@link FleetPeriod}s at each fault and change.
 *
 * @param stops the times for which a UAV stood still or was away, and after which it went on
 */
record Timeline(List<FleetPeriod> periods, List<Interval> stops) {

  /** Of a run of the rule alone, in which only the mission's own faults excuse anything. */
  static Timeline scheduled(Recording recording) {
    double endS = 0;
    for (UavRecording uav : recording.uavs()) {
      endS = Math.max(endS, uav.track().timeS(uav.track().size() - 1));
    }
    Mission mission = recording.mission();
    List<Interval> stops =
        mission.simulation().faults().stream()
            .filter(fault -> fault.kind().hasDuration() && !strikesSensing(fault))
            .map(fault -> new Interval(fault.atS(), fault.untilS()))
            .toList();
    return new Timeline(scheduled(mission, simulatedEndS(recording, endS)), stops);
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

  /** The part of the path that is patrolled throughout; the first stretch if there is none. */
  Span alwaysPatrolled() {
    double fromM = periods.stream().mapToDouble(one -> one.stretch().fromM()).max().orElseThrow();
    double toM = periods.stream().mapToDouble(one -> one.stretch().toM()).min().orElseThrow();
    return fromM < toM ? new Span(fromM, toM) : periods.get(0).stretch();
  }

  /** The period that holds {@code timeS}; the first for any time before it. */
  FleetPeriod at(double timeS) {
    int low = 0;
    int high = periods.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (periods.get(middle).fromS() <= timeS) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return periods.get(low);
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

  /** The same fault at other times. */
  static Fault between(Fault fault, double atS, double untilS) {
    return new Fault(
        atS,
        fault.kind(),
        fault.uav(),
        untilS - atS,
        fault.inputs(),
        fault.positionM(),
        fault.stretch());
  }

  static boolean impairs(Fault fault, Mission mission) {
    return fault.kind() == Fault.Kind.LINK_DOWN
        ? mission.proximity().usesBeacons()
        : fault.kind().hasDuration();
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
