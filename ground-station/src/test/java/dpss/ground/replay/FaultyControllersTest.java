package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.api.Patrol;
import dpss.onboard.control.Controller;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Span;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The judge can fail, with ideal vehicles and with real ones. */
class FaultyControllersTest {
  private static final String NAMES_UAV_TIME_AND_PLACE =
      "UAV \\d at [\\d.]+ s, -?[\\d.]+ m along the perimeter.*";

  enum Flaw {
    NONE,
    NEVER_ESCORTS,
    WRONG_BOUNDARY,
    IGNORES_AN_ENDPOINT,
    NO_LATCH,
    A_FIFTH_LATE,
    TOO_SLOW
  }

  /** The rule, written afresh with one flaw, or with its boundary moved by {@code errorM}. */
  private static Controller.Factory controller(Flaw flaw, double errorM) {
    return (plan, uav, firstDirection, estimate) ->
        new Controller() {
          private int direction = firstDirection;
          private boolean met;

          @Override
          public String name() {
            return flaw.name();
          }

          @Override
          public Outputs step(Inputs inputs) {
            double turningM = plan.turningPointM(inputs.positionM(), inputs.velocityMps());
            met = (met && flaw != Flaw.NO_LATCH) || inputs.pins().side(direction);
            Span own = plan.mission().segment(flaw == Flaw.WRONG_BOUNDARY && uav == 2 ? 1 : uav);
            double pastM = direction * (turningM - own.endM(direction));
            boolean atBoundary =
                flaw == Flaw.NEVER_ESCORTS || pastM >= (flaw == Flaw.A_FIFTH_LATE ? 40 : errorM);
            boolean atEnd = direction * (turningM - plan.mission().stretch().endM(direction)) >= 0;
            if ((met && atBoundary)
                || (atEnd && !(flaw == Flaw.IGNORES_AN_ENDPOINT && direction > 0))) {
              direction = -direction;
              met = false;
            }
            return Outputs.motion(direction, direction * (flaw == Flaw.TOO_SLOW ? 4.0 : 5.0));
          }
        };
  }

  private static Verdict fly(Missions missions, long seed, Flaw flaw, double errorM) {
    return Patrol.of(missions.text()).withSeed(seed).simulate(controller(flaw, errorM));
  }

  @Test
  void aSoundControllerOfSomebodyElsePassesWithoutTheDecisionsCheck() {
    Verdict verdict = fly(Missions.line(5).real(), 1, Flaw.NONE, 0);
    Flights.assertPasses(verdict);
    assertThat(verdict.check("decisions").status()).isEqualTo(Check.Status.SKIPPED);
    assertThat(verdict.check("decisions").detail()).contains("does not apply", "UAV 0 (NONE)");
  }

  @ParameterizedTest
  @EnumSource(
      value = Flaw.class,
      names = {"NONE", "NO_LATCH"},
      mode = EnumSource.Mode.EXCLUDE)
  void aFlawFailsWithTheUavTheTimeAndThePlace(Flaw flaw) {
    for (long seed = 1; seed <= 8; seed++) {
      Missions missions = seed % 2 == 0 ? Missions.line(5).real() : Missions.line(5);

      Verdict verdict = fly(missions, seed, flaw, 0);
      assertThat(verdict.verdict()).as("seed %d", seed).isEqualTo(Verdict.Result.FAIL);
      assertThat(verdict.summary()).matches(NAMES_UAV_TIME_AND_PLACE);
    }
  }

  /** The latch matters only when an escort drifts out of range, which not every run has. */
  @Test
  void aMissingLatchFailsEveryRunInWhichItChangesTheFlight() {
    int failed = 0;
    for (long seed = 1; seed <= 40; seed++) {
      Verdict verdict = fly(Missions.line(5).real(), seed, Flaw.NO_LATCH, 0);
      if (verdict.passed()) {
        Verdict sound = fly(Missions.line(5).real(), seed, Flaw.NONE, 0);
        assertThat(verdict.convergedS())
            .as("seed %d", seed)
            .isCloseTo(sound.convergedS(), within(2.0));
      } else {
        assertThat(verdict.summary()).matches(NAMES_UAV_TIME_AND_PLACE);
        failed++;
      }
    }
    assertThat(failed).isGreaterThan(5);
  }

  @ParameterizedTest
  @CsvSource({"-2, FAIL", "-1, PASS", "5, PASS", "8, FAIL"})
  void theSmallestErrorThatItCatchesIsTwoMetresEarlyOrEightLate(
      double errorM, Check.Status expected) {
    for (long seed = 1; seed <= 5; seed++) {
      assertThat(fly(Missions.line(5).real(), seed, Flaw.NONE, errorM).check("turns").status())
          .isEqualTo(expected);
    }
  }

  @Test
  void aFleetThatNeverEscortsFailsTheEngineAndConvergenceToo() {
    Missions bunched = Missions.line(5).simulate("start_m", List.of(0, 50, 100, 150, 200));
    Verdict verdict = fly(bunched, 1, Flaw.NEVER_ESCORTS, 0);
    assertThat(verdict.check("engine").detail())
        .matches(NAMES_UAV_TIME_AND_PLACE)
        .contains("from the engine's track");
    assertThat(verdict.check("convergence").detail())
        .matches(NAMES_UAV_TIME_AND_PLACE)
        .contains("outside its segment");
    assertThat(fly(bunched, 1, Flaw.IGNORES_AN_ENDPOINT, 0).check("overshoot").status())
        .isEqualTo(Check.Status.FAIL);
  }
}
