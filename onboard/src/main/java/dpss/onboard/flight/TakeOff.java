package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.route.ShiftPlan;
import org.jspecify.annotations.Nullable;

/** The autopilot's own steps from a start to following set-points. */
final class TakeOff {
  private static final double STEP_TIMEOUT_S = 8;
  private static final double LIFT_TIMEOUT_S = 30;
  private static final double REACHED_M = 1;

  /** PX4 wants set-points for over a second before it will follow them. */
  private static final double STREAM_FIRST_S = 1.5;

  /** A vehicle that moves sideways faster than this is not simply climbing. */
  private static final double STRAY_MPS = 1;

  /** It is clear of the ground from this height on. */
  private static final double CLEAR_M = 0.3;

  /** In a hurry most of that wait is skipped. If PX4 then refuses, the aircraft is landed. */
  private static final double HURRIED_FROM_S = STREAM_FIRST_S - 0.2;

  /** The steps in their order. A start begins at PREPARE, and a hand-over at ENGAGE. */
  enum Step {
    /** A spare that takes off by itself first tells the crew to stand clear. */
    WARN("warn the crew"),
    PREPARE("change its mode"),
    ARM("arm"),
    LIFT("take off"),
    ENGAGE("follow set-points");

    private final String doing;

    Step(String doing) {
      this.doing = doing;
    }
  }

  /** What comes of a tick. */
  sealed interface Result {}

  /** It goes on. While {@code streaming}, the caller adds a set-point at the vehicle's place. */
  record Going(TakingOff stage, Demand demand, boolean streaming) implements Result {}

  /** The autopilot follows our set-points. */
  record Engaged() implements Result {}

  /** The autopilot refused, or did not do it. */
  record Failed(String reason) implements Result {}

  private TakeOff() {}

  /** {@code heightM} is above the pad. */
  static Result step(TakingOff stage, Situation now, double heightM) {
    VehicleState vehicle = now.vehicle();
    Step step = stage.step();
    if (step == Step.WARN && !now.inputs().problems().isEmpty()) {
      return new Failed(String.join(" ", now.inputs().problems()));
    }
    if (!vehicle.armed() && stage.sortie().alarms().quietS() > STEP_TIMEOUT_S) {
      return new Failed(
          "the autopilot was out of reach for so long that the command is no longer fresh.");
    }
    if (mustHurry(stage, now)) {
      TakingOff hurried =
          new TakingOff(
              stage.guided(), Step.ENGAGE, HURRIED_FROM_S, vehicle.modeNumber(), stage.ours());
      return new Going(hurried, Demand.NOTHING, true);
    }
    if (now.positionTrouble() == null && done(stage, vehicle, heightM)) {
      return step == Step.ENGAGE
          ? new Engaged()
          : new Going(next(stage, vehicle), Demand.NOTHING, false);
    }
    String failure = failure(stage, now);
    if (failure != null) {
      return new Failed(failure);
    }
    double stepS = stage.stepS() + Math.min(now.stepS(), Hazards.STALL_S);
    TakingOff later = new TakingOff(stage.guided(), step, stepS, stage.modeBefore(), stage.ours());
    return new Going(later, demand(later, now, heightM), step == Step.ENGAGE);
  }

  /**
   * The autopilot's own take-off chases a position that has jumped, towards the next pad, where
   * another aircraft may be climbing at the same height. Our set-points allow for the jump, so they
   * take over early.
   */
  private static boolean mustHurry(TakingOff stage, Situation now) {
    boolean canHurry =
        stage.step() == Step.LIFT
            || (stage.step() == Step.ENGAGE && stage.ours() && stage.stepS() < HURRIED_FROM_S);
    boolean lifted =
        now.vehicle().armed()
            && now.positionTrouble() == null
            && now.position().reported().aboveHomeM() > CLEAR_M;
    return canHurry
        && lifted
        && (now.position().doubts() || now.velocityMps().lengthM() > STRAY_MPS);
  }

