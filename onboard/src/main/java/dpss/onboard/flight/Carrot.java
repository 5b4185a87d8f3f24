package dpss.onboard.flight;

import dpss.onboard.geo.CornerSpeeds;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.PatrolPlan;

/**
 * A point that moves along a path no harder than the vehicle can follow. Its place and velocity are
 * the set-point. PX4 does not smooth set-points at all, so the ramp has to be here.
 */
final class Carrot {
  /** Headings are taken over this far to each side, which hides a jagged line. */
  private static final double CHORD_M = 2;

  /** It waits for a vehicle that is further behind, as one in a strong wind will be. */
  private static final double LEASH_M = 8;

  private static final double ARRIVED_M = 0.05;

  private final Perimeter path;
  private final CornerSpeeds corners;
  private final double accelerationMps2;
  private final double tickS;
  private double positionM;
  private double velocityMps;

  Carrot(Perimeter path, CornerSpeeds corners, PatrolPlan plan, double positionM) {
    this.path = path;
    this.corners = corners;
    this.positionM = positionM;
    accelerationMps2 = plan.envelope().accelerationMps2();
    tickS = plan.mission().fleet().tickS();
  }

  /** One tick towards {@code goalM} at up to {@code speedMps}, to stop there. True once it has. */
  boolean approach(double goalM, double speedMps, double vehicleM) {
    double restM = Math.abs(goalM - positionM);
    double direction = Math.signum(goalM - positionM);
    // The speed from which it can still stop, counting the tick that it flies before it brakes.
    double stepMps = accelerationMps2 * tickS;
    double stoppingMps =
        Math.sqrt(stepMps * stepMps / 4 + 2 * accelerationMps2 * restM) - stepMps / 2;
    double wantedMps =
        Math.min(
            Math.min(speedMps, corners.limitMps(positionM)), Math.min(stoppingMps, restM / tickS));
    move(direction * (positionM - vehicleM) > LEASH_M ? 0 : direction * wantedMps);
    return restM < ARRIVED_M && Math.abs(velocityMps) <= stepMps;
  }

  /** One tick of slowing down. True once it stands. */
  boolean brake() {
    move(0);
    return velocityMps == 0;
  }

  private void move(double wantedMps) {
    double stepMps = accelerationMps2 * tickS;
    velocityMps += Math.max(-stepMps, Math.min(stepMps, wantedMps - velocityMps));
    positionM += velocityMps * tickS;
  }

  /**
   * Where along the path a vehicle that follows this point is. Measured from the point, it cannot
   * jump across a fold, and costs the same on any path.
   */
  double along(GeoPoint vehicle) {
    return positionM + place().offsetTo(vehicle).dot(heading());
  }

  double along(Offset vehicleMps) {
    return vehicleMps.dot(heading());
  }

  /** How far the vehicle is from the path here. */
  double aside(GeoPoint vehicle) {
    return path.at(along(vehicle)).offsetTo(vehicle).lengthM();
  }

  double positionM() {
    return positionM;
  }

  GeoPoint place() {
    return path.at(positionM);
  }

  Offset velocityMps() {
    return heading().times(velocityMps);
  }

  private Offset heading() {
    Offset chord = path.at(positionM - CHORD_M).offsetTo(path.at(positionM + CHORD_M));
    return chord.lengthM() < CHORD_M / 2
        ? path.headingAt(positionM)
        : chord.times(1 / chord.lengthM());
  }
}
