package dpss.onboard.io.log;

import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Tick;
import java.util.ArrayList;
import java.util.List;

/**
 * For lock-step, where the loop may wait for the disk: writes a second of ticks at a time. A
 * process that is woken for each tick finds its caches cold, and one record costs nearly what ten
 * do.
 */
public final class BatchedLog implements LogSink {
  private final LogFile file;
  private final int tickHz;
  private final List<LogRecord> batch = new ArrayList<>();
  private int ticks;

  public BatchedLog(LogFile file, int tickHz) {
    this.file = file;
    this.tickHz = tickHz;
  }

  @Override
  public void write(LogRecord record) {
    batch.add(record);
    if (record instanceof Tick && ++ticks == tickHz) {
      flush();
    }
  }

  @Override
  public void flush() {
    if (!batch.isEmpty()) {
      file.write(batch);
      batch.clear();
      ticks = 0;
    }
  }

  @Override
  public void close() {
    try (file) {
      flush();
    }
  }
}
