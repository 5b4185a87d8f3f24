package dpss.onboard.control;

/**
 * The digital inputs during one tick. One that was active for any part of the tick is active.
 *
 * @param left a lower-numbered UAV is within range
 * @param right a higher-numbered UAV is within range
 * @param endpoint the optional marker of a perimeter end is sensed
 */
public record Pins(boolean left, boolean right, boolean endpoint) {
  public static final Pins QUIET = new Pins(false, false, false);

  /** The input on the side of {@code direction}, 1 or -1. */
  public boolean side(int direction) {
    return direction > 0 ? right : left;
  }
}
