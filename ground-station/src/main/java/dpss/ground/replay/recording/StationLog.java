package dpss.ground.replay.recording;

import dpss.onboard.io.log.Topic;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Status;
import java.util.List;

/** The records of the ground station's own log. Their times are on its monotonic clock. */
public final class StationLog {
  /** Numbered apart from a UAV's channels, so that one reader serves both. */
  public static final List<Topic> TOPICS =
      List.of(
          Topic.of(20, "/station", Opened.class),
          Topic.of(21, "/heard", Heard.class),
          Topic.of(22, "/note", Note.class),
          Topic.of(23, "/message", Other.class));

  private StationLog() {}

  /** The first record: the mission that was monitored, and Unix time at {@code timeUs}. */
  public record Opened(long timeUs, int format, String mission, String build, long wallClockUs)
      implements LogRecord {}

  /** A UAV's telemetry, and when it arrived. */
  public record Heard(long timeUs, Status status) implements LogRecord {}

  /** What an operator wrote down, or commanded. */
  public record Note(long timeUs, String text) implements LogRecord {}

  /** Any other message of the mission, as it arrived. */
  public record Other(long timeUs, String topic, String payload) implements LogRecord {}
}
