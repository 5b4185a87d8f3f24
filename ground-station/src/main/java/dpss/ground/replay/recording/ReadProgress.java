package dpss.ground.replay.recording;

import java.util.List;
import java.util.function.DoubleConsumer;

/** Tells a listener what share of the bytes of some logs has been read, on several threads. */
final class ReadProgress {
  /** The listener hears of a log each time that this much more of it has been read. */
  private static final long STEP_BYTES = 16 << 10;

  private final DoubleConsumer listener;
  private final long totalBytes;
  private long readBytes;

  ReadProgress(List<LogSource> logs, DoubleConsumer listener) {
    this.listener = listener;
    totalBytes = logs.stream().mapToLong(log -> log.file().toFile().length()).sum();
  }

  /** What to run after each record that {@code reader} gives. */
  Runnable follow(LogReader reader) {
    return new Runnable() {
      private long countedBytes;

      @Override
      public void run() {
        if (reader.position() - countedBytes >= STEP_BYTES) {
          add(reader.position() - countedBytes);
          countedBytes = reader.position();
        }
      }
    };
  }

  /** A log that is still being written may have grown since it was measured. */
  private synchronized void add(long bytes) {
    readBytes += bytes;
    listener.accept(Math.min(1, (double) readBytes / totalBytes));
  }
}
