package dpss.onboard.flight;

import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import org.jspecify.annotations.Nullable;

/** Gives the vehicle to the autopilot's own return or landing, and sees that it keeps to it. */
final class Handback {
  private static final long TIMEOUT_US = 5_000_000;

  private final Demand.Action action;
  private final long modeBefore;
  private final long askedUs;
  private boolean taken;

  Handback(Demand.Action action, long modeBefore, long nowUs) {
    this.action = action;
    this.modeBefore = modeBefore;
    askedUs = nowUs;
  }

  boolean taken() {
    return taken;
  }

  /**
   * Null once the vehicle is in other hands: the mode is not ours, or the request went unheeded.
   */
  @Nullable Demand step(VehicleState vehicle, long nowUs) {
    VehicleState.Mode mode = vehicle.mode();
    if (mode == VehicleState.Mode.LAND
        || (mode == VehicleState.Mode.RETURN && action == Demand.Action.RETURN)) {
      taken = true;
      return Demand.NOTHING;
    }
    boolean pending = !taken && vehicle.modeNumber() == modeBefore && nowUs - askedUs < TIMEOUT_US;
    return pending ? Demand.of(action) : null;
  }
}
