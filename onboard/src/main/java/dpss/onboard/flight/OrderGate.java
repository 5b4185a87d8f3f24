package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets through each fresh command once. A retained, repeated, old or foreign one does nothing. */
final class OrderGate {

  /** Far more commands than fit in a ticket's life. */
  private static final int REMEMBERED = 256;

  private final Identity identity;
  private final String fingerprint;
  private final Deque<Ack> answered = new ArrayDeque<>();
  private long newestTicketUs = Long.MIN_VALUE;

  OrderGate(Identity identity, String fingerprint) {
    this.identity = identity;
    this.fingerprint = fingerprint;
  }

  /** The answer to a command that is not to be followed; null for a fresh one. */
  @Nullable Ack screen(Order order, long nowUs) {
    for (Ack earlier : answered) {
      if (earlier.id().equals(order.id())) {
        return earlier;
      }
    }
    String refusal = staleness(order, nowUs);
    return refusal == null ? null : new Ack(order.id(), identity.bootId(), false, refusal);
  }

  /** The answer to a fresh command, which is given again if that is repeated. */
  Ack answer(Order order, @Nullable String refusal) {
    Ack ack =
        new Ack(order.id(), identity.bootId(), refusal == null, requireNonNullElse(refusal, ""));
    if (answered.size() == REMEMBERED) {
      answered.remove();
    }
    answered.add(ack);
    return ack;
  }

  private @Nullable String staleness(Order order, long nowUs) {
    Optional<Order.Ticket> own =
        order.tickets().stream()
            .filter(
                ticket ->
                    ticket.uav() == identity.uav() && ticket.bootId().equals(identity.bootId()))
            .findFirst();
    if (own.isEmpty()) {
      return "the command was not made for this start of the program; send it again";
    }
    long ticketUs = own.get().timeUs();
    if (ticketUs > nowUs
        || ticketUs < nowUs - Order.Ticket.FRESH_S * 1e6
        || ticketUs < newestTicketUs) {
      return "the command is too old; send it again";
    }
    // Whatever its mission, a UAV can always be stopped or brought down.
    boolean safe =
        EnumSet.of(Order.Verb.HOLD, Order.Verb.RETURN, Order.Verb.LAND, Order.Verb.STAND_DOWN)
            .contains(order.verb());
    if (!safe && !order.fingerprint().equals(fingerprint)) {
      return "it has a different mission; copy the mission file to it again";
    }
    newestTicketUs = ticketUs;
    return null;
  }
}
