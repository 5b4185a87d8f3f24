package dpss.ground.hil;

import dpss.onboard.mqtt.Link;
import dpss.onboard.text.Text;
import dpss.onboard.time.Deadline;
import java.util.Arrays;

/** Decides when a silent UAV counts as hung, and does not blame it for a broker that is away. */
final class Patience {
  private static final double ANSWER_S = 5;

  /** A JVM's first tick loads its classes, and many may share two cores. */
  private static final double FIRST_ANSWER_S = 30;

  private static final double BROKER_S = 30;

  /** After an outage each program has to reconnect too. */
  private static final double RECONNECT_S = 15;

  private final Link link;
  private final Deadline[] answerDue;
  private Deadline brokerDue = Deadline.in(BROKER_S);
  private Deadline nextLook = Deadline.in(1);
  private Deadline excusedUntil = Deadline.in(0);

  Patience(Link link, int numbers) {
    this.link = link;
    answerDue = new Deadline[numbers];
    Arrays.fill(answerDue, Deadline.in(FIRST_ANSWER_S));
  }

  void launched(int uav) {
    answerDue[uav] = Deadline.in(FIRST_ANSWER_S);
  }

  void answered(int uav) {
    answerDue[uav] = Deadline.in(ANSWER_S);
  }

  /** The bench itself was busy, so nobody's silence counts for a while. */
  void excuseAll() {
    excusedUntil = Deadline.in(ANSWER_S);
  }

  /**
   * Called many times a second; if it was not, this process was suspended, and nobody else is to
   * blame.
   */
  void requireBroker() {
    if (nextLook.passed()) {
      excuseAll();
    }
    nextLook = Deadline.in(1);
    if (link.up()) {
      brokerDue = Deadline.in(BROKER_S);
    } else if (brokerDue.passed()) {
      throw new RunBrokenException("The broker was away for half a minute: " + link.trouble());
    } else {
      excusedUntil = Deadline.in(RECONNECT_S);
    }
  }

  void requireAnswer(int uav, double timeS) {
    if (answerDue[uav].passed() && excusedUntil.passed()) {
      throw new RunBrokenException(
          Text.format(
              "The program of UAV %d stopped answering at %.1f s: it hangs, or has lost the broker.",
              uav, timeS));
    }
  }
}
