package dpss.onboard.io.mqtt;

import dpss.onboard.port.Board;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Status;
import org.jspecify.annotations.Nullable;

/** Telemetry and commands over MQTT. */
public record GroundLink(Link link, Topics topics, int uav) implements Board.Ground {
  @Override
  public @Nullable String trouble() {
    return link.up() ? null : link.trouble();
  }

  @Override
  public @Nullable Order nextOrder() {
    Message message = link.poll(0);
    return message == null ? null : message.as(Order.class);
  }

  @Override
  public void send(Ack ack) {
    link.publish(topics.fromUav(uav, Ack.KIND), ack);
  }

  @Override
  public void send(Status status) {
    link.publish(topics.fromUav(uav, Status.KIND), status);
  }
}
