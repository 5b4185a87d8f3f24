package dpss.onboard.control;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Fleet.Algorithm;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.PatrolRule;
import dpss.onboard.patrol.Phase;
import org.jspecify.annotations.Nullable;

/**
 * The {@link PatrolRule} on a real vehicle: it brakes in time, knows which inputs to believe and
 * watches its sensors. Algorithm B is the same rule, with a segment that comes from an estimate.
 */
public final class PatrolController implements Controller {
  /**
   * The number rises with any change that could alter a decision, so old logs are not misjudged.
   */
  public static final String NAME = "dpss/1";

  /** How long a meeting that a pin sensed waits for the neighbour's estimate under Algorithm B. */
  public static final double PATIENCE_S = 1;

  private final PatrolPlan plan;
  private final Fleet fleet;
  private final int uav;
  private final boolean learns;
  private ControllerState state;

  /** Resumes from a state that {@link #state} gave. */
  public PatrolController(PatrolPlan plan, int uav, ControllerState state) {
    this.plan = plan;
    this.fleet = plan.mission().fleet();
    this.uav = uav;
    this.learns = fleet.algorithm() == Algorithm.B;
    this.state = state;
  }

  /** A {@link Controller.Factory}. Under B, a UAV that is told nothing takes itself to be alone. */
  public static PatrolController start(
      PatrolPlan plan, int uav, int direction, @Nullable Estimate told) {
    Mission mission = plan.mission();
    Estimate estimate = Estimate.of(mission.stretch(), uav, mission.fleet().uavs());
    if (mission.fleet().algorithm() == Algorithm.B) {
      estimate = told != null ? told : Estimate.of(mission.perimeter().span(), 0, 1);
    }
    PatrolRule rule = new PatrolRule(direction, false);
    return new PatrolController(
        plan,
        uav,
        new ControllerState(
            rule,
            estimate,
            Phase.PATROLLING,
            false,
            0,
            null,
            SensorWatch.FRESH,
            SensorWatch.FRESH));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ControllerState state() {
    return state;
  }

  @Override
  public Outputs step(Inputs inputs) {
    Double positionM = inputs.positionM();
    if (inputs.batteryLow()) {
      return outputs(Phase.LEAVING, 0);
    }
    if (positionM == null) {
      return outputs(Phase.HOLDING, 0);
    }
    state = next(new Surroundings(plan, uav, inputs, positionM));
    return outputs(state.phase(), state.rule().direction() * fleet.speedMps());
  }

  private ControllerState next(Surroundings around) {
    PatrolRule before = state.rule();
    int direction = before.direction();
    Double markerM = around.markerStillNear(state.markerM());
    boolean atMarker = markerM == null && around.inputs().pins().endpoint();
    Double endM = around.reachedEndM(direction, atMarker);
    Estimate estimate = learns ? around.learn(state.estimate(), direction, endM) : state.estimate();

    int silentTicks = learns ? silentTicks(around, before) : 0;
    boolean meets = around.peer(direction) != null || pinMeets(around, direction, silentTicks);
    PatrolRule rule = decide(around, estimate.segment(), meets, endM != null);
    boolean turns = rule.direction() != direction;
    boolean sensedAnyone = before.met() || meets || silentTicks > 0;
    boolean endsLonelyLeg = endM != null && state.turned() && !sensedAnyone;
    return new ControllerState(
        rule,
        estimate,
        phase(around, estimate.segment(), rule, endM != null),
        state.turned() || turns,
        turns || meets ? 0 : silentTicks,
        atMarker ? Double.valueOf(around.positionM()) : markerM,
        watch(around, -1, estimate, endsLonelyLeg),
        watch(around, 1, estimate, endsLonelyLeg));
  }

  private PatrolRule decide(Surroundings around, Span segment, boolean meets, boolean atEnd) {
    PatrolRule rule = state.rule();
    // A wrong estimate can put a boundary beyond an end; it must not undo the braking for that end.
    if (!atEnd && around.reachedEndM(-rule.direction(), false) != null) {
      return new PatrolRule(rule.direction(), rule.met() || meets);
    }
    return rule.step(around.turningPointM(), segment, meets, atEnd);
  }

  private SensorWatch watch(
      Surroundings around, int side, Estimate estimate, boolean endsLonelyLeg) {
    if (endsLonelyLeg && side == state.rule().direction() && estimate.count(side) > 0) {
      return SensorWatch.DEAD;
    }
    return around.watch(side > 0 ? state.right() : state.left(), side, estimate);
  }

  private int silentTicks(Surroundings around, PatrolRule rule) {
    boolean waiting = state.silentTicks() > 0 || (!rule.met() && around.pin(rule.direction()));
    return waiting ? state.silentTicks() + 1 : 0;
  }

  private boolean pinMeets(Surroundings around, int direction, int silentTicks) {
    return learns ? silentTicks > fleet.ticks(PATIENCE_S) : around.pin(direction);
  }

  private Phase phase(Surroundings around, Span segment, PatrolRule rule, boolean atEnd) {
    int direction = rule.direction();
    boolean turns = direction != state.rule().direction();
    boolean stillBraking = around.inputs().velocityMps() * direction < 0;
    if (atEnd || (state.phase() == Phase.REVERSING && !turns && stillBraking)) {
      return Phase.REVERSING;
    }
    if (!state.rule().met() && (rule.met() || turns)) {
      return Phase.MEETING;
    }
    boolean wasWithNeighbour = state.phase() == Phase.MEETING || state.phase() == Phase.ESCORTING;
    boolean beyondBoundary = direction * (around.positionM() - segment.endM(-direction)) < 0;
    return rule.met() || (wasWithNeighbour && beyondBoundary) ? Phase.ESCORTING : Phase.PATROLLING;
  }

  private Outputs outputs(Phase phase, double velocityMps) {
    return new Outputs(
        state.rule().direction(),
        velocityMps,
        phase,
        state.left().health(),
        state.right().health(),
        learns ? state.estimate() : null);
  }
}
