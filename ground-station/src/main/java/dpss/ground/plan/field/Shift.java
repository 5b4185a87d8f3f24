package dpss.ground.plan.field;

import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.route.ShiftPlan;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to keep the watch up for longer than a battery lasts.
 *
 * @param sparesNeeded the least that keep every place manned
 * @param reliefEveryS with that many
 * @param longestWaitS of any point, with the spares that the mission has; null if it has none
 * @param refillS from the loss of a UAV until a spare that stood ready has taken its place
 * @param recoveryS from that loss until waits are as short as before
 */
public record Shift(
    int aircraftNeeded,
    int sparesNeeded,
    double reliefEveryS,
    @Nullable Double longestWaitS,
    double refillS,
    double recoveryS) {

  /**
   * Empty places come unevenly, so the worst wait is longer than their average number explains.
   * This is fitted to the simulated shifts in docs/planning.md.
   */
  private static final double UNEVEN_ROUNDS = 0.25;

  /** Null under Algorithm B, and where a battery leaves a relief no time at some place. */
  static @Nullable Shift of(Mission mission, ShiftPlan plan) {
    Fleet fleet = mission.fleet();
    if (fleet.algorithm() != Fleet.Algorithm.A || plan.sparesNeeded() > Fleet.MAX_UAVS) {
      return null;
    }
    int needed = (int) plan.sparesNeeded();
    double reliefsPerS = plan.places().stream().mapToDouble(place -> 1 / plan.dutyS(place)).sum();
    double refillS = plan.places().stream().mapToDouble(plan::refillS).max().orElseThrow();
    // A loss puts the whole fleet out of step. From any start the paper's bound of 2N - 1 legs
    // brings it back, and the last long wait ends within one round after that.
    double recoveryS = refillS + (2 * fleet.uavs() + 1) * plan.places().get(0).legS();
    return new Shift(
        fleet.uavs() + needed,
        needed,
        1 / reliefsPerS,
        fleet.spares() == 0 ? null : longestWaitS(fleet.spares(), plan),
        refillS,
        recoveryS);
  }

  /** Each place that stands empty adds a round to the wait, as its neighbours fly it too. */
  private static double longestWaitS(int spares, ShiftPlan plan) {
    double roundS = 2 * plan.places().get(0).legS();
    if (spares >= plan.sparesNeeded()) {
      return roundS;
    }
    // With too few spares no relief is early: each holder stays until its battery is low.
    double reliefsPerS =
        plan.places().stream()
            .mapToDouble(place -> 1 / (plan.dutyS(place) + ShiftPlan.EARLY_S))
            .sum();
    double emptyPlaces = Math.max(0, plan.cycleS() * reliefsPerS - spares);
    // However soon a place is filled again, the points that its holder left out miss one visit.
    double leastRounds = emptyPlaces > 0 ? 2 : 1;
    return roundS * Math.max(leastRounds, 1 + emptyPlaces + UNEVEN_ROUNDS);
  }
}
