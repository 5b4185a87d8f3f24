package dpss.ground.replay;

import dpss.onboard.geo.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time from the start, or from a fault or change, to the next one. A figure that does not exist
 * is null. Times count from the start of the patrol.
 *
 * @param cause what began it: "start", "uav-lost, UAV 2", "end of sensor-dead, UAV 1"
 * @param uavs those on patrol, in order
 * @param segments what each of them should keep to; empty if the fleet cannot be expected to
 * @param impaired whether a fault is at work, so that the fleet is not expected to converge
 * @param consensusS from when every estimate was right, under Algorithm B
 * @param settledS from when the fleet had converged, or covered the gap of a lost UAV
 * @param recoveryS how long that took from the start of the period
 * @param referenceSettledS the exact engine's convergence from the same start
 * @param revisitMeanwhileS the longest wait of any point for a visit until the fleet had settled.
 *     After a change it is the whole length of any wait that was under way.
 * @param revisitSettledS the longest wait from then on
 */
public record Period(
    double fromS,
    double toS,
    String cause,
    List<Integer> uavs,
    Span stretch,
    List<Span> segments,
    boolean impaired,
    @Nullable Double consensusS,
    @Nullable Double settledS,
    @Nullable Double recoveryS,
    @Nullable Double referenceSettledS,
    @Nullable Double revisitMeanwhileS,
    @Nullable Double revisitSettledS) {}
