package dpss.onboard.control;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a controller is told in one tick.
 *
 * @param positionM along the perimeter, as measured; null while there is no position to trust
 * @param velocityMps along the perimeter, positive towards its last point
 * @param peers the UAVs within horizontal range whose beacons are fresh; empty without beacons
 */
public record Inputs(
    @Nullable Double positionM,
    double velocityMps,
    Pins pins,
    List<Peer> peers,
    Ends ends,
    boolean batteryLow) {}
