package dpss.ground.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The paper's results, as properties of its engine over seeded starts. */
class PaperTheoremsTest {
  private static final List<Ensemble> STARTS = Starts.random(1, 200, 7);

  private final Engine engine = Engine.paper();

  @Test
  void noEventRemainsAfterAFlip() {
    for (Ensemble start : STARTS) {
      for (Ensemble state : statesAtEvents(start, 2 * start.size())) {
        Ensemble flipped = PaperEngine.flipOnEvents(state);
        assertThat(PaperEngine.flipOnEvents(flipped)).as("from %s", start).isEqualTo(flipped);
      }
    }
  }

  @Test
  void everyStepIsPositiveAndEndsInAnEvent() {
    for (Ensemble start : STARTS) {
      Ensemble flipped = PaperEngine.flipOnEvents(start);
      BigFraction dt = PaperEngine.alwaysSmallestMinTimeToImpendingImpact(flipped);
      Ensemble next = PaperEngine.updateLocationAll(dt, flipped);
      assertThat(dt).as("from %s", start).isGreaterThan(BigFraction.ZERO);
      assertThat(PaperEngine.flipOnEvents(next)).as("from %s", start).isNotEqualTo(next);
    }
  }

  @Test
  void steppingAThenBEqualsSteppingAPlusB() {
    Random random = new Random(2);
    for (Ensemble start : STARTS) {
      BigFraction a = Starts.upTo(random, start.size());
      BigFraction b = Starts.upTo(random, start.size());
      assertThat(engine.stepTime(b, engine.stepTime(a, start)))
          .as("%s then %s from %s", a, b, start)
          .isEqualTo(engine.stepTime(a.add(b), start));
    }
  }

  @Test
  void orderIsKeptOnThePerimeter() {
    for (Ensemble start : STARTS) {
      for (Ensemble state : statesAtEvents(start, 2 * start.size())) {
        assertThat(state.uavs().stream().map(Uav::location).toList())
            .as("from %s", start)
            .isSorted()
            .allMatch(x -> x.signum() >= 0 && Fractions.atMost(x, BigFraction.of(start.size())));
      }
    }
  }

  @Test
  void everyUavHasAnEventWithinT() {
    for (Ensemble start : STARTS) {
      List<Flip> flips = engine.flipsBefore(BigFraction.of(start.size() + 1), start);
      assertThat(
              flips.stream()
                  .filter(flip -> Fractions.atMost(flip.time(), BigFraction.of(start.size())))
                  .map(Flip::uav)
                  .distinct())
          .as("from %s", start)
          .hasSize(start.size());
    }
  }

  @Test
  void allHaveMetByTAndStaySo() {
    for (Ensemble start : STARTS) {
      assertHoldsFrom(start.size(), start, Invariants::haveMetLeft);
      assertHoldsFrom(start.size(), start, Invariants::haveMetRight);
    }
  }

  @Test
  void allAreSynchronizedBy2TMinus1AndStaySo() {
    for (Ensemble start : STARTS) {
      assertHoldsFrom(2 * start.size() - 1, start, Invariants::leftSynchronized);
      assertHoldsFrom(2 * start.size() - 1, start, Invariants::rightSynchronized);
    }
  }

  @Test
  void thePeriodIs2From2TMinus1() {
    Random random = new Random(3);
    for (Ensemble start : STARTS) {
      BigFraction bound = BigFraction.of(2 * start.size() - 1);
      Ensemble converged = engine.stepTime(bound, start);
      Ensemble later = engine.stepTime(Starts.upTo(random, 2), converged);
      assertThat(Invariants.dpssLocationConvergence(converged)).as("from %s", start).isTrue();
      assertThat(Invariants.dpssLocationConvergence(later)).as("from %s", start).isTrue();
      assertThat(engine.convergedAt(start)).as("from %s", start).isLessThanOrEqualTo(bound);
    }
  }

  @Test
  void theBoundIsApproached() {
    for (int uavs = 2; uavs <= 12; uavs++) {
      Ensemble start = Starts.bunched(uavs, BigFraction.of(1, 1_000_000));
      BigFraction nearly = BigFraction.of(2 * uavs - 1).subtract(BigFraction.of(1, 10_000));
      assertThat(engine.convergedAt(start)).isGreaterThan(nearly);
      assertThat(Invariants.dpssLocationConvergence(engine.stepTime(nearly, start))).isFalse();
    }
  }

  private void assertHoldsFrom(
      int time, Ensemble start, Function<Invariants, List<Boolean>> predicate) {
    for (Ensemble state : statesAtEvents(engine.stepTime(BigFraction.of(time), start), 3)) {
      for (Ensemble side : List.of(state, PaperEngine.flipOnEvents(state))) {
        assertThat(predicate.apply(Invariants.of(side))).as("from %s", start).containsOnly(true);
      }
    }
  }

  private static List<Ensemble> statesAtEvents(Ensemble start, int duration) {
    List<Ensemble> states = new ArrayList<>();
    PaperEngine.Step step = new PaperEngine.Step(BigFraction.of(duration), start);
    while (step.remaining().signum() > 0) {
      states.add(step.ensemble());
      step = PaperEngine.nextStep(step.remaining(), step.ensemble());
    }
    return states;
  }
}