  /** Why a step that is not done never will be; null while it may. */
  private static @Nullable String failure(TakingOff stage, Situation now) {
    VehicleState vehicle = now.vehicle();
    Step step = stage.step();
    // A repeated take-off is refused if only the first one's answer was lost.
    if (vehicle.refusal() != null
        && stage.stepS() > 1
        && !(step == Step.LIFT && vehicle.flying())) {
      return "the autopilot refused to " + step.doing + " (" + vehicle.refusal() + ").";
    }
    if (stage.stepS()
        > (step == Step.LIFT || step == Step.WARN ? LIFT_TIMEOUT_S : STEP_TIMEOUT_S)) {
      return requireNonNullElse(
              now.positionTrouble(), "the autopilot did not " + step.doing + " in time")
          + ".";
    }
    return null;
  }

  private static Demand demand(TakingOff stage, Situation now, double heightM) {
    if (now.positionTrouble() != null) {
      return Demand.NOTHING;
    }
    return switch (stage.step()) {
      case WARN -> Demand.NOTHING;
      case PREPARE -> Demand.of(Demand.Action.PREPARE);
      case ARM -> Demand.of(Demand.Action.ARM);
      // No set-point yet: one would cancel ArduCopter's take-off.
      case LIFT -> new Demand(Demand.Action.TAKE_OFF, heightM, null);
      case ENGAGE ->
          askedForGuided(stage) || !now.px4() ? Demand.of(Demand.Action.ENGAGE) : Demand.NOTHING;
    };
  }

  static boolean warns(FlightStage stage) {
    return stage instanceof TakingOff takingOff && takingOff.step() == Step.WARN;
  }

  /** The card is not written in every tick, so the program may have got further than it says. */
  static TakingOff afterRestart(TakingOff stage) {
    double stepS =
        stage.step() == Step.ENGAGE ? Math.max(stage.stepS(), STREAM_FIRST_S) : stage.stepS();
    return new TakingOff(stage.guided(), stage.step(), stepS, stage.modeBefore(), stage.ours());
  }

  static boolean askedForGuided(TakingOff stage) {
    return stage.step() == Step.ENGAGE && stage.stepS() >= STREAM_FIRST_S;
  }

  /**
   * Whether an arm command has gone out, as it never does for a vehicle that a pilot hands over.
   */
  static boolean mayHaveArmed(TakingOff stage) {
    return stage.ours() && stage.step() != Step.WARN && stage.step() != Step.PREPARE;
  }

  /** Whether the vehicle's mode is the one that it had, or the one that this step asks for. */
  static boolean expects(TakingOff stage, VehicleState vehicle) {
    return vehicle.modeNumber() == stage.modeBefore()
        || switch (stage.step()) {
          case WARN, ARM -> false;
          case PREPARE -> inTakeOffMode(vehicle);
          case LIFT -> vehicle.mode() == VehicleState.Mode.TAKEOFF;
          case ENGAGE ->
              vehicle.mode() == VehicleState.Mode.GUIDED
                  || (stage.ours() && inTakeOffMode(vehicle));
        };
  }

  private static boolean done(TakingOff stage, VehicleState vehicle, double heightM) {
    return switch (stage.step()) {
      case WARN -> stage.stepS() >= ShiftPlan.WARNING_S;
      case PREPARE -> inTakeOffMode(vehicle);
      case ARM -> vehicle.armed();
      case LIFT ->
          vehicle.flying()
              && inTakeOffMode(vehicle)
              && requireNonNull(vehicle.position()).aboveHomeM() >= heightM - REACHED_M;
      case ENGAGE -> vehicle.mode() == VehicleState.Mode.GUIDED;
    };
  }

  private static boolean inTakeOffMode(VehicleState vehicle) {
    return vehicle.mode()
        == (vehicle.kind() == Autopilot.Kind.PX4
            ? VehicleState.Mode.HOLD
            : VehicleState.Mode.GUIDED);
  }

  private static TakingOff next(TakingOff stage, VehicleState vehicle) {
    Step next =
        switch (stage.step()) {
          case WARN -> Step.PREPARE;
          case PREPARE -> Step.ARM;
          case ARM -> Step.LIFT;
          case LIFT, ENGAGE -> Step.ENGAGE;
        };
    return new TakingOff(stage.guided(), next, 0, vehicle.modeNumber(), stage.ours());
  }
}
