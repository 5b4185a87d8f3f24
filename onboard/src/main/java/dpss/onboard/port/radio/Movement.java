package dpss.onboard.port.radio;

import dpss.onboard.geo.Offset;

/**
 * How an aircraft in the air is moving, and what the others must expect of it.
 *
 * @param heightM above the site
 * @param doubtM how much further than usual it may be from where it says, for want of a fix
 */
public record Movement(
    double heightM, Offset velocityMps, double climbMps, Intent intent, double doubtM) {
  /** How long an autopilot flies on after its last set-point, with its braking. */
  public static final double RUN_ON_S = 3;

  /** Whether it can be relied on to keep its layer. */
  public enum Intent {
    ON_LAYER,
    /** Its program is taking it to or from its layer, and can stop doing so. */
    CHANGING_HEIGHT,
    /** It is coming down where it is, or is about to, and cannot give way. */
    LANDING,
    /** A pilot or the autopilot flies it, or may at any moment, and it may go anywhere. */
    UNGUIDED
  }
}
