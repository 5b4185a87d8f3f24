package dpss.ground.replay.recording;

/** A log with what to add to its times to bring them onto the flight's clock. */
record PlacedLog(LogDigest log, long offsetUs) {
  long firstUs() {
    return log.firstUs() + offsetUs;
  }

  long lastUs() {
    return log.lastUs() + offsetUs;
  }

  /** One of its times, in seconds from {@code zeroUs} on the flight's clock. */
  double seconds(long timeUs, long zeroUs) {
    return (timeUs + offsetUs - zeroUs) / 1e6;
  }
}
