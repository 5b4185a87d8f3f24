package dpss.ground.replay.recording.audit;

import static java.util.Objects.requireNonNull;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.flight.Supervisor;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.Checkpoint;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** Runs one log's inputs through the controller, or the whole supervisor, again and compares. */
public final class DecisionAudit {
  private final PatrolPlan plan;
  private final Identity identity;

  /** Whether this build's controller made the log. Another's decisions cannot be made again. */
  private final boolean ours;

  private @Nullable PatrolController controller;
  private @Nullable Supervisor supervisor;

  /** The last checkpoint, until the tick that follows it. */
  private @Nullable FlightMemory memory;

  private long nextTick;
  private boolean justResumed;
  private long ticks;
  private long differences;
  private @Nullable Breach first;
  private @Nullable String otherVersion;

  public DecisionAudit(PatrolPlan plan, Header header) {
    this.plan = plan;
    this.identity = new Identity(header.uav(), header.build(), header.bootId(), header.runId());
    this.ours = header.controller().equals(PatrolController.NAME);
    this.otherVersion = ours ? null : header.controller();
  }

  /** Takes every record of the log, in order. */
  public void accept(LogRecord record) {
    if (record instanceof Gap) {
      controller = null;
      supervisor = null;
    } else if (ours && record instanceof FlightMemory checkpoint) {
      memory = checkpoint;
      if (!checkpoint.supervisor().equals(Supervisor.NAME)) {
        otherVersion = checkpoint.supervisor();
      }
    } else if (ours && record instanceof Checkpoint checkpoint) {
      controller = new PatrolController(plan, identity.uav(), checkpoint.state());
      justResumed = true;
    } else if (record instanceof Tick tick) {
      if (tick.sensed() == null) {
        rerun(tick);
      } else {
        rerunFlight(tick, tick.sensed());
      }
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
    if (!again.equals(recorded)) {
      String place =
          inputs.positionM() == null
              ? "with no position"
              : Text.format("at %.1f m", inputs.positionM());
      count(
          tick,
          Text.format(
              "It recorded %s %s, but they give %s",
              Json.write(recorded), place, Json.write(again)));
    }
  }

  /** A checkpoint is used only after a gap, so that an altered input shows however late it acts. */
  private void rerunFlight(Tick tick, FlightInputs inputs) {
    if (supervisor == null || tick.tick() != nextTick) {
      boolean resumable = memory != null && memory.timeUs() == tick.timeUs();
      supervisor = resumable ? Supervisor.resume(plan, identity, requireNonNull(memory)) : null;
    }
    nextTick = tick.tick() + 1;
    if (supervisor == null) {
      return;
    }
    ticks++;
    String difference;
    try {
      difference =
          FlightDifference.between(tick, supervisor.step(tick.timeUs(), tick.tick(), inputs));
    } catch (RuntimeException e) {
      difference = "No flight can have those inputs (" + e + ")";
    }
    if (difference != null) {
      supervisor = null;
      count(tick, difference);
    }
  }

  private void count(Tick tick, String difference) {
    differences++;
    if (first == null) {
      // The first sentence goes into the headline, so the records come after it.
      first =
          new Breach(
              tick.timeUs(), "made a decision that its inputs do not explain. " + difference);
    }
  }

  /** The name of the controller or supervisor that made the log; null if it is this build's. */
  public @Nullable String otherVersion() {
    return otherVersion;
  }

  public long ticks() {
    return ticks;
  }

  public long differences() {
    return differences;
  }

  public @Nullable Breach firstDifference() {
    return first;
  }
}
