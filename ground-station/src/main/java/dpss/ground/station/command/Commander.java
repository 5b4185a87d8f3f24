package dpss.ground.station.command;

import dpss.onboard.geo.Span;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator's end of the link: it keeps the roster, and sees commands through. One thread uses
 * it.
 */
public final class Commander {
  private final Link link;
  private final Topics topics;
  private final Roster roster;
  private final List<Dispatch> open = new ArrayList<>();
  private final long zeroNs = System.nanoTime();

  /** The link must have the {@link #subscriptions}. */
  public Commander(Mission mission, Link link) {
    this.link = link;
    topics = Topics.of(mission);
    roster = new Roster(mission);
  }

  public static List<String> subscriptions(Mission mission) {
    Topics topics = Topics.of(mission);
    return List.of(topics.fromUav("+", Status.KIND), topics.fromUav("+", Ack.KIND));
  }

  public Roster roster() {
    return roster;
  }

  /** The clock of the roster. */
  public double nowS() {
    return (System.nanoTime() - zeroNs) / 1e9;
  }

  /** Takes a message from the link; returns it as a status if it is one. */
  public @Nullable Status hear(Message message) {
    Status status = message.kind().equals(Status.KIND) ? message.as(Status.class) : null;
    Ack ack = message.kind().equals(Ack.KIND) ? message.as(Ack.class) : null;
    if (status != null) {
      roster.hear(status, nowS());
    } else if (ack != null) {
      open.forEach(dispatch -> dispatch.hear(message.uav(), ack));
    }
    return status;
  }

  public Dispatch send(Order.Verb verb, @Nullable Integer uav, @Nullable Span stretch) {
    Dispatch dispatch = new Dispatch(roster, verb, uav, stretch, nowS());
    open.add(dispatch);
    repeat();
    return dispatch;
  }

  /** Sends the commands that are due. */
  public void repeat() {
    for (Dispatch dispatch : open) {
      Order order = dispatch.due(nowS());
      if (order != null) {
        link.publish(topics.command(), order);
      }
    }
    open.removeIf(Dispatch::settled);
  }

  /**
   * Hears all that has come, after waiting up to {@code timeoutS} for the first, and then repeats.
   */
  public void work(double timeoutS) {
    Deadline enough = Deadline.in(timeoutS + 0.1);
    Message message = link.poll((long) (timeoutS * 1e9));
    while (message != null) {
      hear(message);
      message = enough.passed() ? null : link.poll(0);
    }
    repeat();
  }
}
