package dpss.onboard.flight;

import dpss.onboard.port.log.Stage;

/** What the optional LED shows. */
final class StatusLight {
  private StatusLight() {}

  /** Steady when ready for a start, a slow blink under our guidance, and otherwise a quick one. */
  static boolean shines(Stage stage, long nowUs) {
    return switch (stage) {
      case WAITING, LANDED -> true;
      case PREFLIGHT, RELEASED -> nowUs / 200_000 % 2 == 0;
      case TAKING_OFF, JOINING, PATROL, HOLD, RETURNING, LANDING -> nowUs / 1_000_000 % 2 == 0;
    };
  }
}
