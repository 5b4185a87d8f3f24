package dpss.ground.report.export;

import java.math.BigDecimal;

/** Numbers for exports: no exponent, no locale, and much faster than a format string. */
final class Decimals {
  private Decimals() {}

  /** To a millimetre or a millisecond; empty if there is none. */
  static String fine(double value) {
    return rounded(value, 3);
  }

  /** To the centimetre in which logs are read. */
  static String degrees(double value) {
    return rounded(value, 7);
  }

  private static String rounded(double value, int places) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places).toPlainString()
        : "";
  }
}
