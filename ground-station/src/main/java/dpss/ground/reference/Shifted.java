package dpss.ground.reference;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The exact number {@code whole + sign * location}, for a location that is not negative. Every time
 * in the closed form has this shape, and two of them compare without a division or a gcd.
 */
record Shifted(int whole, int sign, BigFraction location) implements Comparable<Shifted> {
  static final Shifted ZERO = new Shifted(0, 1, BigFraction.ZERO);

  /** Two terms of this many bits add up within a long. */
  private static final int TERM_BITS = 62;

  Shifted plus(int amount) {
    return new Shifted(whole + amount, sign, location);
  }

  Shifted max(Shifted other) {
    return compareTo(other) < 0 ? other : this;
  }

  BigFraction value() {
    return (sign > 0 ? location : location.negate()).add(whole);
  }

  @Override
  public int compareTo(Shifted other) {
    if (!fitsLongs() || !other.fitsLongs()) {
      return value().compareTo(other.value());
    }
    return compareProducts(numerator(), other.denominator(), other.numerator(), denominator());
  }

  private boolean fitsLongs() {
    int wholeBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(whole));
    return location.getNumerator().bitLength() < TERM_BITS
        && location.getDenominator().bitLength() + wholeBits < TERM_BITS;
  }

  // BigFraction may keep a minus sign on both of its parts.
  private long numerator() {
    return whole * denominator() + sign * Math.abs(location.getNumerator().longValue());
  }

  private long denominator() {
    return Math.abs(location.getDenominator().longValue());
  }

  /** Compares a*b with c*d in 128 bits. */
  private static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }
}
