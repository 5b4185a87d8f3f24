package dpss.onboard.io.log;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Writes on a thread of its own, so that a slow or full disk never delays a tick. What cannot be
 * queued or written is dropped, and a {@link Gap} says so once writing works again.
 */
public final class QueuedLog implements LogSink {
  /** About three minutes at 10 Hz. */
  static final int CAPACITY = 2_048;

  private static final long CLOSE_WAIT_MS = 5_000;
  private static final long POLL_MS = 50;

  /** When no record comes for this long the loop may be hanging, so what it left is written. */
  private static final long IDLE_MS = 250;

  private static final String FAILING = "the disk was full or failing";

  private final LogSink disk;
  private final BlockingQueue<LogRecord> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final Thread writer = new Thread(this::drain, "log-writer");
  private volatile boolean closing;
  private volatile @Nullable String trouble;

  /** Only the caller's thread touches it. */
  private @Nullable Gap unqueued;

  /** Only the writer's thread touches these. */
  private @Nullable Gap unwritten;

  private @Nullable Header unwrittenHeader;

  private QueuedLog(LogSink disk) {
    this.disk = disk;
  }

  public static QueuedLog over(LogSink disk) {
    QueuedLog log = new QueuedLog(disk);
    log.writer.setDaemon(true);
    log.writer.start();
    return log;
  }

  /** Why records are being lost now, if they are. */
  public @Nullable String trouble() {
    return unqueued != null ? unqueued.reason() : trouble;
  }

  @Override
  public void write(LogRecord record) {
    if (unqueued != null && queue.remainingCapacity() > 1 && queue.offer(unqueued)) {
      unqueued = null;
    }
    if (unqueued != null || !queue.offer(record)) {
      unqueued = widen(unqueued, record, "the disk was too slow");
    }
  }

  @Override
  public void close() {
    try {
      if (unqueued != null && queue.offer(unqueued, CLOSE_WAIT_MS, MILLISECONDS)) {
        unqueued = null;
      }
      closing = true;
      writer.join(CLOSE_WAIT_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void drain() {
    try {
      long idleMs = 0;
      while (!closing || !queue.isEmpty()) {
        LogRecord record = queue.poll(POLL_MS, MILLISECONDS);
        if (record != null) {
          idleMs = 0;
          store(record);
        } else if (idleMs < IDLE_MS) {
          idleMs += POLL_MS;
        } else {
          flushDisk();
        }
      }
      disk.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (NotReadyException e) {
      trouble = e.getMessage();
    }
  }

  private void flushDisk() {
    try {
      disk.flush();
    } catch (RuntimeException e) {
      trouble = FAILING;
    }
  }

  private void store(LogRecord record) {
    try {
      if (unwrittenHeader != null) {
        disk.write(unwrittenHeader);
        unwrittenHeader = null;
      }
      if (unwritten != null) {
        disk.write(unwritten);
        unwritten = null;
      }
      disk.write(record);
      trouble = null;
    } catch (RuntimeException e) {
      trouble = FAILING;
      unwritten = widen(unwritten, record, FAILING);
      if (record instanceof Header header) {
        unwrittenHeader = header;
      }
    }
  }

  /** {@code gap}, or a new one, extended over a record that was lost. */
  private static Gap widen(@Nullable Gap gap, LogRecord lost, String reason) {
    long untilUs = lost instanceof Gap earlier ? earlier.untilUs() : lost.timeUs();
    return new Gap(gap == null ? lost.timeUs() : gap.timeUs(), untilUs, reason);
  }
}
