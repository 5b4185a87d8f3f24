package dpss.ground.sim.hil;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Decides when a silent UAV counts as hung. It is not blamed while the broker is away or the bench
 * itself stands still.
 */
final class HangDetector {
  private static final double ANSWER_S = 5;

  /** A JVM's first tick loads its classes, and many may share two cores. */
  private static final double FIRST_ANSWER_S = 30;

  private static final double BROKER_S = 30;

  /** After an outage each program has to reconnect too. */
  private static final double RECONNECT_S = 15;

  /** The bench looks many times a second, unless this process has been suspended. */
  private static final double SUSPENDED_S = 1;

  private final DoubleSupplier clockS;
  private final double[] answerDueS;
  private double lookedS;
  private double brokerSeenS;
  private double excusedUntilS;

  /** {@code clockS} is monotonic. */
  HangDetector(int numbers, DoubleSupplier clockS) {
    this.clockS = clockS;
    lookedS = clockS.getAsDouble();
    brokerSeenS = lookedS;
    excusedUntilS = lookedS;
    answerDueS = new double[numbers];
    Arrays.fill(answerDueS, lookedS + FIRST_ANSWER_S);
  }

  void launched(int uav) {
    answerDueS[uav] = clockS.getAsDouble() + FIRST_ANSWER_S;
  }

  void answered(int uav) {
    answerDueS[uav] = clockS.getAsDouble() + ANSWER_S;
  }

  /** The bench itself was busy, so nobody's silence counts for a while. */
  void excuseAll() {
    excuseAll(ANSWER_S);
  }

  private void excuseAll(double durationS) {
    excusedUntilS = Math.max(excusedUntilS, clockS.getAsDouble() + durationS);
  }

  /** To be called many times a second; the two questions below are answered as of the last call. */
  void look(boolean brokerUp) {
    double nowS = clockS.getAsDouble();
    boolean wasSuspended = nowS - lookedS > SUSPENDED_S;
    lookedS = nowS;
    if (brokerUp || wasSuspended) {
      brokerSeenS = nowS;
    }
    if (!brokerUp) {
      excuseAll(RECONNECT_S);
    } else if (wasSuspended) {
      excuseAll();
    }
  }

  boolean brokerLost() {
    return lookedS - brokerSeenS > BROKER_S;
  }

  boolean hangs(int uav) {
    return lookedS > Math.max(answerDueS[uav], excusedUntilS);
  }
}
