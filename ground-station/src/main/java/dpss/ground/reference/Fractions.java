package dpss.ground.reference;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@link BigFraction} lacks. */
public final class Fractions {
  private Fractions() {}

  /** The decimal that prints as {@code value}: 0.1 is 1/10, not the binary number nearest to it. */
  public static BigFraction ofDecimal(double value) {
    return ofDecimal(BigDecimal.valueOf(value));
  }

  public static BigFraction ofDecimal(BigDecimal value) {
    return value.scale() <= 0
        ? BigFraction.of(value.toBigIntegerExact())
        : BigFraction.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** In lowest terms, with the sign in front: "3", "-7/10". */
  public static String format(BigFraction value) {
    String numerator = (value.signum() < 0 ? "-" : "") + value.getNumerator().abs();
    BigInteger denominator = value.getDenominator().abs();
    return denominator.equals(BigInteger.ONE) ? numerator : numerator + "/" + denominator;
  }

  static boolean less(BigFraction a, BigFraction b) {
    return a.compareTo(b) < 0;
  }

  static boolean atMost(BigFraction a, BigFraction b) {
    return a.compareTo(b) <= 0;
  }

  static BigFraction min(BigFraction a, BigFraction b) {
    return less(b, a) ? b : a;
  }

  static BigFraction max(BigFraction a, BigFraction b) {
    return less(a, b) ? b : a;
  }

  static BigFraction average(BigFraction a, BigFraction b) {
    return a.add(b).divide(2);
  }

  /** The greatest whole number of {@code period}s within {@code span}, as a duration. */
  static BigFraction wholePeriods(BigFraction span, BigFraction period) {
    if (span.signum() <= 0) {
      return BigFraction.ZERO;
    }
    BigFraction periods = span.divide(period);
    return period.multiply(periods.getNumerator().divide(periods.getDenominator()));
  }

  /** How far {@code x} lies outside [low, high]; 0 within it. */
  static BigFraction distanceOutside(BigFraction x, BigFraction low, BigFraction high) {
    return max(BigFraction.ZERO, max(low.subtract(x), x.subtract(high)));
  }
}
