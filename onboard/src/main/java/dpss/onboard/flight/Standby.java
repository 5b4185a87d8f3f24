package dpss.onboard.flight;

/**
 * What a spare on its pad goes by.
 *
 * @param wordS for how long the crew's word that it may take off still holds; 0 without one
 * @param shiftBegun whether any aircraft has been heard of in the air
 * @param listenedS since the program started
 * @param dueS for how long a relief has been due
 */
record Standby(double wordS, boolean shiftBegun, double listenedS, double dueS) {
  static final Standby NONE = new Standby(0, false, 0, 0);

  Standby withWord(double forS) {
    return new Standby(forS, shiftBegun, listenedS, 0);
  }

  Standby shiftEnded() {
    return new Standby(0, false, listenedS, 0);
  }
}
