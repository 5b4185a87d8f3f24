package dpss.onboard.flight;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Doubts a fix before it is acted on. A jump that the vehicle cannot have flown is set aside: we
 * reckon on without it, and add it to our set-points, because the autopilot steers by the position
 * that jumped. One that lasts is taken in gently, and the vehicle returns to its route.
 *
 * @param reported the autopilot's last position
 * @param jump by how much that is taken to be wrong
 * @param blindS for how long the autopilot has been reckoning without a good fix
 */
record PositionFilter(VehicleState.Position reported, Offset jump, double jumpS, double blindS) {
  private static final double NOISE_M = 1.5;
  private static final double GREATEST_ACCELERATION_MPS2 = 10;

  /** A jump that has lasted this long is no glitch. */
  private static final double GLITCH_S = 6;

  private static final double TAKE_IN_MPS = 1.5;

  /** After a lasting jump beyond this, neither the old position nor the new can be flown by. */
  private static final double BELIEVABLE_M = 50;

  static PositionFilter of(VehicleState.Position position) {
    return new PositionFilter(position, Offset.ZERO, 0, 0);
  }

  /** On the ground a jump that lasts is simply believed, as nothing is steered by it. */
  PositionFilter after(VehicleState.Position position, boolean armed, boolean hasFix) {
    double sinceS = (position.bootMs() - reported.bootMs()) / 1e3;
    if (sinceS < 0 || (!armed && jumpS > GLITCH_S)) {
      return of(position);
    }
    Offset flown = reported.velocityMps().plus(position.velocityMps()).times(sinceS / 2);
    Offset surprise = reported.place().offsetTo(position.place()).minus(flown);
    boolean jumped =
        surprise.lengthM() > NOISE_M + GREATEST_ACCELERATION_MPS2 * sinceS * sinceS / 2;
    Offset next = jumped ? jump.plus(surprise) : jump;
    if (jumped && next.lengthM() < NOISE_M) {
      next = Offset.ZERO;
    } else if (jumpS > GLITCH_S && next.lengthM() <= BELIEVABLE_M) {
      next = next.minus(next.atMost(TAKE_IN_MPS * sinceS));
    }
    return new PositionFilter(
        position, next, next.lengthM() == 0 ? 0 : jumpS + sinceS, hasFix ? 0 : blindS + sinceS);
  }

  boolean doubts() {
    return jump.lengthM() > 0;
  }

  /** Where the vehicle is taken to be. */
  GeoPoint place() {
    return doubts() ? reported.place().plus(jump.times(-1)) : reported.place();
  }

  /** Why it cannot be flown by; null if it can. */
  @Nullable String trouble() {
    return jumpS > GLITCH_S && jump.lengthM() > BELIEVABLE_M
        ? Text.format("the position has jumped by %.0f m", jump.lengthM())
        : null;
  }
}
