package dpss.onboard.port.autopilot;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flight controller, as the loop sees it. Neither method ever waits. */
public interface Autopilot {
  /** The two that are supported. */
  enum Kind {
    ARDUPILOT,
    PX4
  }

  /** Takes in what has arrived; null until an autopilot has been heard. */
  @Nullable VehicleState state(long nowUs);

  /** Sends what is due. An action is repeated until it is answered, or no longer demanded. */
  void apply(long nowUs, Demand demand);

  /** Those of its settings that preflight looks at, by their own names. */
  Map<String, Double> parameters();

  /** Why none has been heard, and what to do. */
  String trouble();
}
