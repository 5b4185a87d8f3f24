package dpss.onboard.port.log;

/** One entry of a UAV's log. */
public interface LogRecord {
  /** The UAV's monotonic clock; in a simulation, the world's. */
  long timeUs();
}
