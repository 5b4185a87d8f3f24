package dpss.ground.replay.evidence;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.Tolerances;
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
 * Cuts a run of the rule alone into periods by the mission's own faults. Nothing else excuses
 * anything there.
 */
public final class ScheduledPeriods {
  private ScheduledPeriods() {}

  static Timeline of(Recording recording) {
    double endS = 0;
    for (UavRecording uav : recording.uavs()) {
      endS = Math.max(endS, uav.track().timeS(uav.track().size() - 1));
    }
    Mission mission = recording.mission();
    List<Interval> stops =
        mission.simulation().faults().stream()
            .filter(fault -> fault.kind().hasDuration() && !Faults.strikesSensing(fault))
            .map(fault -> new Interval(fault.atS(), fault.untilS()))
            .toList();
    return new Timeline(until(mission, simulatedEndS(recording, endS)), stops);
  }

  /** A run goes on to its planned end when the bench has silenced every UAV before that. */
  private static double simulatedEndS(Recording recording, double lastTickS) {
    Mission mission = recording.mission();
    double nextS = lastTickS + 2 * mission.fleet().tickS();
    FleetPeriod then = periodAt(mission, nextS, nextS);
    boolean silent = then.uavs().stream().allMatch(then::killed);
    Double plannedS = mission.simulation().durationS();
    return silent
        ? Math.max(
            lastTickS, plannedS != null ? plannedS : Tolerances.timeToJudgeS(recording.plan()))
        : lastTickS;
  }

  /** The periods that the mission's own faults make. */
  public static List<FleetPeriod> until(Mission mission, double endS) {
    NavigableSet<Double> timesS = new TreeSet<>(List.of(0.0));
    for (Fault fault : mission.simulation().faults()) {
      Stream.of(fault.atS(), fault.untilS()).filter(timeS -> timeS < endS).forEach(timesS::add);
    }
    List<FleetPeriod> periods = new ArrayList<>();
    timesS.forEach(timeS -> append(periods, periodAt(mission, timeS, endS)));
    return periods;
  }

  private static FleetPeriod periodAt(Mission mission, double timeS, double endS) {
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
      } else if (fault.untilS() > timeS && Faults.impairs(fault, mission)) {
        atWork.add(fault);
      }
    }
    return new FleetPeriod(
        timeS, endS, String.join("; ", causes), List.copyOf(uavs), stretch, atWork);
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
