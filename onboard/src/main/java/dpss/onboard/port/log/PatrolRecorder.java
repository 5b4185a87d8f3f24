package dpss.onboard.port.log;

import dpss.onboard.control.Controller;
import dpss.onboard.control.ControllerState;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Fix;
import org.jspecify.annotations.Nullable;

/** Steps a controller and logs all that a replay needs to make the same decisions. */
public final class PatrolRecorder {
  private static final long CHECKPOINT_US = 1_000_000;

  private final Controller controller;
  private final LogSink log;
  private long checkpointDueUs = Long.MIN_VALUE;
  private @Nullable Outputs last;

  public PatrolRecorder(Controller controller, LogSink log) {
    this.controller = controller;
    this.log = log;
  }

  public Outputs step(long timeUs, long tick, @Nullable Fix fix, Inputs inputs) {
    if (timeUs >= checkpointDueUs) {
      ControllerState state = controller.state();
      if (state != null) {
        log.write(new Checkpoint(timeUs, state, last == null));
      }
      checkpointDueUs = timeUs + CHECKPOINT_US;
    }
    Outputs outputs = controller.step(inputs);
    log.write(new Tick(timeUs, tick, fix, inputs, outputs));
    SensorEvents.write(log, timeUs, last, outputs);
    last = outputs;
    return outputs;
  }
}
