package dpss.ground.station.monitor;

import static java.util.Objects.requireNonNull;

import dpss.onboard.mission.Mission;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fleet at one moment, from which the headline and the crew's tasks both follow.
 *
 * @param timetable null unless the mission is a whole flight
 * @param recalled whether all have been told to return or to land since the last start
 */
record Watch(
    Mission mission,
    @Nullable Timetable timetable,
    List<FleetMember> fleet,
    List<Manning> manning,
    boolean recalled) {

  /** A place for which no spare stands ready, and how soon one must take off for it. */
  record Shortage(int place, double dueInS) {}

  boolean hasReliefs() {
    return timetable != null && mission.hasReliefs();
  }

  int wanted() {
    return mission.fleet().uavs();
  }

  /** How many places are held, or under Algorithm B how many UAVs patrol. */
  int watching() {
    return manning.isEmpty() ? doing(Activity.ON_PATROL).size() : places(Manning.State.HELD).size();
  }

  List<FleetMember> doing(Activity... any) {
    return fleet.stream().filter(member -> member.is(any)).toList();
  }

  List<Integer> numbers(Predicate<FleetMember> which) {
    return fleet.stream().filter(which).map(FleetMember::uav).toList();
  }

  List<Integer> places(Manning.State state) {
    return manning.stream().filter(one -> one.state() == state).map(Manning::place).toList();
  }

  /** Whether an aircraft is in the air, as far as is known. */
  boolean flying() {
    return fleet.stream().anyMatch(FleetMember::heardInTheAir)
        || !places(Manning.State.UNHEARD).isEmpty();
  }

  /** Whether the crew is to keep the places manned. */
  boolean underWay() {
    return flying() && !recalled;
  }

  /** Those that a start to all needs, and that are not heard waiting for it. */
  List<Integer> notWaiting() {
    List<Integer> waiting = numbers(member -> member.is(Activity.WAITING, Activity.READY));
    return IntStream.range(0, wanted()).filter(uav -> !waiting.contains(uav)).boxed().toList();
  }

  /** The reliefs that are left over when each ready spare has taken one, the earliest first. */
  List<Shortage> shortages() {
    if (!hasReliefs() || !underWay()) {
      return List.of();
    }
    Timetable times = requireNonNull(timetable);
    return manning.stream()
        .filter(one -> one.incoming() == null)
        .map(one -> new Shortage(one.place(), times.reliefDueInS(one)))
        .sorted(Comparator.comparingDouble(Shortage::dueInS))
        .skip(doing(Activity.READY).size())
        .toList();
  }
}
