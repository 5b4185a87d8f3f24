package dpss.onboard.port.log;

import dpss.onboard.control.Controller;
import dpss.onboard.control.ControllerState;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.SensorHealth;
import dpss.onboard.geo.Fix;
import dpss.onboard.support.text.Text;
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
    report(
        timeUs, "left", last == null ? SensorHealth.OK : last.leftSensor(), outputs.leftSensor());
    report(
        timeUs,
        "right",
        last == null ? SensorHealth.OK : last.rightSensor(),
        outputs.rightSensor());
    last = outputs;
    return outputs;
  }

  private void report(long timeUs, String side, SensorHealth before, SensorHealth now) {
    if (now == before) {
      return;
    }
    String looks =
        switch (now) {
          case OK -> "works again.";
          case DEAD -> "looks dead, or the neighbours on that side are lost. Flying on.";
          case STUCK -> "looks stuck. Flying on.";
        };
    Event.Severity severity = now == SensorHealth.OK ? Event.Severity.INFO : Event.Severity.WARNING;
    log.write(
        new Event(
            timeUs, severity, "sensor-" + Text.keyword(now), "The " + side + " input " + looks));
  }
}
