package dpss.ground.plan.perimeter.collect;

import dpss.ground.plan.perimeter.Candidate;
import dpss.onboard.geo.GeoPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the points of a line that a receiver got wrong, by how far they lie from the rest. */
public final class Fixes {
  /** Stands for a point whose coordinates are empty. */
  public static final GeoPoint NONE = new GeoPoint(Double.NaN, Double.NaN);

  private static final GeoPoint ZERO = new GeoPoint(0, 0);

  /** A jump is this many times the line's usual step, and the way that it saves to skip it. */
  private static final double JUMP_RATIO = 5;

  private static final double LEAST_JUMP_TO_ZERO_M = 10_000;
  private static final double ZERO_TO_LAND_M = 500_000;
  private static final double LEAST_SPIKE_M = 100;

  private Fixes() {}

  /** Without the empty points, and without those at 0,0 unless the line really lies there. */
  static List<GeoPoint> withFix(List<GeoPoint> drawn) {
    List<GeoPoint> placed = drawn.stream().filter(point -> !point.equals(NONE)).toList();
    if (!placed.contains(ZERO)) {
      return placed;
    }
    List<GeoPoint> others = placed.stream().filter(point -> !point.equals(ZERO)).toList();
    double nearestM = others.stream().mapToDouble(ZERO::distanceM).min().orElse(0);
    double usualM = median(stepsM(others));
    double farM =
        usualM == 0 ? ZERO_TO_LAND_M : Math.max(LEAST_JUMP_TO_ZERO_M, JUMP_RATIO * usualM);
    return nearestM > farM ? others : placed;
  }

  /** The points that lie far from the line, which goes out to each and straight back. */
  public static List<Spike> spikes(Candidate line) {
    List<GeoPoint> points = line.points();
    int count = points.size();
    List<Spike> spikes = new ArrayList<>();
    if (count < 4) {
      return spikes;
    }
    double[] stepsM = stepsM(points);
    double farM = Math.max(LEAST_SPIKE_M, JUMP_RATIO * median(stepsM));
    for (int i = 0; i < count; i++) {
      GeoPoint point = points.get(i);
      GeoPoint before = points.get((i + count - 1) % count);
      GeoPoint after = points.get((i + 1) % count);
      double awayM;
      double directM;
      if (line.closed() || (i > 0 && i < count - 1)) {
        awayM = Math.min(point.distanceM(before), point.distanceM(after));
        directM = awayM > farM ? before.distanceM(after) : 0;
      } else {
        // An end has one neighbour, so it is measured against the longest step between the others.
        awayM = stepsM[i == 0 ? 0 : count - 2];
        directM = Arrays.stream(stepsM, 1, count - 2).max().orElse(0);
      }
      if (awayM > farM && awayM > JUMP_RATIO * directM) {
        spikes.add(new Spike(point, awayM));
      }
    }
    return spikes;
  }

  /** A lone point, {@code awayM} from the nearer of its neighbours. */
  public record Spike(GeoPoint point, double awayM) {}

  private static double[] stepsM(List<GeoPoint> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> points.get(i - 1).distanceM(points.get(i)))
        .toArray();
  }

  /** Of the steps that go anywhere; the lower of the middle two, and 0 if there are none. */
  private static double median(double[] stepsM) {
    double[] sorted = Arrays.stream(stepsM).filter(stepM -> stepM > 0).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }
}
