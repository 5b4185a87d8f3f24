package dpss.onboard.port.log;

/**
 * Something that happened on board.
 *
 * @param kind a stable keyword, such as {@code sensor-dead}
 * @param text a sentence for people
 */
public record Event(long timeUs, Severity severity, String kind, String text) implements LogRecord {
  /** How much it matters. */
  public enum Severity {
    INFO,
    WARNING,
    ERROR
  }
}
