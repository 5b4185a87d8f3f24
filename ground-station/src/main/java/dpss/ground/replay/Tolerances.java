package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.geo.Folds;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Simulation;
import java.util.List;

/**
 * What a fleet of these vehicles can be held to. Nothing here is tuned: docs/verdict.md derives
 * each term.
 *
 * @param slowestRoundS the longest that a UAV needs for its segment and back, which sets the pace
 * @param marginM how far outside its segment a settled UAV may be
 */
public record Tolerances(
    PatrolPlan plan, Span stretch, int uavs, double slowestRoundS, double marginM) {
  /** A fleet has converged once it has kept to its segments for this many rounds. */
  private static final int ROUNDS_TO_TELL = 2;

  /** Algorithm B is conjectured, not proved, to converge within this many T. */
  public static final int CONJECTURED_T = 5;

  /** For the fleet as it starts. */
  public static Tolerances of(PatrolPlan plan) {
    return of(plan, plan.mission().stretch(), plan.mission().fleet().uavs());
  }

  /** For {@code uavs} UAVs that share {@code stretch} evenly. */
  public static Tolerances of(PatrolPlan plan, Span stretch, int uavs) {
    Envelope envelope = plan.envelope();
    double speedMps = plan.mission().fleet().speedMps();
    double slowMps = speedMps * (1 - envelope.speedSpread());
    double fastMps = speedMps * (1 + envelope.speedSpread());
    double slowestS = 0;
    double quickestS = Double.POSITIVE_INFINITY;
    double runOnM = 0;
    for (int rank = 0; rank < uavs; rank++) {
      Span segment = stretch.part(rank, uavs);
      slowestS = Math.max(slowestS, roundS(plan, segment, slowMps, envelope.windMps()));
      quickestS = Math.min(quickestS, roundS(plan, segment, fastMps, 0));
      runOnM = rank == 0 ? 0 : Math.max(runOnM, blindRunOnM(plan, segment.fromM()));
    }
    double errorM = envelope.greatestPositionErrorM();
    // A UAV that is early flies on into its neighbour's segment, and half its lead takes it back.
    double leadM = uavs == 1 ? 0 : plan.fastestMps() * (slowestS - quickestS) / 2 + 4 * errorM;
    double reactionS = envelope.sensorDelayS() + 3 * plan.mission().fleet().tickS();
    double marginM = leadM + 2 * errorM + plan.brakingM() + plan.fastestMps() * reactionS + runOnM;
    return new Tolerances(plan, stretch, uavs, slowestS, marginM);
  }

  private static double roundS(PatrolPlan plan, Span segment, double speedMps, double windMps) {
    double cruiseS =
        segment.lengthM() / (speedMps + windMps) + segment.lengthM() / (speedMps - windMps);
    double turnS = speedMps / plan.envelope().accelerationMps2();
    return cruiseS + 2 * (turnS + plan.corners().delayS(segment, speedMps));
  }

  /** How far past a boundary a UAV may fly before it can believe its sensor again. */
  private static double blindRunOnM(PatrolPlan plan, double boundaryM) {
    double runOnM = 0;
    for (Folds.BlindZone zone : plan.folds().blindZones()) {
      boolean near = zone.span().excessM(boundaryM) <= plan.reachM();
      if (near && !plan.mission().proximity().usesBeacons()) {
        runOnM = Math.max(runOnM, zone.span().lengthM() + plan.reachM());
      }
    }
    return runOnM;
  }

  /** The default length of a simulated run: the last fault, the recovery and three rounds. */
  public static double timeToJudgeS(PatrolPlan plan) {
    List<FleetPeriod> eras = Timeline.scheduled(plan.mission(), Double.POSITIVE_INFINITY);
    FleetPeriod last = eras.get(eras.size() - 1);
    Simulation simulation = plan.mission().simulation();
    List<Double> startsM = requireNonNullElse(simulation.startM(), List.of());
    boolean ordered =
        simulation.startOrder() == Simulation.Order.ORDERED
            && startsM.equals(startsM.stream().sorted().toList());
    Tolerances tolerances = last.tolerances(plan);
    double limitS = tolerances.convergenceLimitS(ordered && eras.size() == 1);
    double totalS = last.fromS() + limitS + (ROUNDS_TO_TELL + 1) * tolerances.slowestRoundS;
    return Math.min(Simulation.MAX_DURATION_S, Math.ceil(totalS));
  }

  /** Whether the run is of the paper's own model, up to the sensor's range and the tick. */
  static boolean isIdeal(PatrolPlan plan) {
    Perimeter path = plan.mission().perimeter();
    return plan.envelope().ideal()
        && plan.mission().simulation().noise().equals(new Simulation.Noise(0, 0, 0, 0))
        && plan.folds().blindZones().stream().allMatch(zone -> PatrolPlan.leavesAnEnd(zone, path));
  }

  public double segmentM() {
    return stretch.lengthM() / uavs;
  }

  /** The time to fly the whole stretch at cruising speed: the T of Algorithm B's bounds. */
  public double crossingS() {
    return stretch.lengthM() / plan.mission().fleet().speedMps();
  }

  /** How long the fleet may take to converge; {@code orderly} if it starts in order, at time 0. */
  public double convergenceLimitS(boolean orderly) {
    Fleet fleet = plan.mission().fleet();
    Double chosenS = plan.mission().limits().convergedS();
    if (chosenS != null) {
      return chosenS;
    }
    if (fleet.algorithm() == Fleet.Algorithm.B) {
      return 1.5 * CONJECTURED_T * uavs * slowestRoundS / 2;
    }
    int legs = 2 * uavs - 1;
    double boundS = legs * segmentM() / fleet.speedMps();
    if (orderly && isIdeal(plan)) {
      return boundS + 2 * fleet.tickS() * legs;
    }
    double realS = Math.max(1.5 * boundS, 1.25 * legs * slowestRoundS / 2);
    return orderly ? realS : 2 * realS;
  }

  /** The longest wait for a visit once settled, when the segments of {@code lost} UAVs are open. */
  double revisitLimitS(int lost) {
    double slowestMps = plan.envelope().slowestMps(plan.mission().fleet().speedMps());
    // Two that meet in a gap turn a range apart, and leave that strip to the next round.
    double detourM = 2 * marginM + (lost > 0 ? 4 * plan.reachM() : 0);
    double derivedS = (1 + lost) * slowestRoundS + detourM / slowestMps;
    return requireNonNullElse(plan.mission().limits().revisitS(), derivedS);
  }

  /** How long the fleet must be seen in its segments before it counts as converged. */
  public double timeToTellS() {
    return ROUNDS_TO_TELL * 2 * segmentM() / plan.mission().fleet().speedMps();
  }
}
