package dpss.onboard.flight;

/** The events of a flight that are not a {@link Failsafe}. Each name is the event's keyword. */
enum Notice {
  STAGE(false),
  COMMAND(false),
  RESTARTED(false),
  POSITION_GOOD(false),
  AUTOPILOT_BACK(false),
  RELIEF(false),
  RELIEVED(false),
  WORD_LAPSED(true),
  START_FAILED(true),
  POSITION_GLITCH(true),
  BATTERY_UNKNOWN(true),
  STILL_ARMED(true),
  STALL(true);

  final boolean warns;

  Notice(boolean warns) {
    this.warns = warns;
  }
}
