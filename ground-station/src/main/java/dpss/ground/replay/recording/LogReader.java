package dpss.ground.replay.recording;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.io.log.Topic;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.support.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the intact records of one log, a UAV's or the ground station's, and tells what is lost. */
public final class LogReader implements AutoCloseable {
  private final Path path;
  private final McapScanner scanner;
  private final Map<Integer, Class<? extends LogRecord>> types = new HashMap<>();
  private int lastSequence;
  private long lostRecords;
  private boolean justLost;
  private boolean atEnd;

  public LogReader(Path path) {
    this.path = path;
    try {
      scanner = new McapScanner(path);
    } catch (IOException e) {
      throw unreadable(e);
    }
    Stream.concat(Topic.OF_UAV.stream(), StationLog.TOPICS.stream())
        .filter(topic -> LogRecord.class.isAssignableFrom(topic.type()))
        .forEach(topic -> types.put(topic.id(), topic.type().asSubclass(LogRecord.class)));
  }

  /** The next intact record, or null at the end. */
  public @Nullable LogRecord next() {
    justLost = false;
    try {
      for (McapScanner.Message message = scanner.next();
          message != null;
          message = scanner.next()) {
        LogRecord record = decode(message);
        if (record != null) {
          return record;
        }
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    atEnd = true;
    return null;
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
      throw unreadable(e);
    }
  }

  private @Nullable LogRecord decode(McapScanner.Message message) {
    lose(Math.max(0, (long) message.sequence() - lastSequence - 1));
    lastSequence = message.sequence();
    Class<? extends LogRecord> type = types.get(message.channel());
    try {
      return type == null ? null : Json.read(message.json(), type);
    } catch (Json.MalformedException e) {
      lose(1);
      return null;
    }
  }

  private void lose(long records) {
    lostRecords += records;
    justLost |= records > 0;
  }

  private BadInputException unreadable(IOException cause) {
    return new BadInputException(
        path + ": " + IoErrors.reason(cause) + ". Check the path, or copy the log again.", cause);
  }

  @Override
  public void close() {
    try {
      scanner.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
