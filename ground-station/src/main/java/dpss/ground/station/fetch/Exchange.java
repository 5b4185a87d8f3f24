package dpss.ground.station.fetch;

import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.support.time.Deadline;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Asks one thing at a time, because brokers drop bursts, and repeats it until it is answered. On a
 * slow link it repeats more rarely, since each repeat brings another large answer.
 */
public final class Exchange {
  private static final double LEAST_WAIT_S = 0.5;
  private static final double LONGEST_WAIT_S = 4;

  private final Link link;
  private final String topic;
  private double firstWaitS = LEAST_WAIT_S;

  public Exchange(Link link, String topic) {
    this.link = link;
    this.topic = topic;
  }

  /**
   * The first message that {@code answer} makes something of; null if none comes in {@code
   * patienceS}.
   */
  public <T> @Nullable T ask(
      Record request, Function<Message, @Nullable T> answer, double patienceS) {
    long startNs = System.nanoTime();
    Deadline patience = Deadline.in(patienceS);
    for (double waitS = firstWaitS;
        !patience.passed();
        waitS = Math.min(2 * waitS, LONGEST_WAIT_S)) {
      link.publish(topic, request);
      Deadline repeat = Deadline.in(Math.min(waitS, patience.leftNs() / 1e9));
      while (!repeat.passed()) {
        Message message = link.poll(repeat.leftNs());
        T found = message == null ? null : answer.apply(message);
        if (found != null) {
          double tookS = (System.nanoTime() - startNs) / 1e9;
          firstWaitS = Math.max(LEAST_WAIT_S, Math.min(2 * tookS, LONGEST_WAIT_S));
          return found;
        }
      }
    }
    return null;
  }
}
