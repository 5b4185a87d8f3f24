package dpss.onboard.records;

/** Takes the records of one log in order, a {@link Header} first. */
@FunctionalInterface
public interface LogSink extends AutoCloseable {
  void write(LogRecord record);

  @Override
  default void close() {}
}
