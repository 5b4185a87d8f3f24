package dpss.onboard.flight;

/** What the optional LED shows. */
final class StatusLight {
  private StatusLight() {}

  /**
   * Steady when it is fit for a start, a slow blink under our guidance, and otherwise a quick one.
   * Two flashes a second mean stand clear: it is about to arm by itself.
   */
  static boolean shines(FlightStage stage, long nowUs) {
    if (TakeOff.warns(stage)) {
      long fifth = nowUs / 200_000 % 5;
      return fifth == 0 || fifth == 2;
    }
    return switch (stage.shown()) {
      case WAITING, LANDED -> true;
      case PREFLIGHT, RELEASED -> nowUs / 200_000 % 2 == 0;
      case TAKING_OFF, JOINING, PATROL, HOLD, RETURNING, LANDING -> nowUs / 1_000_000 % 2 == 0;
    };
  }
}
