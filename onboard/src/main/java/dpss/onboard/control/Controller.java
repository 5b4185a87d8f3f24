package dpss.onboard.control;

import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import org.jspecify.annotations.Nullable;

/** Decides for one UAV, a tick at a time. It reads no clock, thread, socket or random number. */
public interface Controller {
  /** Goes into the log, so that a replay knows whether it can make the same decisions again. */
  String name();

  Outputs step(Inputs inputs);

  /** All that the next step depends on besides its inputs; null if it cannot be resumed. */
  default @Nullable ControllerState state() {
    return null;
  }

  /** Makes the controller of a UAV that starts, or restarts, its patrol. */
  @FunctionalInterface
  interface Factory {
    /** The {@code estimate} is null for a UAV that has been told nothing. */
    Controller start(PatrolPlan plan, int uav, int direction, @Nullable Estimate estimate);
  }
}
