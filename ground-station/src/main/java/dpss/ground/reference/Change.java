package dpss.ground.reference;

import org.apache.commons.numbers.fraction.BigFraction;

/** Something that happens to a team under Algorithm B, before the flips due at that time. */
public sealed interface Change {
  BigFraction time();

  /** A UAV vanishes. No one is told. */
  record Loss(BigFraction time, int id) implements Change {}

  /** A UAV appears, on the right of any that are at the same place. */
  record Join(BigFraction time, Member member) implements Change {}

  /** The perimeter's ends are now here. UAVs learn of it by reaching them. */
  record MovedEnds(BigFraction time, BigFraction leftEnd, BigFraction rightEnd) implements Change {}
}
