package dpss.onboard.io.log;

import static java.util.Objects.requireNonNull;

import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * A log on disk, written a second at a time. If the disk refuses a second, that second is kept and
 * later records are refused until it has been written. A loop that must not wait puts a {@link
 * QueuedLog} in front.
 */
public final class LogFile implements LogSink {
  private static final long LEAST_SYNC_GAP_NS = 250_000_000;
  private static final long LOCATION_INTERVAL_US = 500_000;
  private static final int MAX_FILES = 100_000;

  private final Path path;
  private final McapWriter out;
  private final Map<Class<?>, Topic> topics = new LinkedHashMap<>();
  private int sequence;
  private long latestUs;
  private long syncedNs = System.nanoTime();
  private long locationDueUs = Long.MIN_VALUE;
  private boolean failing;
  private boolean closed;

  private LogFile(Path path, List<Topic> topics) throws IOException {
    this.path = path;
    topics.forEach(topic -> this.topics.put(topic.type(), topic));
    try {
      out = new McapWriter(path);
    } catch (IOException e) {
      // On a full disk each new try would otherwise leave another empty file.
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
    if (failing || out.chunkEndsBefore(logTimeNs(record.timeUs()))) {
      flush();
    }
    add(record);
  }

  /**
   * Writes these records as one chunk, for a simulation. That outlasts a kill of the program, so
   * the run does not wait for the disk as a flight's log does.
   */
  void writeChunk(List<LogRecord> records) {
    if (failing) {
      endChunk(false);
    }
    records.forEach(this::add);
    endChunk(false);
  }

  @Override
  public void flush() {
    endChunk(System.nanoTime() - syncedNs >= LEAST_SYNC_GAP_NS);
  }

  private void endChunk(boolean sync) {
    try {
      if (out.writeChunk() && sync) {
        syncedNs = System.nanoTime();
        out.sync();
      }
      failing = false;
    } catch (IOException e) {
      failing = true;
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
      out.finish();
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private void add(LogRecord record) {
    add(record.timeUs(), record);
    if (record instanceof Tick tick && tick.fix() != null && tick.timeUs() >= locationDueUs) {
      locationDueUs = tick.timeUs() + LOCATION_INTERVAL_US;
      add(tick.timeUs(), LocationFix.of(tick.timeUs(), tick.fix()));
    }
  }

  private void add(long timeUs, Object message) {
    Topic topic = requireNonNull(topics.get(message.getClass()), "this log has no such topic");
    byte[] json = Json.writeBytes(message);
    if (sequence == 0) {
      declareChannels(json);
    }
    out.add(topic.id(), ++sequence, logTimeNs(timeUs), ByteBuffer.wrap(json));
    latestUs = Math.max(latestUs, timeUs);
  }

  /** The first record names the start of a program, so its checksum tells logs of a name apart. */
  private void declareChannels(byte[] firstRecord) {
    CRC32 checksum = new CRC32();
    checksum.update(firstRecord);
    String source = Text.format("%s %08x", path.getFileName(), checksum.getValue());
    topics.values().forEach(topic -> out.declare(topic.channel(source)));
  }

  /** It never runs backwards, so that a tool which sorts by it keeps the records in order. */
  private long logTimeNs(long timeUs) {
    return Math.max(latestUs, timeUs) * 1_000;
  }

  private static NotReadyException cannotWrite(Path where, IOException cause) {
    return new NotReadyException(
        Text.format(
            "cannot write a log in %s: %s. Check the folder's rights and its free space.",
            where, IoErrors.reason(cause)),
        cause);
  }
}
