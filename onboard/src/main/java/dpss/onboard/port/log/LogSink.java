package dpss.onboard.port.log;

/** Takes the records of one log in order, a {@link Header} first. */
@FunctionalInterface
public interface LogSink extends AutoCloseable {
  void write(LogRecord record);

  /** Passes on what it has held back for the sake of speed. */
  default void flush() {}

  @Override
  default void close() {}
}
