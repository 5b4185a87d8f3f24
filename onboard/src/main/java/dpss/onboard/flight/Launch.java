package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;

/**
 * From a start command to the guided mode: arms and takes off, unless the vehicle already flies.
 */
final class Launch {
  private static final double STEP_TIMEOUT_S = 8;
  private static final double SLOWEST_CLIMB_MPS = 0.5;
  private static final double REACHED_M = 1;

  /** PX4 wants set-points for over a second before it will follow them. */
  private static final double STREAM_FIRST_S = 1.5;

  private final Aircraft aircraft;
  private final boolean fromTheGround;
  private Step step;
  private long stepUs;
  private long modeBefore;

  private enum Step {
    PREPARE("change its mode"),
    ARM("arm"),
    CLIMB("take off"),
    ENGAGE("follow set-points");

    final String doing;

    Step(String doing) {
      this.doing = doing;
    }
  }

  /** What comes of a tick. */
  sealed interface Result {}

  /** It goes on. While {@code streaming}, the caller adds a set-point at the vehicle's place. */
  record Going(Demand demand, boolean streaming) implements Result {}

  /** The autopilot follows our set-points. */
  record Engaged() implements Result {}

  /** The autopilot refused, or did not do it. */
  record Failed(String reason) implements Result {}

  /** Somebody else has changed the mode. */
  record TakenOver() implements Result {}

  Launch(Aircraft aircraft, VehicleState vehicle, long nowUs) {
    this.aircraft = aircraft;
    fromTheGround = !vehicle.flying();
    step = fromTheGround ? Step.PREPARE : Step.ENGAGE;
    stepUs = nowUs;
    modeBefore = vehicle.modeNumber();
  }

  Result step(VehicleState vehicle, long nowUs) {
    if (vehicle.modeNumber() != modeBefore && !expects(vehicle)) {
      return new TakenOver();
    }
    String trouble = vehicle.positionTrouble();
    if (trouble != null) {
      return new Failed(trouble);
    }
    VehicleState.Position position = requireNonNull(vehicle.position());
    double takeOffM = aircraft.layerAboveHomeM(position);
    if (done(vehicle, position.aboveHomeM() >= takeOffM - REACHED_M)) {
      return step == Step.ENGAGE ? new Engaged() : advance(vehicle, nowUs);
    }
    double spentS = (nowUs - stepUs) / 1e6;
    String doing = step.doing;
    // A repeated take-off is refused if only the first one's answer was lost.
    if (vehicle.refusal() != null && spentS > 1 && !(step == Step.CLIMB && vehicle.flying())) {
      return new Failed("the autopilot refused to " + doing + " (" + vehicle.refusal() + ")");
    }
    if (spentS
        > STEP_TIMEOUT_S
            + (step == Step.CLIMB ? STEP_TIMEOUT_S + takeOffM / SLOWEST_CLIMB_MPS : 0)) {
      return new Failed("the autopilot did not " + doing + " in time");
    }
    return switch (step) {
      case PREPARE -> new Going(Demand.of(Demand.Action.PREPARE), false);
      case ARM -> new Going(Demand.of(Demand.Action.ARM), false);
      // No set-point yet: one would cancel ArduCopter's take-off.
      case CLIMB -> new Going(new Demand(Demand.Action.TAKE_OFF, takeOffM, null), false);
      case ENGAGE ->
          new Going(
              spentS < STREAM_FIRST_S ? Demand.NOTHING : Demand.of(Demand.Action.ENGAGE), true);
    };
  }

  /**
   * Whether an arm command has gone out, as it never does for a vehicle that a pilot hands over.
   */
  boolean mayHaveArmed() {
    return fromTheGround && step != Step.PREPARE;
  }

  private boolean expects(VehicleState vehicle) {
    return switch (step) {
      case PREPARE -> inTakeOffMode(vehicle);
      case ARM -> false;
      case CLIMB -> vehicle.mode() == VehicleState.Mode.TAKEOFF;
      case ENGAGE -> vehicle.mode() == VehicleState.Mode.GUIDED;
    };
  }

  private boolean done(VehicleState vehicle, boolean high) {
    return switch (step) {
      case PREPARE -> inTakeOffMode(vehicle);
      case ARM -> vehicle.armed();
      case CLIMB -> high && vehicle.flying() && inTakeOffMode(vehicle);
      case ENGAGE -> vehicle.mode() == VehicleState.Mode.GUIDED;
    };
  }

  private static boolean inTakeOffMode(VehicleState vehicle) {
    return vehicle.mode()
        == (vehicle.kind() == Autopilot.Kind.PX4
            ? VehicleState.Mode.HOLD
            : VehicleState.Mode.GUIDED);
  }

  private Result advance(VehicleState vehicle, long nowUs) {
    step =
        switch (step) {
          case PREPARE -> Step.ARM;
          case ARM -> Step.CLIMB;
          case CLIMB, ENGAGE -> Step.ENGAGE;
        };
    stepUs = nowUs;
    modeBefore = vehicle.modeNumber();
    return new Going(Demand.NOTHING, false);
  }
}
