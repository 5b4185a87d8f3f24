package dpss.onboard.geo;

import java.util.Arrays;

/** Nested boxes around runs of a path's edges, to find where the path comes near a place. */
final class EdgeTree {
  private static final int AXES = 3;

  private final Perimeter path;
  private final int leaves;

  /** Box 1 is the root and box k holds 2k and 2k+1. Floats, so each is padded when it is made. */
  private final float[] lowM;

  private final float[] highM;

  EdgeTree(Perimeter path) {
    this.path = path;
    leaves = Integer.highestOneBit(2 * path.edges() - 1);
    lowM = new float[2 * leaves * AXES];
    highM = new float[2 * leaves * AXES];
    Arrays.fill(lowM, Float.POSITIVE_INFINITY);
    Arrays.fill(highM, Float.NEGATIVE_INFINITY);
    for (int edge = 0; edge < path.edges(); edge++) {
      include(leaves + edge, path.node(edge));
      include(leaves + edge, path.node(edge + 1));
    }
    for (int box = leaves - 1; box >= 1; box--) {
      for (int axis = 0; axis < AXES; axis++) {
        int child = 2 * box * AXES + axis;
        lowM[box * AXES + axis] = Math.min(lowM[child], lowM[child + AXES]);
        highM[box * AXES + axis] = Math.max(highM[child], highM[child + AXES]);
      }
    }
  }

  /**
   * The position farthest along the path in {@code direction} that is within {@code radiusM} of
   * {@code place}, or NaN if there is none.
   */
  double farthestWithinM(Ecef place, double radiusM, int direction) {
    return search(1, place, radiusM, direction);
  }

  private double search(int box, Ecef place, double radiusM, int direction) {
    if (squaredGapM2(box, place) > radiusM * radiusM) {
      return Double.NaN;
    }
    if (box >= leaves) {
      return leavingM(box - leaves, place, radiusM, direction);
    }
    int farther = direction > 0 ? 2 * box + 1 : 2 * box;
    double foundM = search(farther, place, radiusM, direction);
    return Double.isNaN(foundM) ? search(farther ^ 1, place, radiusM, direction) : foundM;
  }

  /** Where the edge, flown in {@code direction}, is last inside the sphere. */
  private double leavingM(int edge, Ecef centre, double radiusM, int direction) {
    Ecef line = path.node(edge + 1).minus(path.node(edge));
    Ecef toCentre = centre.minus(path.node(edge));
    double lineM2 = line.dot(line);
    double middle = toCentre.dot(line) / lineM2;
    double missM2 = toCentre.dot(toCentre) - middle * middle * lineM2;
    double halfChord = Math.sqrt((radiusM * radiusM - missM2) / lineM2);
    boolean touches = middle - halfChord <= 1 && middle + halfChord >= 0;
    double share = Math.max(0, Math.min(1, middle + direction * halfChord));
    return touches ? path.positionOf(edge, share) : Double.NaN;
  }

  private double squaredGapM2(int box, Ecef place) {
    double x = gapM(box * AXES, place.xM());
    double y = gapM(box * AXES + 1, place.yM());
    double z = gapM(box * AXES + 2, place.zM());
    return x * x + y * y + z * z;
  }

  private double gapM(int slot, double coordinateM) {
    return Math.max(0, Math.max(lowM[slot] - coordinateM, coordinateM - highM[slot]));
  }

  private void include(int box, Ecef place) {
    double[] coordinatesM = {place.xM(), place.yM(), place.zM()};
    for (int axis = 0; axis < AXES; axis++) {
      int slot = box * AXES + axis;
      lowM[slot] = Math.min(lowM[slot], Math.nextDown((float) coordinatesM[axis]));
      highM[slot] = Math.max(highM[slot], Math.nextUp((float) coordinatesM[axis]));
    }
  }
}
