package dpss.ground.sim.firmware;

import dpss.ground.sim.run.RunBrokenException;
import dpss.ground.station.command.Commander;
import dpss.ground.station.command.Dispatch;
import dpss.ground.station.command.Roster;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The person at the ground station, who reads the statuses and says a command until it is heard.
 */
final class Operator {
  private static final double REPEAT_S = 2;

  private final Commander commander;
  private final Consumer<String> notices;
  private final List<PendingCommand> pending = new ArrayList<>();
  private boolean obeyed;

  /** A command to one UAV that it has not accepted yet. */
  private static final class PendingCommand {
    private final Order.Verb verb;
    private final int uav;
    private final @Nullable Span stretch;
    private @Nullable Dispatch dispatch;
    private double dueS = Double.NEGATIVE_INFINITY;
    private String refusal = "";

    PendingCommand(Order.Verb verb, int uav, @Nullable Span stretch) {
      this.verb = verb;
      this.uav = uav;
      this.stretch = stretch;
    }
  }

  Operator(Commander commander, Consumer<String> notices) {
    this.commander = commander;
    this.notices = notices;
  }

  /** Gives one start to the whole fleet, as a crew does, and again to any that does not take it. */
  void startFleet() {
    Dispatch dispatch;
    try {
      dispatch = commander.send(Order.Verb.START, null, null);
    } catch (BadInputException e) {
      throw new RunBrokenException("The start failed: " + e.getMessage());
    }
    for (Dispatch.Answer answer : dispatch.answers()) {
      PendingCommand command = new PendingCommand(Order.Verb.START, answer.uav(), null);
      command.dispatch = dispatch;
      pending.add(command);
    }
  }

  void tell(int uav, Order.Verb verb) {
    tell(uav, verb, null);
  }

  void tell(int uav, Order.Verb verb, @Nullable Span stretch) {
    pending.removeIf(command -> command.uav == uav && command.verb == verb);
    pending.add(new PendingCommand(verb, uav, stretch));
  }

  /** Gives up whatever it is still telling that UAV. */
  void leave(int uav) {
    pending.removeIf(command -> command.uav == uav);
  }

  void work() {
    commander.work(0);
    obeyed |= pending.removeIf(this::isAccepted);
  }

  /** Whether any UAV has accepted a command yet. */
  boolean hasBeenObeyed() {
    return obeyed;
  }

  private boolean isAccepted(PendingCommand command) {
    if (command.dispatch != null && command.dispatch.settled()) {
      Dispatch.Answer answer =
          command.dispatch.answers().stream()
              .filter(one -> one.uav() == command.uav)
              .findFirst()
              .orElseThrow();
      if (answer.state() == Dispatch.State.ACCEPTED) {
        return true;
      }
      noteRefusal(command, answer.text());
      command.dispatch = null;
    }
    if (command.dispatch == null
        && commander.nowS() >= command.dueS
        && status(command.uav) != null) {
      command.dueS = commander.nowS() + REPEAT_S;
      try {
        command.dispatch = commander.send(command.verb, command.uav, command.stretch);
      } catch (BadInputException e) {
        noteRefusal(command, String.valueOf(e.getMessage()));
      }
    }
    return false;
  }

  private void noteRefusal(PendingCommand command, String reason) {
    if (!reason.isEmpty() && command.refusal.isEmpty()) {
      command.refusal = reason;
      notices.accept(
          Text.format("UAV %d refuses %s: %s", command.uav, Text.keyword(command.verb), reason));
    }
  }

  /** Null while that UAV is silent. */
  @Nullable Status status(int uav) {
    List<Roster.Sighting> live = commander.roster().live(uav, commander.nowS());
    return live.isEmpty() ? null : live.get(live.size() - 1).status();
  }

  boolean sees(int uav, Stage stage) {
    Status status = status(uav);
    return status != null && status.stage() == stage;
  }

  /** For a message: its stage and its alerts. */
  String describe(int uav) {
    Status status = status(uav);
    String state =
        status == null
            ? "silent."
            : Text.keyword(status.stage()) + ". " + String.join(" ", status.alerts());
    return "UAV " + uav + ": " + state.strip();
  }
}
