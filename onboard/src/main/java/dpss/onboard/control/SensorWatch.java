package dpss.onboard.control;

/**
 * Judges one proximity input from on board.
 *
 * @param activeM how far the UAV has flown inside its own segment with the input always active
 */
public record SensorWatch(SensorHealth health, double activeM) {
  static final SensorWatch FRESH = new SensorWatch(SensorHealth.OK, 0);

  /** The UAV has reached an end without sensing the neighbour that should be on the way. */
  static final SensorWatch DEAD = new SensorWatch(SensorHealth.DEAD, 0);

  /** After a tick in which the UAV flew {@code flownM} of its own segment. */
  SensorWatch after(boolean active, double flownM, double stuckAfterM) {
    if (!active) {
      return health == SensorHealth.DEAD ? this : FRESH;
    }
    double nowM = activeM + flownM;
    return new SensorWatch(nowM > stuckAfterM ? SensorHealth.STUCK : SensorHealth.OK, nowM);
  }
}
