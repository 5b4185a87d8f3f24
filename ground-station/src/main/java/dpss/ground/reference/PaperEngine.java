package dpss.ground.reference;

import static dpss.ground.reference.Fractions.atMost;
import static dpss.ground.reference.Uav.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The event-based simulator of Greve, Davis and Humphrey (2022), under the paper's names. It judges
 * everything else, so it stays literal: do not make it faster.
 */
final class PaperEngine implements Engine {
  /** What {@code next-step} returns: the time still to go, and the new ensemble. */
  record Step(BigFraction remaining, Ensemble ensemble) {}

  static BigFraction leftBoundary(int i) {
    return BigFraction.of(i);
  }

  static BigFraction rightBoundary(int i) {
    return BigFraction.of(i + 1);
  }

  /** Whether UAV i flips now. The neighbour's direction plays no part. */
  static boolean eventForUav(int i, Ensemble ens) {
    Uav uav = ens.ithUav(i);
    boolean atOrPastBoundary =
        uav.direction() == RIGHT
            ? atMost(rightBoundary(i), uav.location())
            : atMost(uav.location(), leftBoundary(i));
    // An outermost UAV's outer boundary is the perimeter's end.
    return atOrPastBoundary && (facesEnd(i, ens) || uav.isWith(uavAhead(i, ens)));
  }

  /** All the flips of one instant, decided on the state before any of them. */
  static Ensemble flipOnEvents(Ensemble ens) {
    return new Ensemble(
        IntStream.range(0, ens.size())
            .mapToObj(i -> eventForUav(i, ens) ? ens.ithUav(i).flipped() : ens.ithUav(i))
            .toList());
  }

  /** False only while UAV i chases a neighbour that it has not caught. */
  static boolean impendingImpactEventForUav(int i, Ensemble ens) {
    if (facesEnd(i, ens)) {
      return true;
    }
    Uav uav = ens.ithUav(i);
    Uav ahead = uavAhead(i, ens);
    return ahead.direction() != uav.direction() || uav.isWith(ahead);
  }

  /** The time to the impending impact of UAV i, in an ensemble with no event pending. */
  static BigFraction minTimeToImpactForUav(int i, Ensemble ens) {
    Uav uav = ens.ithUav(i);
    if (facesEnd(i, ens) || uav.isWith(uavAhead(i, ens))) {
      BigFraction boundary = uav.direction() == RIGHT ? rightBoundary(i) : leftBoundary(i);
      return boundary.subtract(uav.location()).abs();
    }
    return uavAhead(i, ens).location().subtract(uav.location()).abs().divide(2);
  }

  /** Some UAV always has an impact impending: whoever leads a chase faces an end or a neighbour. */
  static BigFraction alwaysSmallestMinTimeToImpendingImpact(Ensemble ens) {
    return IntStream.range(0, ens.size())
        .filter(i -> impendingImpactEventForUav(i, ens))
        .mapToObj(i -> minTimeToImpactForUav(i, ens))
        .reduce(Fractions::min)
        .orElseThrow();
  }

  static Ensemble updateLocationAll(BigFraction dt, Ensemble ens) {
    return new Ensemble(ens.uavs().stream().map(uav -> uav.movedFor(dt)).toList());
  }

  static Step nextStep(BigFraction dt, Ensemble ens) {
    Ensemble flipped = flipOnEvents(ens);
    BigFraction applied = Fractions.min(dt, alwaysSmallestMinTimeToImpendingImpact(flipped));
    return new Step(dt.subtract(applied), updateLocationAll(applied, flipped));
  }

  @Override
  public Ensemble stepTime(BigFraction dt, Ensemble start) {
    Step step = new Step(dt, start);
    while (step.remaining().signum() > 0) {
      step = nextStep(step.remaining(), step.ensemble());
    }
    return step.ensemble();
  }

  @Override
  public List<Flip> flipsBefore(BigFraction time, Ensemble start) {
    List<Flip> flips = new ArrayList<>();
    Step step = new Step(time, start);
    while (step.remaining().signum() > 0) {
      Ensemble ens = step.ensemble();
      for (int i = 0; i < ens.size(); i++) {
        if (eventForUav(i, ens)) {
          flips.add(new Flip(time.subtract(step.remaining()), i, ens.ithUav(i).location()));
        }
      }
      step = nextStep(step.remaining(), ens);
    }
    return flips;
  }

  /** A UAV's last way into its segment is a straight flight, from its start or from a flip. */
  @Override
  public BigFraction convergedAt(Ensemble start) {
    BigFraction latest = BigFraction.ZERO;
    for (int i = 0; i < start.size(); i++) {
      latest = Fractions.max(latest, distanceToSegment(i, start.ithUav(i).location()));
    }
    // One period past 2T-1, so that a breach of the paper's bound would show.
    for (Flip flip : flipsBefore(BigFraction.of(2L * start.size() + 1), start)) {
      BigFraction distance = distanceToSegment(flip.uav(), flip.position());
      if (distance.signum() > 0) {
        latest = Fractions.max(latest, flip.time().add(distance));
      }
    }
    return latest;
  }

  private static BigFraction distanceToSegment(int i, BigFraction location) {
    return Fractions.distanceOutside(location, leftBoundary(i), rightBoundary(i));
  }

  private static boolean facesEnd(int i, Ensemble ens) {
    return ens.ithUav(i).direction() == RIGHT ? i == ens.size() - 1 : i == 0;
  }

  private static Uav uavAhead(int i, Ensemble ens) {
    return ens.ithUav(i + ens.ithUav(i).direction());
  }
}
