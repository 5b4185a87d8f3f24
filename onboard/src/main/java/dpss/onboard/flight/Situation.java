package dpss.onboard.flight;

import dpss.onboard.control.Peer;
import dpss.onboard.control.Pins;
import dpss.onboard.port.autopilot.VehicleState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Supervisor} is told in one tick.
 *
 * @param vehicle null until an autopilot has been heard
 * @param boardProblems what preflight finds wrong besides the vehicle: pins, log space, broker
 */
record Situation(
    long nowUs,
    @Nullable VehicleState vehicle,
    Pins pins,
    List<Peer> peers,
    boolean brokerUp,
    List<String> boardProblems) {}
