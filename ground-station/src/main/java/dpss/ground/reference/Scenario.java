package dpss.ground.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A start for Algorithm B, from left to right, and the changes that follow, in order of time.
 * Lengths are in any one unit and speed is 1. UAVs may be beyond the ends.
 */
public record Scenario(
    BigFraction leftEnd, BigFraction rightEnd, List<Member> members, List<Change> changes) {

  /** Throws {@link IllegalArgumentException}, with the reason, if this cannot be flown. */
  public Scenario {
    members = List.copyOf(members);
    changes = List.copyOf(changes);
    requireLength(leftEnd, rightEnd);
    Ensemble.requireOrdered(members.stream().map(Member::uav).toList());
    Set<Integer> flying = new HashSet<>();
    members.forEach(member -> launch(member, flying));
    BigFraction time = BigFraction.ZERO;
    for (Change change : changes) {
      if (Fractions.less(change.time(), time)) {
        throw new IllegalArgumentException("list the changes in order of time, from 0 on");
      }
      time = change.time();
      if (change instanceof Change.Join join) {
        launch(join.member(), flying);
      } else if (change instanceof Change.MovedEnds ends) {
        requireLength(ends.leftEnd(), ends.rightEnd());
      } else if (change instanceof Change.Loss loss && !flying.remove(loss.id())) {
        throw new IllegalArgumentException(
            "UAV " + loss.id() + " is lost while it is not flying; name one that is");
      }
    }
  }

  private static void launch(Member member, Set<Integer> flying) {
    if (!flying.add(member.id())) {
      throw new IllegalArgumentException(
          "UAV " + member.id() + " joins while it is flying; give it a number that is free");
    }
  }

  private static void requireLength(BigFraction leftEnd, BigFraction rightEnd) {
    if (!Fractions.less(leftEnd, rightEnd)) {
      throw new IllegalArgumentException(
          "the perimeter has no length; put its right end beyond its left end");
    }
  }
}
