package dpss.onboard.io.log;

import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Tick;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * For lock-step, where the loop may wait for the disk: writes a second of ticks at a time. A
 * process that is woken for each tick finds its caches cold, and one record costs nearly what ten
 * do.
 */
public final class BatchedLog implements LogSink {
  private final LogFile file;
  private final int tickHz;
  private final boolean overlapped;
  private List<LogRecord> batch = new ArrayList<>();
  private @Nullable ForkJoinTask<?> writing;
  private int ticks;

  public BatchedLog(LogFile file, int tickHz) {
    this(file, tickHz, false);
  }

  private BatchedLog(LogFile file, int tickHz, boolean overlapped) {
    this.file = file;
    this.tickHz = tickHz;
    this.overlapped = overlapped;
  }

  /**
   * One that writes each second on another core while the next is flown. That suits a simulation in
   * one process, where writing costs about as much as flying.
   */
  public static BatchedLog overlapped(LogFile file, int tickHz) {
    return new BatchedLog(file, tickHz, true);
  }

  @Override
  public void write(LogRecord record) {
    batch.add(record);
    if (record instanceof Tick && ++ticks == tickHz) {
      awaitWriting();
      List<LogRecord> second = takeBatch();
      if (overlapped) {
        writing = ForkJoinTask.adapt(() -> file.writeChunk(second)).fork();
      } else {
        file.writeChunk(second);
      }
    }
  }

  @Override
  public void flush() {
    awaitWriting();
    file.writeChunk(takeBatch());
  }

  @Override
  public void close() {
    try (file) {
      flush();
    }
  }

  private List<LogRecord> takeBatch() {
    List<LogRecord> taken = batch;
    batch = new ArrayList<>();
    ticks = 0;
    return taken;
  }

  private void awaitWriting() {
    ForkJoinTask<?> last = writing;
    writing = null;
    if (last != null) {
      last.join();
    }
  }
}
