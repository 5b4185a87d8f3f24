package dpss.onboard.flight;

/** What an aircraft on its way out waits for before it begins the rule. */
sealed interface Arrival {
  /** In which it is to begin, 1 or -1. */
  int direction();

  /** Nothing: it joins a patrol that is under way, or flies by itself. */
  record AtOnce(int direction) implements Arrival {}

  /** The rest of the fleet, which has had the same start command. */
  record WithTheFleet(int direction) implements Arrival {}

  /**
   * The aircraft whose place it takes over.
   *
   * @param planned whether it has chosen where to meet, which it does at the top of its climb
   * @param dueInS when the leaver should pass there
   * @param waitedS since it first reached the perimeter
   */
  record AsRelief(int direction, boolean planned, double dueInS, double waitedS)
      implements Arrival {}
}
