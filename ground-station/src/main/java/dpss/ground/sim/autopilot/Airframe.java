package dpss.ground.sim.autopilot;

import dpss.onboard.geo.Offset;

/** A multirotor that follows a wanted velocity with limits on acceleration and jerk. */
final class Airframe {
  static final Offset STILL = new Offset(0, 0);

  private static final double POSITION_GAIN_PER_S = 0.8;
  private static final double VELOCITY_GAIN_PER_S = 2.5;
  private static final double MAX_SPEED_MPS = 10.3;
  private static final double MAX_CLIMB_MPS = 2.5;
  private static final double MAX_DESCENT_MPS = 1.5;

  private final double maxAccelerationMps2;
  private final double maxJerkMps3;
  private Offset accelerationMps2 = STILL;

  /** From the pad. */
  Offset place = STILL;

  Offset velocityMps = STILL;
  double heightM;
  double climbMps;

  Airframe(double maxAccelerationMps2, double maxJerkMps3) {
    this.maxAccelerationMps2 = maxAccelerationMps2;
    this.maxJerkMps3 = maxJerkMps3;
  }

  boolean onGround() {
    return heightM <= 0;
  }

  void fly(Offset wantedMps, double wantedClimbMps, double stepS) {
    Offset shortMps = atMost(onGround() ? STILL : wantedMps, MAX_SPEED_MPS).minus(velocityMps);
    Offset wantedMps2 = atMost(shortMps.times(VELOCITY_GAIN_PER_S), maxAccelerationMps2);
    accelerationMps2 =
        accelerationMps2.plus(atMost(wantedMps2.minus(accelerationMps2), maxJerkMps3 * stepS));
    velocityMps = velocityMps.plus(accelerationMps2.times(stepS));
    place = place.plus(velocityMps.times(stepS));
    double limitedMps = Math.max(-MAX_DESCENT_MPS, Math.min(MAX_CLIMB_MPS, wantedClimbMps));
    climbMps += (limitedMps - climbMps) * VELOCITY_GAIN_PER_S * stepS;
    heightM = Math.max(0, heightM + climbMps * stepS);
    climbMps = onGround() ? Math.max(0, climbMps) : climbMps;
  }

  /** The velocity that closes on {@code goal}, and from which it can still stop there. */
  Offset towards(Offset goal) {
    Offset error = goal.minus(place);
    return atMost(
        error.times(POSITION_GAIN_PER_S), Math.sqrt(maxAccelerationMps2 * error.lengthM()));
  }

  double climbTowards(double goalM) {
    return POSITION_GAIN_PER_S * (goalM - heightM);
  }

  private static Offset atMost(Offset vector, double length) {
    return vector.lengthM() <= length ? vector : vector.times(length / vector.lengthM());
  }
}
