package dpss.onboard.io.mavlink;

import dpss.onboard.port.autopilot.Demand;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.common.Statustext;
import org.jspecify.annotations.Nullable;

/** One command, repeated until the autopilot answers it for good. */
final class PendingCommand {
  private static final long RETRY_US = 500_000;
  private static final long IN_PROGRESS_US = 3_000_000;
  private static final int MAX_CONFIRMATION = 255;

  /** MAV_SEVERITY_WARNING. Graver texts have lower numbers. */
  private static final int WARNING = 4;

  /** PX4 says "not now" both when it means it and when it means "no". */
  private static final int MAX_TEMPORARY_REFUSALS = 6;

  final Demand.Action action;
  private final CommandLong.Builder command;
  private final int number;
  private long dueUs = Long.MIN_VALUE;
  private int sent;
  private int temporaryRefusals;
  private boolean accepted;
  private @Nullable String refusal;
  private @Nullable String reason;

  PendingCommand(Demand.Action action, CommandLong.Builder command) {
    this.action = action;
    this.command = command;
    number = command.build().command().value();
  }

  /** The command, if it is time to send it. */
  CommandLong.@Nullable Builder due(long nowUs) {
    if (accepted || refusal != null || nowUs < dueUs) {
      return null;
    }
    dueUs = nowUs + RETRY_US;
    return command.confirmation(Math.min(MAX_CONFIRMATION, sent++));
  }

  void hear(Object message, long nowUs) {
    if (message instanceof Statustext text
        && text.severity().value() <= WARNING
        && reason == null) {
      reason = text.text();
    }
    if (!(message instanceof CommandAck ack) || ack.command().value() != number || accepted) {
      return;
    }
    // A ground station on the same link gets its answers too.
    if (ack.targetComponent() != 0 && ack.targetComponent() != MavlinkAutopilot.COMPANION) {
      return;
    }
    MavResult result = ack.result().entry();
    if (result == MavResult.MAV_RESULT_ACCEPTED) {
      accepted = true;
    } else if (result == MavResult.MAV_RESULT_IN_PROGRESS) {
      dueUs = nowUs + IN_PROGRESS_US;
    } else if (result != MavResult.MAV_RESULT_TEMPORARILY_REJECTED
        || ++temporaryRefusals >= MAX_TEMPORARY_REFUSALS) {
      refusal = "result " + ack.result().value();
    }
  }

  /** Null unless it was refused. */
  @Nullable String refusal() {
    return refusal == null || reason == null ? refusal : refusal + ", \"" + reason + "\"";
  }
}
