package dpss.onboard.control;

import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.Phase;
import org.jspecify.annotations.Nullable;

/**
 * All that a controller decides in one tick.
 *
 * @param direction 1 towards the last point of the perimeter, -1 towards the first
 * @param velocityMps what the vehicle is to fly along the perimeter
 * @param estimate what the UAV believes and tells its peers; null under Algorithm A
 */
public record Outputs(
    int direction,
    double velocityMps,
    Phase phase,
    SensorHealth leftSensor,
    SensorHealth rightSensor,
    @Nullable Estimate estimate) {

  /** The outputs of a controller that reports nothing but its motion. */
  public static Outputs motion(int direction, double velocityMps) {
    return new Outputs(
        direction, velocityMps, Phase.PATROLLING, SensorHealth.OK, SensorHealth.OK, null);
  }
}
