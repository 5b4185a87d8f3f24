package dpss.onboard.support.time;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Bounded waits. An interrupt ends one with a {@link CancellationException}, and stays set. */
public final class Waits {
  private Waits() {}

  /** Whether the latch opened in time. */
  public static boolean await(CountDownLatch latch, long timeoutMs) {
    try {
      return latch.await(timeoutMs, MILLISECONDS);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  public static <T> @Nullable T poll(BlockingQueue<T> queue, long timeoutNs) {
    try {
      return queue.poll(timeoutNs, NANOSECONDS);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  /** Never waits: a full queue gives up its oldest item, which is the stalest. */
  public static <T> void putNewest(BlockingQueue<T> queue, T item) {
    while (!queue.offer(item)) {
      queue.poll();
    }
  }

  /** For closing, which must go on after an interrupt. */
  public static void join(Thread thread, long timeoutMs) {
    try {
      thread.join(timeoutMs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Until {@link System#nanoTime} reaches {@code deadlineNs}. */
  public static void until(long deadlineNs) {
    for (long leftNs = deadlineNs - System.nanoTime();
        leftNs > 0;
        leftNs = deadlineNs - System.nanoTime()) {
      LockSupport.parkNanos(leftNs);
      if (Thread.currentThread().isInterrupted()) {
        throw cancelled();
      }
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }
}
