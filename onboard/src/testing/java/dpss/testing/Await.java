package dpss.testing;

import dpss.onboard.support.time.Deadline;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Assertions;

/**
 * Awaits what another thread or process brings about. The limit only ends a test that has failed.
 */
public final class Await {
  private static final double LIMIT_S = 90;
  private static final long POLL_NS = 10_000_000;

  private Await() {}

  public static void until(String what, Callable<Boolean> condition) throws Exception {
    Deadline deadline = Deadline.in(LIMIT_S);
    while (!condition.call()) {
      if (deadline.passed()) {
        Assertions.fail("waited in vain until " + what);
      }
      LockSupport.parkNanos(POLL_NS);
    }
  }
}
