package dpss.ground.reference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The paper's {@code wf-ensemble}: N UAVs in order on a perimeter of length N. A segment is 1 long
 * and speed is 1, so UAV i owns [i, i+1]. UAVs may share a place.
 */
public record Ensemble(List<Uav> uavs) {
  /** Throws {@link IllegalArgumentException}, with the reason, unless well-formed. */
  public Ensemble {
    uavs = List.copyOf(uavs);
    requireOrdered(uavs);
    if (uavs.get(0).location().signum() < 0
        || Fractions.less(BigFraction.of(uavs.size()), uavs.get(uavs.size() - 1).location())) {
      throw new IllegalArgumentException(
          "a UAV is off the perimeter; positions are in segments, from 0 to " + uavs.size());
    }
  }

  /** The ensemble with these positions, in segments, and directions, 1 or -1. */
  public static Ensemble of(List<BigFraction> positions, List<Integer> directions) {
    if (positions.size() != directions.size()) {
      throw new IllegalArgumentException("give one direction for each position");
    }
    List<Uav> uavs = new ArrayList<>(positions.size());
    for (int i = 0; i < positions.size(); i++) {
      uavs.add(new Uav(positions.get(i), directions.get(i)));
    }
    return new Ensemble(uavs);
  }

  static void requireOrdered(List<Uav> uavs) {
    if (uavs.isEmpty()) {
      throw new IllegalArgumentException("there is no UAV; give at least one position");
    }
    for (int i = 1; i < uavs.size(); i++) {
      if (Fractions.less(uavs.get(i).location(), uavs.get(i - 1).location())) {
        throw new IllegalArgumentException(
            "UAV " + i + " is left of UAV " + (i - 1) + "; list the positions from left to right");
      }
    }
  }

  /** The paper's N, which is also the perimeter's length and T. */
  public int size() {
    return uavs.size();
  }

  /** The paper's {@code ith-uav}. */
  public Uav ithUav(int i) {
    return uavs.get(i);
  }

  /** The same ensemble seen from the other side: UAV i becomes UAV N-1-i. */
  Ensemble mirrored() {
    BigFraction perimeter = BigFraction.of(size());
    List<Uav> mirror = new ArrayList<>(size());
    for (int i = size() - 1; i >= 0; i--) {
      mirror.add(new Uav(perimeter.subtract(ithUav(i).location()), -ithUav(i).direction()));
    }
    return new Ensemble(mirror);
  }
}
