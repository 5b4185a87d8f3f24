package dpss.ground.reference;

import static dpss.ground.reference.Starts.exact;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The paper's engine judges the closed form. */
class FastEngineTest {
  private final Engine paper = Engine.paper();
  private final Engine fast = Engine.fast();
  private final Random random = new Random(4);

  @Test
  void equalsThePapersEngineOnEveryHalfSegmentStart() {
    for (int uavs = 1; uavs <= 3; uavs++) {
      Starts.halfSegmentGrid(uavs).forEach(this::assertEnginesAgree);
    }
  }

  @Test
  void equalsThePapersEngineOnTiesAndHugeDenominators() {
    Starts.random(5, 500, 8).forEach(this::assertEnginesAgree);
    Starts.random(6, 15, 24).forEach(this::assertEnginesAgree);
  }

  @Test
  void aUavFlipsAtMostOnceInEachUnitOfTime() {
    for (Ensemble start : Starts.random(7, 200, 7)) {
      List<Flip> flips = paper.flipsBefore(BigFraction.of(2 * start.size()), start);
      for (int i = 0; i < start.size(); i++) {
        int uav = i;
        List<Flip> own =
            flips.stream().filter(flip -> flip.uav() == uav && flip.time().signum() > 0).toList();
        for (int k = 1; k < own.size(); k++) {
          assertThat(own.get(k).time().subtract(own.get(k - 1).time()))
              .as("from %s", start)
              .isGreaterThanOrEqualTo(BigFraction.ONE);
        }
      }
    }
  }

  @Test
  void reachesAnyFarTime() {
    Ensemble start = Starts.bunched(5, exact("1/7"));
    BigFraction near = exact("31/3");
    assertThat(fast.stepTime(near.add(BigInteger.TEN.pow(40)), start))
        .isEqualTo(paper.stepTime(near, start));
  }

  @Test
  void aHugeBunchedFleetConvergesAsASmallOneDoes() {
    BigFraction gap = BigFraction.of(1, 1_000_000_000);
    // UAV 0 comes home last, as much before the bound as the last UAV was ahead at the start.
    assertThat(paper.convergedAt(Starts.bunched(9, gap)))
        .isEqualTo(BigFraction.of(17).subtract(gap.multiply(9)));
    assertThat(fast.convergedAt(Starts.bunched(100_000, gap)))
        .isEqualTo(BigFraction.of(199_999).subtract(gap.multiply(100_000)));
  }

  @Test
  void takesFractionsWithTwoMinusSigns() {
    assertEnginesAgree(
        Ensemble.of(List.of(BigFraction.of(-1, -3), BigFraction.of(-1, -2)), List.of(1, -1)));
  }

  private void assertEnginesAgree(Ensemble start) {
    BigFraction until = BigFraction.of(2 * start.size() + 2);
    BigFraction time = Starts.upTo(random, 2 * start.size() + 5);
    assertThat(fast.convergedAt(start)).as("from %s", start).isEqualTo(paper.convergedAt(start));
    assertThat(fast.flipsBefore(until, start))
        .as("from %s", start)
        .isEqualTo(paper.flipsBefore(until, start));
    assertThat(fast.stepTime(time, start))
        .as("at %s from %s", time, start)
        .isEqualTo(paper.stepTime(time, start));
  }
}
