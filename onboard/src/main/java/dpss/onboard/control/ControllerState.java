package dpss.onboard.control;

import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.PatrolRule;
import dpss.onboard.patrol.Phase;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link PatrolController} remembers between ticks.
 *
 * @param turned whether it has turned since it started, so that this leg is a whole one
 * @param silentTicks how long ago a pin sensed a neighbour whose estimate has not come; else 0
 * @param markerM where the endpoint input last ended a leg, until the UAV is clear of that marker
 */
public record ControllerState(
    PatrolRule rule,
    Estimate estimate,
    Phase phase,
    boolean turned,
    int silentTicks,
    @Nullable Double markerM,
    SensorWatch left,
    SensorWatch right) {}
