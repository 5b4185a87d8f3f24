package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.ScheduledPeriods;
import dpss.ground.replay.recording.Interval;
import dpss.onboard.geo.Folds;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.HeightErrors;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.mission.Simulation;
import dpss.onboard.route.Deployment;
import dpss.onboard.route.Routes;
import java.util.List;

/**
 * Every limit and tolerance of a verdict, derived from the mission. docs/tolerances.md explains
 * each term.
 *
 * @param slowestRoundS the longest that a UAV needs for its segment and back, which sets the pace
 * @param marginM how far outside its segment a settled UAV may be
 */
public record Tolerances(
    PatrolPlan plan, Span stretch, int uavs, double slowestRoundS, double marginM) {
  /** A fleet has converged once it has kept to its segments for this many rounds. */
  private static final int ROUNDS_TO_TELL = 2;

  /** A controller may take this many ticks to act. */
  public static final int GRACE_TICKS = 2;

  /** A commanded speed may be off by this share, which covers any sensible rounding. */
  public static final double SPEED_SHARE = 0.005;

  /** An end may be overshot by this much, whatever the vehicle. */
  private static final double OVERSHOOT_M = 2;

  /** An error of position drifts: it forgets its value in about this time. */
  private static final double ERROR_MEMORY_S = 60;

  /** A UAV that stands still for no longer than this never counts as lost. */
  private static final double SHORT_STOP_S = 60;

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
    double reactionS = envelope.sensorDelayS() + 3 * plan.mission().fleet().tickS();
    // A quick UAV reaches its boundary before a slow neighbour, and flies on to meet it. It uses
    // half of the time that it has gained to fly out, and half to fly back.
    double gainedM = plan.fastestMps() * (slowestS - quickestS) / 2;
    // Errors of position make segments uneven, and so do late meetings.
    double unevenM = Math.max(4 * errorM, lateMeetingM(plan));
    double leadM = uavs == 1 ? 0 : gainedM + unevenM;
    double marginM = leadM + 2 * errorM + plan.brakingM() + plan.fastestMps() * reactionS + runOnM;
    return new Tolerances(plan, stretch, uavs, slowestS, marginM);
  }

  /**
   * How far two UAVs overrun their boundary because they sense each other too late to brake for it.
   * Within that distance of the boundary both turn at once, so a lead of that size never dies away.
   */
  private static double lateMeetingM(PatrolPlan plan) {
    double staleS = plan.envelope().sensorDelayS() + plan.mission().fleet().tickS();
    double neededM = plan.brakingM() + plan.fastestMps() * staleS;
    return Math.max(0, neededM - plan.mission().proximity().rangeM() / 2);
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
    List<FleetPeriod> periods = ScheduledPeriods.until(plan.mission(), Double.POSITIVE_INFINITY);
    FleetPeriod last = periods.get(periods.size() - 1);
    Tolerances tolerances = last.tolerances(plan);
    boolean inOrder = startsInOrder(plan.mission()) && periods.size() == 1;
    double limitS =
        requireNonNullElse(plan.mission().limits().convergedS(), tolerances.spreadingS(inOrder));
    double watchS = (ROUNDS_TO_TELL + 1) * tolerances.slowestRoundS;
    int missing = last.missing(plan.mission());
    if (missing > 0) {
      watchS = Math.max(watchS, tolerances.slowestRoundS + tolerances.revisitLimitS(missing) + 1);
    }
    double totalS = last.fromS() + limitS + watchS;
    return Math.min(Simulation.MAX_DURATION_S, Math.ceil(totalS));
  }

  /** Whether a simulated run begins with its UAVs in the order of their numbers. */
  public static boolean startsInOrder(Mission mission) {
    Simulation simulation = mission.simulation();
    List<Double> startsM = requireNonNullElse(simulation.startM(), List.of());
    return simulation.startOrder() == Simulation.Order.ORDERED
        && startsM.equals(startsM.stream().sorted().toList());
  }

  /** Whether the run is of the paper's own model, up to the sensor's range and the tick. */
  public static boolean isIdeal(PatrolPlan plan) {
    Perimeter path = plan.mission().perimeter();
    // Two that close by more than the range in one tick can pass each other before they turn.
    double closingM = 2 * plan.fastestMps() * plan.mission().fleet().tickS();
    return plan.envelope().ideal()
        && (plan.mission().numbers() == 1 || plan.mission().proximity().rangeM() >= closingM)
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

  /** How long the fleet may take to converge; {@code inOrder} if it starts in order, at time 0. */
  public double convergenceLimitS(boolean inOrder) {
    return requireNonNullElse(plan.mission().limits().convergedS(), derivedConvergenceS(inOrder));
  }

  /** The same where the mission sets no limit of its own. */
  public double derivedConvergenceS(boolean inOrder) {
    // A real UAV's last trip out of its segment can come a round after the delay that caused it.
    boolean boundIsProved =
        inOrder && isIdeal(plan) && plan.mission().fleet().algorithm() == Fleet.Algorithm.A;
    return spreadingS(inOrder) + (boundIsProved ? 0 : slowestRoundS);
  }

  /** How long it may take until every delay has crossed the fleet. */
  private double spreadingS(boolean inOrder) {
    Fleet fleet = plan.mission().fleet();
    if (fleet.algorithm() == Fleet.Algorithm.B) {
      return 1.5 * CONJECTURED_T * uavs * slowestRoundS / 2;
    }
    int legs = 2 * uavs - 1;
    double boundS = legs * segmentM() / fleet.speedMps();
    if (inOrder && isIdeal(plan)) {
      return boundS + 2 * fleet.tickS() * legs;
    }
    double realS = Math.max(1.5 * boundS, 1.25 * legs * slowestRoundS / 2);
    return inOrder ? realS : 2 * realS;
  }

  /** The longest wait for a visit once settled, when the fleet must do without {@code missing}. */
  public double revisitLimitS(int missing) {
    // Two that meet in a gap turn a range apart, and leave that strip to the next round.
    double detourM = 2 * marginM + (missing > 0 ? 4 * plan.reachM() : 0);
    int rounds = 1 + missing + (mayMissAnEnd() ? 1 : 0);
    return rounds * slowestRoundS + detourM / slowestMps();
  }

  /** The same while it settles: as long as one UAV would need alone, and a round to get going. */
  public double unsettledRevisitLimitS(int missing) {
    boolean underB = plan.mission().fleet().algorithm() == Fleet.Algorithm.B;
    return revisitLimitS(Math.max(missing, underB ? 2 * uavs : uavs));
  }

  /**
   * The wait that begins with the start command of a whole flight. The fleet waits out a UAV that
   * does not arrive, so this is twice the planned time, and what the fleet then needs to settle.
   */
  public double deployingLimitS() {
    return 2 * Deployment.of(Routes.of(plan), stretch).completeS() + unsettledRevisitLimitS(0);
  }

  /** A UAV that stands still for longer counts as lost, and the time is not added to any limit. */
  public double longestStopS() {
    return Math.max(SHORT_STOP_S, 2 * slowestRoundS);
  }

  /** How long the fleet must be seen in its segments before it counts as converged. */
  public double timeToTellS() {
    int rounds = deploys() ? 1 : ROUNDS_TO_TELL;
    return rounds * 2 * segmentM() / plan.mission().fleet().speedMps();
  }

  /** Whether it is flown from the mission's own pads, rather than as the rule alone. */
  public boolean wholeFlight() {
    return plan.setting() == Setting.FLIGHT && plan.mission().wholeFlight();
  }

  /** Whether each UAV flies to its own segment first, so that the fleet starts converged. */
  public boolean deploys() {
    Launch launch = plan.mission().launch();
    return wholeFlight() && launch != null && launch.join() == Launch.Join.SEGMENT;
  }

  /**
   * The least that two aircraft may really be apart in height when they measure {@code upM}, at
   * {@code altitudeM}, and took off {@code apartS} apart. A simulated vehicle of the rule alone
   * logs its true height. Each wander is its own, so the two add as squares.
   */
  public double surelyAboveM(double upM, double altitudeM, double apartS) {
    if (plan.setting() == Setting.SIMULATION) {
      return upM;
    }
    Simulation simulation = plan.mission().simulation();
    HeightErrors assumed = plan.mission().flight().heightErrors();
    return Math.min(
        surelyAboveM(upM, altitudeM, apartS, plan.envelope(), assumed),
        surelyAboveM(upM, altitudeM, apartS, simulation.envelope(), simulation.heightErrors()));
  }

  private static double surelyAboveM(
      double upM, double altitudeM, double apartS, Envelope envelope, HeightErrors errors) {
    double wanderM = Envelope.SIGMAS * Math.sqrt(2) * envelope.altitudeErrorM();
    double hiddenM =
        wanderM + errors.scaleSpread() * Math.abs(altitudeM) + errors.driftMPerH() * apartS / 3_600;
    return Math.max(0, upM * (1 - errors.scaleError()) - hiddenM);
  }

  /**
   * Whether a UAV often misses a point that its own position says it has visited. Often means at
   * two standard deviations, or one turn in 44. Against the mission's own limit on waits it means
   * at three, because that limit is never widened for a miss.
   */
  public boolean errorExceedsFootprint() {
    return plan.envelope().positionErrorM() > 0
        && plan.mission().fleet().footprintM() < leastFootprintM();
  }

  /** The least footprint that the position error does not exceed. */
  public double leastFootprintM() {
    return plan.mission().limits().revisitS() == null
        ? trulyShortM() - plan.envelope().positionErrorM()
        : trulyShortM();
  }

  /** Whether a UAV can now and then turn with its end out of view, and not know it. */
  private boolean mayMissAnEnd() {
    return plan.mission().fleet().footprintM() < trulyShortM();
  }

  /** How far short of its place a sound UAV may really turn. */
  private double trulyShortM() {
    return plan.envelope().greatestPositionErrorM() + plan.fastestMps() * tickS() / 2;
  }

  /** The way that a UAV flies from coming within range of a neighbour until it begins to brake. */
  public double leastRangeM() {
    Envelope envelope = plan.envelope();
    return plan.fastestMps() * (envelope.sensorDelayS() + envelope.commandDelayS() + tickS());
  }

  /** The footprint by which visits count. If negative, a UAV must pass a point by that much. */
  public double countedFootprintM() {
    double footprintM = plan.mission().fleet().footprintM();
    return errorExceedsFootprint()
        ? footprintM - plan.envelope().greatestPositionErrorM()
        : footprintM;
  }

  /** By how much a wait may be longer than the logs show: an error at each end, and a tick. */
  public double waitDoubtS() {
    return 2 * plan.envelope().greatestPositionErrorM() / slowestMps() + tickS();
  }

  /** How far short of its place, by its own measurement, a sound UAV may come to turn. */
  public double turnsShortM() {
    return plan.fastestMps() * tickS() / 2 + errorDriftM(turningS());
  }

  /** How much earlier or later than the rule says a controller may decide to turn. */
  public double turnM() {
    return GRACE_TICKS * plan.fastestMps() * tickS();
  }

  /**
   * How far past an end a UAV may measure itself. It decides up to a tick late, its command waits
   * for a whole tick, a controller that scales its braking by the square of the speed misjudges the
   * delay by up to a quarter, and its error of position drifts meanwhile.
   */
  public double overshootM() {
    double delayS = plan.envelope().commandDelayS();
    double lateS = tickS() + Math.min(delayS, tickS() / 2) + delayS / 4;
    return Math.max(OVERSHOOT_M, plan.fastestMps() * lateS) + errorDriftM(turningS());
  }

  /** How far the distance between two logged positions may be from the one that was sensed. */
  public double sensingM(double clocksApartS) {
    double staleS = plan.envelope().sensorDelayS() + 2 * tickS() + clocksApartS;
    return 2 * (plan.envelope().greatestPositionErrorM() + plan.fastestMps() * staleS);
  }

  /** The least and the greatest time from one turn to the next, across {@code leg}. */
  public Interval legS(Span leg, double clocksApartS) {
    double slackM = sensingM(clocksApartS);
    double leastS = (leg.lengthM() - slackM) / plan.fastestMps();
    double mostS =
        (leg.lengthM() + slackM + 2 * plan.brakingM()) / slowestMps()
            + 2 * turningS()
            + 2 * plan.corners().delayS(leg, plan.fastestMps());
    return new Interval(Math.max(0, leastS), mostS);
  }

  /**
   * How far an ideal vehicle may be from the exact engine's track: a range and a half for each
   * boundary that a delay can cross, and two ticks for each turn so far.
   */
  public double engineM(double timeS) {
    double speedMps = plan.mission().fleet().speedMps();
    return (uavs - 1) * 1.5 * plan.reachM()
        + 2 * speedMps * tickS() * (timeS * speedMps / segmentM() + uavs + 1);
  }

  /** Four standard deviations of the change of a position error within {@code durationS}. */
  private double errorDriftM(double durationS) {
    double share = Math.sqrt(2 * (1 - Math.exp(-durationS / ERROR_MEMORY_S)));
    return 4 * plan.envelope().positionErrorM() * share;
  }

  /** From the decision to turn until the vehicle stands. */
  private double turningS() {
    Envelope envelope = plan.envelope();
    return plan.fastestMps() / envelope.accelerationMps2() + envelope.commandDelayS();
  }

  private double slowestMps() {
    return plan.envelope().slowestMps(plan.mission().fleet().speedMps());
  }

  private double tickS() {
    return plan.mission().fleet().tickS();
  }
}
