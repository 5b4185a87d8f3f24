package dpss.ground.reference;

import static dpss.ground.reference.Uav.RIGHT;

import org.apache.commons.numbers.fraction.BigFraction;

/** An {@link Estimate} with the ends as places instead of distances, so flying leaves it alone. */
record Belief(BigFraction leftEnd, long leftCount, BigFraction rightEnd, long rightCount) {
  static Belief of(Estimate estimate, BigFraction location) {
    return new Belief(
        location.subtract(estimate.leftDistance()),
        estimate.leftCount(),
        location.add(estimate.rightDistance()),
        estimate.rightCount());
  }

  Estimate seenFrom(BigFraction location) {
    return new Estimate(
        location.subtract(leftEnd), leftCount, rightEnd.subtract(location), rightCount);
  }

  /** False for UAVs that have learnt nothing since they were launched at one place. */
  boolean hasSegment() {
    return Fractions.less(leftEnd, rightEnd);
  }

  BigFraction segmentLength() {
    return rightEnd.subtract(leftEnd).divide(leftCount + rightCount + 1);
  }

  /** The believed boundary of the UAV's own segment on one side. */
  BigFraction boundary(int side) {
    return leftEnd.add(segmentLength().multiply(side == RIGHT ? leftCount + 1 : leftCount));
  }
}
