package dpss.onboard.bench;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Pins;
import dpss.onboard.geo.Fix;
import dpss.onboard.patrol.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What the simulated world tells one UAV in one tick. Any one of these is enough to start from, so
 * a restarted program needs nothing else.
 *
 * @param direction the way that the vehicle was last told to fly, or starts out
 * @param firstEstimate what a controller that starts on this tick believes, under Algorithm B
 * @param linkUp whether the UAV's simulated radio works; without it no telemetry is sent
 * @param lateTicks how many of this UAV's answers came too late in a real-time run
 */
public record Sense(
    long tick,
    int direction,
    @Nullable Fix fix,
    Inputs inputs,
    @Nullable Estimate firstEstimate,
    boolean linkUp,
    long lateTicks)
    implements BenchInput {
  /** The same, with the pins as they were really read. */
  Sense withPins(Pins pins) {
    Inputs read =
        new Inputs(
            inputs.positionM(),
            inputs.velocityMps(),
            pins,
            inputs.peers(),
            inputs.ends(),
            inputs.batteryLow());
    return new Sense(tick, direction, fix, read, firstEstimate, linkUp, lateTicks);
  }
}
