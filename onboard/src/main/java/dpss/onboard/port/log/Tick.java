package dpss.onboard.port.log;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Fix;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the loop.
 *
 * @param inputs what the rule was told; null while the UAV is not on patrol, as is {@code outputs}
 * @param sensed what the supervisor was told; null where the rule flies alone, as is {@code
 *     decided}, and in the logs of release 1
 */
public record Tick(
    long timeUs,
    long tick,
    @Nullable Fix fix,
    @Nullable Inputs inputs,
    @Nullable Outputs outputs,
    @Nullable FlightInputs sensed,
    @Nullable FlightOutputs decided)
    implements LogRecord {

  /** A tick of the rule alone. */
  public Tick(
      long timeUs,
      long tick,
      @Nullable Fix fix,
      @Nullable Inputs inputs,
      @Nullable Outputs outputs) {
    this(timeUs, tick, fix, inputs, outputs, null, null);
  }
}
