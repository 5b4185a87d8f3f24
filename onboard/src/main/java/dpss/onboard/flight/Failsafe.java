package dpss.onboard.flight;

/**
 * The reasons not to go on as before, the gravest first. Only the gravest that holds is acted on.
 */
enum Failsafe {
  /** A mode that we did not ask for, or a vehicle that somebody else has moved. */
  TAKEOVER,
  /** The program has been told to end. */
  STOPPED,
  INTERNAL_ERROR,
  /** The mode has not been seen lately, or the autopilot does not hear us. */
  AUTOPILOT_LOST,
  /** There is only just enough left to come down. */
  BATTERY_EMPTY,
  /** Home is out of reach, and it is time to find a clear column. */
  BATTERY_CRITICAL,
  POSITION_LOST,
  POSITION_POOR,
  /** The vehicle does not follow its set-points. */
  CORRIDOR,
  /** The loop keeps stalling. */
  LATE_LOOP,
  /** The way home would leave less than the reserve. */
  LOW_BATTERY,
  FLIGHT_TIME,
  OFF_LAYER,
  BROKER_LOST;

  /** Whether the sortie can only end once this has held. */
  boolean endsTheSortie() {
    return this == LOW_BATTERY
        || this == FLIGHT_TIME
        || this == BATTERY_CRITICAL
        || this == BATTERY_EMPTY;
  }

  /** A failsafe that holds now, with its cause in words. */
  record Alarm(Failsafe failsafe, String cause) {}
}
