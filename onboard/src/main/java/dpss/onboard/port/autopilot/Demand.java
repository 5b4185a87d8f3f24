package dpss.onboard.port.autopilot;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import org.jspecify.annotations.Nullable;

/**
 * What is wanted of the autopilot in one tick.
 *
 * @param takeOffM the height above the pad, with {@link Action#TAKE_OFF}
 */
public record Demand(@Nullable Action action, double takeOffM, @Nullable Setpoint setpoint) {
  /** Hands off: no set-point, and no command is repeated. */
  public static final Demand NOTHING = new Demand(null, 0, null);

  /** A command that the autopilot acknowledges. */
  public enum Action {
    /** Enter the mode in which it arms and takes off. */
    PREPARE,
    /** Tell it that the battery is a full one, which also clears ArduCopter's battery failsafe. */
    RESET_BATTERY,
    ARM,
    TAKE_OFF,
    /** Enter the mode in which it follows set-points. */
    ENGAGE,
    RETURN,
    LAND
  }

  /**
   * Where to be and how to move there. The velocity makes it expire if no other follows.
   *
   * @param yawDeg where the nose is to point, clockwise from north
   */
  public record Setpoint(
      GeoPoint place, double amslM, Offset velocityMps, double climbMps, double yawDeg) {}

  public static Demand of(Action action) {
    return new Demand(action, 0, null);
  }

  public static Demand of(Setpoint setpoint) {
    return new Demand(null, 0, setpoint);
  }
}
