package dpss.ground.reference;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The paper's coordination variables: how far a UAV believes each end to be, and how many UAVs it
 * believes to be on each side. A distance is negative once the UAV has flown past that belief.
 */
public record Estimate(
    BigFraction leftDistance, long leftCount, BigFraction rightDistance, long rightCount) {
  /** What a UAV believes at launch: that it is alone, on a perimeter of no length. */
  public static final Estimate NOTHING = new Estimate(BigFraction.ZERO, 0, BigFraction.ZERO, 0);

  public Estimate {
    if (leftCount < 0 || rightCount < 0) {
      throw new IllegalArgumentException("a count of UAVs cannot be negative");
    }
  }
}
