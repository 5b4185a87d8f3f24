package dpss.ground.replay;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A time in which the fleet and its task stay the same.
 *
 * @param uavs those that should be on patrol, in order
 * @param impaired whether a fault that lasts is at work
 */
record FleetPeriod(
    double fromS, double toS, String cause, List<Integer> uavs, Span stretch, boolean impaired) {
  FleetPeriod until(double endS) {
    return new FleetPeriod(fromS, endS, cause, uavs, stretch, impaired);
  }

  /** How many segments have no UAV. Under Algorithm B there are never any: the rest share again. */
  int lost(Mission mission) {
    return mission.fleet().algorithm() == Fleet.Algorithm.A
        ? mission.fleet().uavs() - uavs.size()
        : 0;
  }

  /** What each UAV should keep to; empty if the fleet cannot be expected to. */
  List<Span> segments(Mission mission) {
    int count = lost(mission) > 0 ? 0 : uavs.size();
    return IntStream.range(0, count).mapToObj(rank -> stretch.part(rank, count)).toList();
  }

  Tolerances tolerances(PatrolPlan plan) {
    return Tolerances.of(plan, stretch, Math.max(1, uavs.size() + lost(plan.mission())));
  }
}
