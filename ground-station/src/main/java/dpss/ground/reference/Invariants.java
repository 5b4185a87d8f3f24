package dpss.ground.reference;

import static dpss.ground.reference.Fractions.atMost;
import static dpss.ground.reference.Fractions.average;
import static dpss.ground.reference.Fractions.less;
import static dpss.ground.reference.PaperEngine.leftBoundary;
import static dpss.ground.reference.PaperEngine.rightBoundary;
import static dpss.ground.reference.Uav.LEFT;
import static dpss.ground.reference.Uav.RIGHT;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The predicates of the paper's proof, each with one truth value per UAV of an ensemble. */
public record Invariants(
    List<Boolean> haveMetLeft,
    List<Boolean> haveMetRight,
    List<Boolean> leftSynchronized,
    List<Boolean> rightSynchronized) {

  /** The right-hand predicates are the left-hand ones of the mirrored ensemble. */
  public static Invariants of(Ensemble ens) {
    Ensemble mirror = ens.mirrored();
    int last = ens.size() - 1;
    List<Integer> ids = IntStream.rangeClosed(0, last).boxed().toList();
    return new Invariants(
        ids.stream().map(i -> haveMetLeftP(i, ens)).toList(),
        ids.stream().map(i -> haveMetLeftP(last - i, mirror)).toList(),
        ids.stream().map(i -> leftSynchronizedP(i, ens)).toList(),
        ids.stream().map(i -> leftSynchronizedP(last - i, mirror)).toList());
  }

  private static boolean haveMetLeftP(int i, Ensemble ens) {
    Uav uav = ens.ithUav(i);
    if (i == ens.size() - 1 || uav.direction() == RIGHT) {
      return true;
    }
    Uav right = ens.ithUav(i + 1);
    if (less(rightBoundary(i), uav.location())) {
      return right.direction() == LEFT && uav.isWith(right);
    }
    if (atMost(uav.location(), leftBoundary(i))) {
      return true;
    }
    return (uav.location().equals(rightBoundary(i)) || right.direction() == RIGHT)
        && average(uav.location(), right.location()).equals(rightBoundary(i));
  }

  private static boolean leftSynchronizedP(int j, Ensemble ens) {
    if (j == 0) {
      return true;
    }
    Uav uav = ens.ithUav(j);
    Uav left = ens.ithUav(j - 1);
    return atMost(leftBoundary(j), average(left.location(), uav.location()))
        && (uav.direction() == RIGHT || uav.isWith(left) || left.direction() == RIGHT);
  }

  /** The paper's convergence predicate: every UAV is where it will be 2 later. */
  static boolean dpssLocationConvergence(Ensemble ens) {
    Ensemble later = Engine.paper().stepTime(BigFraction.of(2), ens);
    return IntStream.range(0, ens.size()).allMatch(i -> ens.ithUav(i).isWith(later.ithUav(i)));
  }
}
