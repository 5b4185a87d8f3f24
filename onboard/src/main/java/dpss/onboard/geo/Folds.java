package dpss.onboard.geo;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the path passes within sensor range of another part of itself, so that UAVs which are far
 * apart along it sense each other.
 *
 * <p>Across a short fold both neighbours sense each other at once, which is only an early meeting,
 * and the input is trusted. Where the other part is far away along the path, as across the seam of
 * a closed perimeter, it is not: the UAV flies through a blind zone.
 */
public final class Folds {
  private static final int MAX_SAMPLES = 500_000;

  private final List<BlindZone> blindHeadingLeft;
  private final List<BlindZone> blindHeadingRight;
  private final Reach reach;

  /**
   * A part of the path on which the input ahead is not trusted.
   *
   * @param direction the heading, 1 or -1, on which it applies
   * @param oppositeM a position on the other part of the path, which passes close by
   */
  public record BlindZone(Span span, int direction, double oppositeM) {}

  /** The greatest distance along the path at which a trusted input senses a UAV, and from where. */
  public record Reach(double lengthM, double fromM) {}

  private Folds(List<BlindZone> headingLeft, List<BlindZone> headingRight, Reach reach) {
    this.blindHeadingLeft = List.copyOf(headingLeft);
    this.blindHeadingRight = List.copyOf(headingRight);
    this.reach = reach;
  }

  /** No folds: for a lone UAV, and for beacons, which compare positions along the path. */
  public static Folds none(double rangeM) {
    return new Folds(List.of(), List.of(), new Reach(rangeM, 0));
  }

  /**
   * Searches the path.
   *
   * @param trustedM how far away along the path a sensed UAV may be and still count as met
   * @param paddingM how much to add at each end of a zone, for position error and delay
   */
  public static Folds find(Perimeter path, double rangeM, double trustedM, double paddingM) {
    EdgeTree tree = new EdgeTree(path);
    int samples = (int) Math.min(MAX_SAMPLES, Math.ceil(path.lengthM() / (rangeM / 16)));
    double stepM = path.lengthM() / samples;
    List<BlindZone> left = new ArrayList<>();
    List<BlindZone> right = new ArrayList<>();
    Reach reach = new Reach(rangeM, 0);
    for (int sample = 0; sample <= samples; sample++) {
      double hereM = sample * stepM;
      Ecef here = path.inSpaceAt(hereM);
      for (int direction = -1; direction <= 1; direction += 2) {
        // Half a step more, for the positions between two samples.
        double oppositeM = tree.farthestWithinM(here, rangeM + stepM / 2, direction);
        double apartM = Math.abs(oppositeM - hereM) - stepM / 2;
        if (apartM > trustedM) {
          double halfM = stepM / 2 + paddingM;
          Span span = new Span(Math.max(0, hereM - halfM), Math.min(path.lengthM(), hereM + halfM));
          add(direction > 0 ? right : left, new BlindZone(span, direction, oppositeM), stepM / 2);
        } else if (apartM > reach.lengthM()) {
          reach = new Reach(apartM, hereM);
        }
      }
    }
    return new Folds(left, right, reach);
  }

  private static void add(List<BlindZone> zones, BlindZone next, double joinM) {
    int last = zones.size() - 1;
    if (last >= 0 && next.span().fromM() - zones.get(last).span().toM() < joinM) {
      BlindZone zone = zones.get(last);
      Span joined = new Span(zone.span().fromM(), next.span().toM());
      zones.set(last, new BlindZone(joined, zone.direction(), zone.oppositeM()));
    } else {
      zones.add(next);
    }
  }

  public Reach reach() {
    return reach;
  }

  /** Every zone: first those heading right, then those heading left, each in the path's order. */
  public List<BlindZone> blindZones() {
    List<BlindZone> zones = new ArrayList<>(blindHeadingRight);
    zones.addAll(blindHeadingLeft);
    return zones;
  }

  /** Whether the input on the side of {@code direction} is distrusted at {@code positionM}. */
  public boolean blind(double positionM, int direction) {
    List<BlindZone> zones = direction > 0 ? blindHeadingRight : blindHeadingLeft;
    int low = 0;
    int high = zones.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Span span = zones.get(middle).span();
      if (span.contains(positionM)) {
        return true;
      } else if (positionM < span.fromM()) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return false;
  }
}
