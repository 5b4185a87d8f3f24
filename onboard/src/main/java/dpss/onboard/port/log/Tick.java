package dpss.onboard.port.log;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Fix;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the loop. Inputs and outputs are both null while the UAV is not on patrol, as when it
 * takes off, holds on command or flies home.
 */
public record Tick(
    long timeUs, long tick, @Nullable Fix fix, @Nullable Inputs inputs, @Nullable Outputs outputs)
    implements LogRecord {}
