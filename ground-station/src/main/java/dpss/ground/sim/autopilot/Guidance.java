package dpss.ground.sim.autopilot;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Estimator;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.geo.Offset;
import org.jspecify.annotations.Nullable;

/** The ways in which any autopilot moves its vehicle. It steers by its estimate, not the truth. */
final class Guidance {
  private static final double POSITION_GAIN_PER_S = 0.8;
  private static final double LAND_SLOWLY_BELOW_M = 10;
  private static final double STOPPED_MPS = 0.3;
  private static final double ARRIVED_M = 0.5;

  private final Airframe airframe;
  private final Estimator estimator;
  private final double landMps;

  private @Nullable Offset heldPlace;
  private double heldHeightM = Double.NaN;
  private boolean climbed;
  private boolean descending;

  /** {@code landMps} is the speed of the last metres of a landing. */
  Guidance(Multirotor vehicle, double landMps) {
    this.landMps = landMps;
    airframe = vehicle.airframe();
    estimator = vehicle.estimator();
  }

  /** Forgets the place that it held and how far a return had come, as a new mode does. */
  void restart() {
    heldPlace = null;
    heldHeightM = Double.NaN;
    climbed = false;
    descending = false;
  }

  /** Whether it is coming down in order to land. */
  boolean descending() {
    return descending;
  }

  /** Follows a set-point, whose position is carried on by its velocity for {@code flownS}. */
  void follow(Target target, double flownS, boolean moving, double stepS) {
    Offset wantedMps = airframe.flownMps(target.velocityMps().times(moving ? 1 : 0));
    double wantedClimbMps = moving ? target.climbMps() : 0;
    Offset place = target.place();
    if (place != null) {
      wantedMps = wantedMps.plus(towards(place.plus(target.velocityMps().times(flownS))));
    }
    Double heightM = target.heightM();
    if (heightM != null) {
      wantedClimbMps += climbTowards(heightM + target.climbMps() * flownS);
    }
    Double yawDeg = target.yawDeg();
    if (yawDeg != null) {
      airframe.turnTowards(yawDeg, stepS);
    }
    airframe.fly(wantedMps, wantedClimbMps, stepS);
    restart();
  }

  void hover(double stepS) {
    heldHeightM = Double.isNaN(heldHeightM) ? estimator.heightM() : heldHeightM;
    stayAndClimb(airframe.onGround() ? 0 : climbTowards(heldHeightM), stepS);
  }

  /** Stops, and then keeps its place while it changes its height. */
  void stayAndClimb(double climbMps, double stepS) {
    if (heldPlace == null
        && !airframe.onGround()
        && airframe.velocityMps().lengthM() < STOPPED_MPS) {
      heldPlace = estimator.place();
    }
    airframe.fly(heldPlace == null ? Airframe.STILL : towards(heldPlace), climbMps, stepS);
  }

  /** Straight down, and slowly from some metres above the height of home. */
  void land(Home home, double stepS) {
    descending = true;
    boolean high = estimator.heightM() - home.heightM() > LAND_SLOWLY_BELOW_M;
    stayAndClimb(high ? -Double.MAX_VALUE : -landMps, stepS);
  }

  /** Up to {@code leastAboveHomeM} if it is lower, straight and level to home, and down. */
  void goHome(Home home, double leastAboveHomeM, double stepS) {
    if (Double.isNaN(heldHeightM)) {
      heldHeightM = Math.max(home.heightM() + leastAboveHomeM, estimator.heightM());
    }
    boolean over = estimator.place().minus(home.place()).lengthM() < ARRIVED_M;
    climbed |= estimator.heightM() > heldHeightM - ARRIVED_M;
    if (descending || over || airframe.onGround()) {
      heldPlace = home.place();
      land(home, stepS);
    } else {
      airframe.fly(
          climbed ? towards(home.place()) : Airframe.STILL, climbTowards(heldHeightM), stepS);
    }
  }

  /** The rate of climb that closes on a height above the site. */
  double climbTowards(double goalM) {
    return POSITION_GAIN_PER_S * (goalM - estimator.heightM());
  }

  /** The velocity that closes on {@code goal}, and from which it can still stop there. */
  private Offset towards(Offset goal) {
    Offset error = goal.minus(estimator.place());
    return Airframe.atMost(
        error.times(POSITION_GAIN_PER_S),
        Math.sqrt(airframe.limits().accelerationMps2() * error.lengthM()));
  }
}
