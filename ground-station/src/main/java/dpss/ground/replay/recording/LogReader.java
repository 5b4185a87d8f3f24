package dpss.ground.replay.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.ground.replay.mcap.McapScanner;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.io.log.Topic;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the intact records of one log, a UAV's or the ground station's, and tells what is lost. */
public final class LogReader implements AutoCloseable {
  private final LogSource source;
  private final Predicate<Class<?>> wanted;
  private final McapScanner scanner;
  private final Map<Integer, Optional<Topic>> topicsByChannel = new HashMap<>();
  private @Nullable String bootId;
  private int lastSequence;
  private long lastTick = Long.MAX_VALUE;
  private boolean afterDamage;

  /** Messages missing since the last tick, with no damage to show for it. */
  private long absentRecords;

  private long lostRecords;
  private boolean justLost;
  private boolean atEnd;

  public LogReader(Path file) {
    this(new LogSource(file, null));
  }

  public LogReader(LogSource source) {
    this(source, type -> true);
  }

  /** Gives only the records of the {@code wanted} types, and spends no time on the others. */
  public LogReader(LogSource source, Predicate<Class<?>> wanted) {
    this.source = source;
    this.wanted = wanted;
    try {
      scanner = new McapScanner(source.file());
    } catch (IOException e) {
      throw unreadable(source.file(), e);
    }
  }

  /** The next intact record, or null at the end. */
  public @Nullable LogRecord next() {
    justLost = false;
    try {
      for (McapScanner.Message message = scanner.next();
          message != null;
          message = scanner.next()) {
        afterDamage |= message.afterDamage();
        LogRecord record = source.includes(message.channel()) ? decode(message) : null;
        if (record != null) {
          follow(record);
          return record;
        }
      }
    } catch (IOException e) {
      throw unreadable(source.file(), e);
    }
    atEnd = true;
    return null;
  }

  /** How many bytes of the file have been read. */
  long position() {
    return scanner.position();
  }

  /** Whether records are missing right before the one that {@link #next} gave. */
  boolean justLost() {
    return justLost;
  }

  /** How many records were damaged so far, not counting those after a cut. */
  public long lostRecords() {
    return lostRecords;
  }

  /** Once all has been read: whether the log ends without its closing records. */
  public boolean cut() {
    try {
      return atEnd && !scanner.finished();
    } catch (IOException e) {
      throw unreadable(source.file(), e);
    }
  }

  private @Nullable LogRecord decode(McapScanner.Message message) {
    Topic topic =
        topicsByChannel
            .computeIfAbsent(message.channelId(), id -> LogTopics.of(id, message.channel()))
            .orElse(null);
    if (topic == null) {
      return null;
    }
    count(message.sequence());
    if (!LogRecord.class.isAssignableFrom(topic.type()) || !wanted.test(topic.type())) {
      return null;
    }
    ByteBuffer data = message.data();
    String json =
        new String(data.array(), data.arrayOffset() + data.position(), data.remaining(), UTF_8);
    try {
      return (LogRecord) Json.read(json, topic.type());
    } catch (Json.MalformedException e) {
      lose(1);
      return null;
    }
  }

  private void count(int sequence) {
    long skipped = Math.max(0, (long) sequence - lastSequence - 1);
    if (afterDamage) {
      // A tool that rewrote the log may have dropped the numbers.
      lose(sequence == 0 ? 1 : skipped);
    } else {
      absentRecords += skipped;
    }
    afterDamage = false;
    lastSequence = sequence;
  }

  /**
   * A tool may have filtered out whole topics, which loses nothing, or have dropped damaged chunks.
   * Only the latter takes ticks away.
   */
  private void follow(LogRecord record) {
    if (record instanceof Tick tick) {
      lose(tick.tick() - 1 > lastTick ? absentRecords : 0);
      lastTick = tick.tick();
      absentRecords = 0;
    } else if (record instanceof Gap) {
      absentRecords = 0;
    } else if (record instanceof Header header) {
      if (bootId != null && !bootId.equals(header.bootId())) {
        throw new BadInputException(
            source
                + " holds several logs whose channels cannot be told apart."
                + " Give the files that it was merged from.");
      }
      bootId = header.bootId();
    }
  }

  private void lose(long records) {
    lostRecords += records;
    justLost |= records > 0;
  }

  static BadInputException unreadable(Path file, IOException cause) {
    return new BadInputException(
        file + ": " + IoErrors.reason(cause) + ". Check the path, or copy the log again.", cause);
  }

  @Override
  public void close() {
    try {
      scanner.close();
    } catch (IOException e) {
      throw unreadable(source.file(), e);
    }
  }
}
