package dpss.onboard.cli;

import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;

/** Turns SIGTERM and Ctrl-C into a request to stop, and gives the program time to act on it. */
public final class Shutdown implements AutoCloseable {
  private static final long GRACE_MS = 10_000;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;

  private Shutdown() {}

  public static Shutdown watch() {
    Shutdown shutdown = new Shutdown();
    Runnable hook =
        () -> {
          shutdown.requested = true;
          Waits.await(shutdown.finished, GRACE_MS);
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook, "shutdown"));
    return shutdown;
  }

  /** Also stops when standard input closes, as it does when the parent dies, even by kill -9. */
  void followParent() {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                System.err.println("lost the parent: " + e.getMessage());
              }
              requested = true;
            },
            "parent-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Returns once a stop is requested. */
  public void await() {
    while (!requested) {
      Waits.until(Deadline.in(0.1).atNs());
    }
  }

  boolean requested() {
    return requested;
  }

  @Override
  public void close() {
    finished.countDown();
  }
}
