package dpss.onboard.log;

import dpss.onboard.records.LogRecord;
import dpss.onboard.records.LogSink;
import java.util.ArrayList;
import java.util.List;

/**
 * For lock-step, where the loop may wait for the disk: writes under a second of records at a time.
 * A process that is woken for each tick finds its caches cold, and one record costs nearly what ten
 * do.
 */
public final class BatchedLog implements LogSink {
  private static final long BATCH_US = 900_000;

  private final LogFile file;
  private final List<LogRecord> batch = new ArrayList<>();

  public BatchedLog(LogFile file) {
    this.file = file;
  }

  @Override
  public void write(LogRecord record) {
    batch.add(record);
    if (record.timeUs() - batch.get(0).timeUs() >= BATCH_US) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (!batch.isEmpty()) {
      file.write(batch);
      batch.clear();
    }
  }

  @Override
  public void close() {
    try (file) {
      flush();
    }
  }
}
