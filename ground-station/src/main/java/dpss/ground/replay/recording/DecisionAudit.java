package dpss.ground.replay.recording;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.Checkpoint;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs one log's inputs through the controller again as they are read, and compares. */
final class DecisionAudit {
  private final PatrolPlan plan;
  private final int uav;
  private final boolean ours;
  private @Nullable PatrolController controller;
  private long nextTick;
  private boolean justResumed;
  private long ticks;
  private long differences;
  private @Nullable Difference first;

  /** What differed, at a time on the log's own clock. */
  record Difference(long timeUs, String text) {}

  DecisionAudit(PatrolPlan plan, Header header) {
    this.plan = plan;
    this.uav = header.uav();
    this.ours = header.controller().equals(PatrolController.NAME);
  }

  /** Takes every record of the log, in order. */
  void accept(LogRecord record) {
    if (record instanceof Gap) {
      controller = null;
    } else if (ours && record instanceof Checkpoint checkpoint) {
      controller = new PatrolController(plan, uav, checkpoint.state());
      justResumed = true;
    } else if (record instanceof Tick tick) {
      rerun(tick);
    }
  }

  private void rerun(Tick tick) {
    if (!justResumed && tick.tick() != nextTick) {
      controller = null; // a missing tick may have changed its state
    }
    justResumed = false;
    nextTick = tick.tick() + 1;
    Inputs inputs = tick.inputs();
    Outputs recorded = tick.outputs();
    if (controller == null || inputs == null || recorded == null) {
      return;
    }
    Outputs again = controller.step(inputs);
    ticks++;
    if (!again.equals(recorded) && differences++ == 0) {
      String place =
          inputs.positionM() == null
              ? "with no position"
              : Text.format("at %.1f m", inputs.positionM());
      first =
          new Difference(
              tick.timeUs(),
              Text.format(
                  "%s it recorded %s, but its inputs give %s",
                  place, Json.write(recorded), Json.write(again)));
    }
  }

  long ticks() {
    return ticks;
  }

  long differences() {
    return differences;
  }

  @Nullable Difference firstDifference() {
    return first;
  }
}
