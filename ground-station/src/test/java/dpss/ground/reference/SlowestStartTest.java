package dpss.ground.reference;

import static dpss.ground.reference.Starts.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowestStartTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 16})
  void approachesThePapersBoundWhenUnconstrained(int uavs) {
    Ensemble start =
        SlowestStart.search(uavs, BigFraction.ZERO, BigFraction.of(uavs), BigFraction.ZERO, 1);
    assertThat(Engine.paper().convergedAt(start))
        .isGreaterThan(BigFraction.of(2 * uavs - 1).subtract(exact("1/1000")));
  }

  @Test
  void keepsToTheLimitsAndTheGapAndRepeats() {
    BigFraction gap = exact("1/10");
    Ensemble start = SlowestStart.search(5, exact("1/4"), exact("9/2"), gap, 7);

    assertThat(start).isEqualTo(SlowestStart.search(5, exact("1/4"), exact("9/2"), gap, 7));
    assertThat(start.uavs())
        .extracting(Uav::location)
        .allSatisfy(place -> assertThat(place).isBetween(exact("1/4"), exact("9/2")));
    for (int i = 1; i < 5; i++) {
      assertThat(start.ithUav(i).location().subtract(start.ithUav(i - 1).location()))
          .isGreaterThanOrEqualTo(gap);
    }
  }

  @Test
  void isAtLeastAsSlowAsEveryGridStartWithinTheLimits() {
    BigFraction low = exact("1");
    BigFraction high = exact("5/2");
    BigFraction found =
        Engine.fast().convergedAt(SlowestStart.search(4, low, high, BigFraction.ZERO, 3));
    assertThat(Starts.halfSegmentGrid(4))
        .filteredOn(start -> Fractions.atMost(low, start.ithUav(0).location()))
        .filteredOn(start -> Fractions.atMost(start.ithUav(3).location(), high))
        .isNotEmpty()
        .allMatch(start -> Fractions.atMost(Engine.fast().convergedAt(start), found));
  }

  @Test
  void refusesLimitsThatLeaveNoRoom() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SlowestStart.search(3, exact("1"), exact("2"), exact("2/3"), 1));
  }
}
