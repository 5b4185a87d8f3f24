package dpss.onboard.port;

import dpss.onboard.control.Pins;

/** The port to the digital inputs. */
public interface ProximityPins extends AutoCloseable {
  /** What was active at any time since the last call. It never waits. */
  Pins read();

  @Override
  void close();
}
