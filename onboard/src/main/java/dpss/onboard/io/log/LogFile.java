package dpss.onboard.io.log;

import static java.util.Objects.requireNonNull;

import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A log on disk. What has been written has reached the operating system, so a killed process loses
 * none of it. A loop that must not wait puts a {@link QueuedLog} in front.
 */
public final class LogFile implements LogSink {
  private static final long SYNC_NS = 500_000_000;
  private static final long LOCATION_US = 500_000;
  private static final int MAX_FILES = 100_000;

  private final Path path;
  private final FileOutputStream out;
  private final Map<Class<?>, Topic> topics = new HashMap<>();
  private int sequence;
  private long syncedNs = System.nanoTime();
  private long locationDueUs = Long.MIN_VALUE;
  private boolean closed;

  private LogFile(Path path, List<Topic> topics) throws IOException {
    this.path = path;
    // Not a FileChannel: an interrupt would close that under us.
    this.out = new FileOutputStream(path.toFile());
    topics.forEach(topic -> this.topics.put(topic.type(), topic));
    try {
      out.write(Mcap.opening(topics));
    } catch (IOException e) {
      // On a full disk each new try would otherwise leave another empty file.
      out.close();
      Files.delete(path);
      throw e;
    }
  }

  /** Starts {@code uav-I.mcap}, or {@code uav-I.2.mcap} and so on if that exists. */
  public static LogFile ofUav(Path folder, int uav) {
    return create(folder, "uav-" + uav, Topic.OF_UAV);
  }

  /** Starts a new file whose name begins with {@code stem}. It never overwrites one. */
  public static LogFile create(Path folder, String stem, List<Topic> topics) {
    try {
      Files.createDirectories(folder);
      for (int number = 1; number <= MAX_FILES; number++) {
        Path path = folder.resolve(stem + (number == 1 ? "" : "." + number) + ".mcap");
        if (path.toFile().createNewFile()) {
          return new LogFile(path, topics);
        }
      }
      throw new IOException("it holds too many logs");
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void write(LogRecord record) {
    write(List.of(record));
  }

  void write(List<LogRecord> records) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1_024 * records.size());
    for (LogRecord record : records) {
      bytes.writeBytes(encode(record.timeUs(), record));
      if (record instanceof Tick tick && tick.fix() != null && tick.timeUs() >= locationDueUs) {
        locationDueUs = tick.timeUs() + LOCATION_US;
        bytes.writeBytes(encode(tick.timeUs(), LocationFix.of(tick.timeUs(), tick.fix())));
      }
    }
    try {
      bytes.writeTo(out);
      if (System.nanoTime() - syncedNs >= SYNC_NS) {
        syncedNs = System.nanoTime();
        out.getFD().sync();
      }
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (out) {
      out.write(Mcap.closing());
      out.getFD().sync();
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private byte[] encode(long timeUs, Object message) {
    Topic topic = requireNonNull(topics.get(message.getClass()), "this log has no such topic");
    return Mcap.message(topic, ++sequence, timeUs, Json.writeBytes(message));
  }

  private static NotReadyException cannotWrite(Path where, IOException cause) {
    return new NotReadyException(
        Text.format(
            "cannot write a log in %s: %s. Check the folder's rights and its free space.",
            where, IoErrors.reason(cause)),
        cause);
  }
}
