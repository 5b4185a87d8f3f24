package dpss.onboard.flight;

/** Values are kept as finely as MAVLink carries them, which keeps logs and beacons short. */
final class Rounding {
  private Rounding() {}

  static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }

  static double hundredths(double value) {
    return Math.round(value * 100) / 100.0;
  }

  static double thousandths(double value) {
    return Math.round(value * 1e3) / 1e3;
  }

  /** A latitude or a longitude, to about a centimetre. */
  static double degrees(double value) {
    return Math.round(value * 1e7) / 1e7;
  }
}
