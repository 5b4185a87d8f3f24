package dpss.onboard.patrol;

import dpss.onboard.geo.Span;

/**
 * The four coordination variables: where a UAV takes the ends of the perimeter to be, and how many
 * UAVs it takes to be on each side of it. The paper keeps distances to the ends; their positions
 * say the same and do not change in flight. Under Algorithm A they are given, and right.
 */
public record Estimate(double leftEndM, int leftCount, double rightEndM, int rightCount) {
  /** What is true for the UAV of {@code rank}, from 0, among {@code uavs} that share a stretch. */
  public static Estimate of(Span stretch, int rank, int uavs) {
    return new Estimate(stretch.fromM(), rank, stretch.toM(), uavs - 1 - rank);
  }

  /** The segment that the UAV takes to be its own. */
  public Span segment() {
    return new Span(leftEndM, rightEndM).part(leftCount, (long) leftCount + rightCount + 1);
  }

  /** How many UAVs it takes to be on the side of {@code direction}, 1 or -1. */
  public int count(int direction) {
    return direction > 0 ? rightCount : leftCount;
  }

  /** After reaching the end on the side of {@code direction}: nobody is beyond it. */
  public Estimate withEnd(int direction, double endM) {
    return withSide(direction, endM, 0);
  }

  /** After meeting the neighbour on the side of {@code direction}, who knows that side better. */
  public Estimate withNeighbour(int direction, Estimate neighbour) {
    double endM = direction > 0 ? neighbour.rightEndM : neighbour.leftEndM;
    // A count that has been passed on wrongly must not overflow into a negative one.
    int count = Math.min(Integer.MAX_VALUE - 1, Math.max(0, neighbour.count(direction))) + 1;
    return withSide(direction, endM, count);
  }

  private Estimate withSide(int direction, double endM, int count) {
    return direction > 0
        ? new Estimate(leftEndM, leftCount, endM, count)
        : new Estimate(endM, count, rightEndM, rightCount);
  }
}
