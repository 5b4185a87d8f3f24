package dpss.onboard.control;

/** The port to the digital inputs. */
public interface ProximityPins extends AutoCloseable {
  /** What was active at any time since the last call. It never waits. */
  Pins read();

  @Override
  void close();
}
