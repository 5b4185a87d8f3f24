package dpss.onboard.control;

import dpss.onboard.patrol.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What a beacon last said of another UAV on patrol that is within range.
 *
 * @param estimate what it believes; null under Algorithm A
 */
public record Peer(int uav, double positionM, int direction, @Nullable Estimate estimate) {
  /** A beacon counts for this long after it was heard, so that one lost beacon changes nothing. */
  public static final double FRESH_S = 0.5;
}
