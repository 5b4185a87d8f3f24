package dpss.ground.replay.evidence;

import dpss.ground.replay.Tolerances;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A time in which the fleet and its task stay the same.
 *
 * @param uavs those that should be on patrol, in order
 * @param faults those that the bench has at work on these UAVs
 */
public record FleetPeriod(
    double fromS, double toS, String cause, List<Integer> uavs, Span stretch, List<Fault> faults) {
  FleetPeriod until(double endS) {
    return new FleetPeriod(fromS, endS, cause, uavs, stretch, faults);
  }

  /** Whether a fault is at work, or nobody is left, so that the fleet cannot converge. */
  public boolean impaired() {
    return !faults.isEmpty() || uavs.isEmpty();
  }

  /** Whether the program of {@code uav} is dead, so that it logs nothing. */
  public boolean killed(int uav) {
    return faults.stream()
        .anyMatch(fault -> fault.kind() == Fault.Kind.PROCESS_KILLED && fault.uav() == uav);
  }

  /** How many segments have no UAV. Under Algorithm B there are never any: the rest share again. */
  int lost(Mission mission) {
    return mission.fleet().algorithm() == Fleet.Algorithm.A
        ? mission.fleet().uavs() - uavs.size()
        : 0;
  }

  /** How many UAVs the watch must do without: those that are lost, and those with a fault. */
  public int missing(Mission mission) {
    return lost(mission) + (int) faults.stream().mapToInt(Fault::uav).distinct().count();
  }

  /** What each UAV should keep to; empty if the fleet cannot be expected to. */
  public List<Span> segments(Mission mission) {
    int count = lost(mission) > 0 ? 0 : uavs.size();
    return IntStream.range(0, count).mapToObj(rank -> stretch.part(rank, count)).toList();
  }

  /** Whether every UAV has a segment, and nothing keeps it from it. */
  boolean canConverge(Mission mission) {
    return !impaired() && lost(mission) == 0;
  }

  public Tolerances tolerances(PatrolPlan plan) {
    return Tolerances.of(plan, stretch, Math.max(1, uavs.size() + lost(plan.mission())));
  }

  /** What began it, for a sentence: "the start", "the change at 400 s (uav-lost, UAV 2)". */
  public String beginning() {
    return fromS == 0 ? "the start" : Text.format("the change at %.0f s (%s)", fromS, cause);
  }
}
