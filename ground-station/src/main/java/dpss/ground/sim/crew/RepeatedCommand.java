package dpss.ground.sim.crew;

import dpss.ground.sim.world.Companion;
import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command for one aircraft, which the crew repeats until it is accepted. */
final class RepeatedCommand {
  private static final double REPEAT_S = 2;

  private final Mission mission;
  private final Order.Verb verb;
  private final boolean alone;
  private final @Nullable Span stretch;
  private String id = "";
  private double dueS = Double.NEGATIVE_INFINITY;
  private boolean accepted;

  /** Unless it is for this aircraft {@code alone}, it is given as one to the whole fleet. */
  RepeatedCommand(Mission mission, Order.Verb verb, boolean alone, @Nullable Span stretch) {
    this.mission = mission;
    this.verb = verb;
    this.alone = alone;
    this.stretch = stretch;
  }

  /** To be called each tick; true once the command has been accepted. */
  boolean pursue(FlyingUav uav, double nowS) {
    for (Companion.Answer answer : uav.companion().answers()) {
      accepted |= answer.ack().accepted() && answer.ack().id().equals(id);
    }
    Status status = uav.companion().status();
    if (!accepted && nowS >= dueS && status != null) {
      dueS = nowS + REPEAT_S;
      id = Text.keyword(verb) + "-" + Math.round(nowS * 1_000);
      Order.Ticket ticket = new Order.Ticket(uav.number(), status.bootId(), status.timeUs());
      uav.deliver(
          new Order(
              id,
              verb,
              alone ? uav.number() : null,
              stretch,
              mission.fingerprint(),
              List.of(ticket)));
    }
    return accepted;
  }
}
