package dpss.ground.replay.recording.audit;

import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.Demand.Action;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.autopilot.VehicleState.Mode;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Stage;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a program commands a vehicle only while it is its own, and arms only when told to. It
 * goes by the modes that the autopilot reported, and shares no code with the supervisor.
 */
public final class ControlAudit {
  /** The program may take this long to notice that it has lost the vehicle. */
  private static final long NOTICE_US = 1_500_000;

  private static final long NEVER = Long.MAX_VALUE;

  /** What it has asked for since the autopilot last followed its set-points. */
  private final Set<Action> asked = EnumSet.noneOf(Action.class);

  private Mode mode = Mode.GUIDED;
  private long takenUs = NEVER;
  private boolean begun;
  private boolean mayArm;
  private long ticks;
  private @Nullable Breach first;

  public void accept(long timeUs, FlightInputs sensed, FlightOutputs decided) {
    ticks++;
    // After a restart or a gap, the word to take off may be in records that are not here.
    mayArm |= !begun && decided.stage() == Stage.TAKING_OFF;
    begun = true;
    VehicleState vehicle = sensed.vehicle();
    if (vehicle != null) {
      follow(timeUs, vehicle);
    }
    if (sensed.order() != null && decided.refusal() == null) {
      follow(sensed.order());
    }
    Demand demand = decided.demand();
    Action action = demand.action();
    if (action == Action.ARM && !mayArm) {
      breach(timeUs, "armed without a fresh start or ready");
    }
    if ((action != null || demand.setpoint() != null) && timeUs - NOTICE_US > takenUs) {
      String who = mode == Mode.OTHER ? "a pilot" : "the autopilot";
      breach(timeUs, "went on commanding a vehicle that " + who + " had taken");
    }
    if (action != null) {
      asked.add(action);
    }
    mayArm &= decided.stage() == Stage.TAKING_OFF || vehicle == null || !vehicle.flying();
  }

  /** Records are missing, so nothing is known of who has the vehicle. */
  public void forget() {
    begun = false;
    takenUs = NEVER;
    mayArm = true;
    asked.addAll(EnumSet.allOf(Action.class));
  }

  private void follow(long timeUs, VehicleState vehicle) {
    if (!vehicle.flying() || vehicle.mode() == Mode.GUIDED) {
      takenUs = NEVER;
    } else if (vehicle.mode() != mode && ticks > 1 && takenBy(vehicle.mode())) {
      takenUs = Math.min(takenUs, timeUs);
    }
    if (vehicle.mode() == Mode.GUIDED && mode != Mode.GUIDED) {
      asked.clear();
    }
    mode = vehicle.mode();
  }

  /** An autopilot that merely holds, for want of set-points, is nobody else's. */
  private boolean takenBy(Mode next) {
    return switch (next) {
      case OTHER -> true;
      case RETURN -> !asked.contains(Action.RETURN);
      case LAND -> !asked.contains(Action.LAND) && !asked.contains(Action.RETURN);
      default -> false;
    };
  }

  private void follow(Order order) {
    switch (order.verb()) {
      case START -> {
        mayArm = true;
        takenUs = NEVER;
      }
      case READY -> mayArm = true;
      case RETURN, LAND, STAND_DOWN -> mayArm = false;
      default -> {}
    }
  }

  private void breach(long timeUs, String text) {
    if (first == null) {
      first = new Breach(timeUs, text);
    }
  }

  public long ticks() {
    return ticks;
  }

  public @Nullable Breach firstBreach() {
    return first;
  }
}
