package dpss.onboard.route;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a straight way from passing over another aircraft's pad, where that one may be climbing.
 */
final class PadDetours {
  /** For the vehicle's lag, on top of the clearance that position errors call for. */
  private static final double TRACKING_M = 1.5;

  /** How far from its own pad a way may bend, in clearances; the nearest that works is taken. */
  private static final List<Double> REACHES = List.of(1.25, 1.5, 2.0, 3.0);

  private static final double SIN_60 = Math.sqrt(3) / 2;

  private final List<GeoPoint> pads;

  /** Where each pad is from the first. Plain differences of these are cheap, and good enough. */
  private final List<Offset> fromFirst;

  private final double clearM;
  private final double widestM;

  /** No way bends further than {@code widestM} from the straight line. */
  PadDetours(List<GeoPoint> pads, double clearanceM, double widestM) {
    this.widestM = widestM;
    this.pads = pads;
    fromFirst = pads.stream().map(pad -> pads.get(0).offsetTo(pad)).toList();
    clearM = clearanceM + TRACKING_M;
  }

  /** Where the way between {@code pad} and {@code far} bends; null if it is best left straight. */
  @Nullable GeoPoint bend(Pad pad, GeoPoint far) {
    if (pads.isEmpty()) {
      return null;
    }
    Offset own = pads.get(0).offsetTo(pad.place());
    Offset goal = pad.place().offsetTo(far);
    List<Offset> others = new ArrayList<>(pads.size());
    for (int uav = 0; uav < pads.size(); uav++) {
      Offset other = fromFirst.get(uav).minus(own);
      Offset fromGoal = other.minus(goal);
      if (uav != pad.uav() && other.dot(other) > 0 && fromGoal.dot(fromGoal) > clearM * clearM) {
        others.add(other);
      }
    }
    if (clear(Offset.ZERO, goal, others)) {
      return null;
    }
    Offset nearest = Collections.min(others, Comparator.comparingDouble(Offset::lengthM));
    for (double reach : REACHES) {
      Optional<Offset> best =
          acrossTheRow(nearest.times(reach * clearM / nearest.lengthM()))
              .filter(gate -> gate.distanceToLineM(goal) <= widestM)
              .filter(gate -> clear(Offset.ZERO, gate, others) && clear(gate, goal, others))
              .min(Comparator.comparingDouble(gate -> goal.minus(gate).lengthM()));
      if (best.isPresent()) {
        return pad.place().plus(best.get());
      }
    }
    return null;
  }

  private static Stream<Offset> acrossTheRow(Offset along) {
    return Stream.of(along.toTheRight(), along.toTheRight().times(-1))
        .flatMap(
            across ->
                Stream.of(
                    across,
                    across.times(SIN_60).plus(along.times(0.5)),
                    across.times(SIN_60).minus(along.times(0.5))));
  }

  /**
   * A pad that is nearer than the clearance to the start is clear if the way leads away from it.
   */
  private boolean clear(Offset from, Offset to, List<Offset> others) {
    Offset line = to.minus(from);
    Offset across = line.toTheRight().times(1 / Math.max(1, line.lengthM()));
    for (Offset other : others) {
      // Most pads are far to one side, which is much cheaper to find than their distance.
      if (Math.abs(other.minus(from).dot(across)) < clearM) {
        double passM = other.minus(from).distanceToLineM(line);
        if (passM < clearM && passM < 0.99 * other.lengthM()) {
          return false;
        }
      }
    }
    return true;
  }
}
