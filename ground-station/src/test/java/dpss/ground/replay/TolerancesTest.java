package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of docs/tolerances.md: five UAVs, with a bound of 360 s. */
class TolerancesTest {
  private static Tolerances of(Missions missions) {
    return Tolerances.of(missions.plan());
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(0.05));
  }

  @Test
  void idealVehiclesAreHeldToThePapersBoundAndTheTick() {
    Tolerances ideal = of(Missions.line(5));
    assertClose(ideal.marginM(), 1.5);
    assertClose(ideal.crossingS(), 200);
    assertClose(ideal.convergenceLimitS(true), 360 + 9 * 0.2);
    assertClose(ideal.convergenceLimitS(false), 2 * 1.5 * 360 + 80);
    assertClose(ideal.revisitLimitS(0), 80 + 2 * 1.5 / 5);
    assertClose(ideal.revisitLimitS(2), 3 * 80 + (2 * 1.5 + 4 * 15) / 5);
    assertClose(of(Missions.line(5).underB()).convergenceLimitS(true), 1.5 * 5 * 200 + 80);
  }

  @Test
  void realVehiclesGetTheSumOfTheTerms() {
    Tolerances real = of(Missions.line(5).real());
    assertClose(real.slowestRoundS(), 400 / 4.75 + 2 * 4.75 / 2.5);
    assertClose(real.marginM(), 20.0 + 12 + 6 + 5.5 + 1.6);
    assertClose(real.convergenceLimitS(true), 1.5 * 360 + real.slowestRoundS());
    assertClose(of(Missions.line(5).simulate("sensor_delay_s", 1)).marginM(), 1.5 + 5);
    assertClose(of(Missions.line(1).real()).marginM(), 6 + 5.5 + 1.6);
  }

  @Test
  void windSlowsTheRoundAndSoRaisesTheLimit() {
    Tolerances windy = of(Missions.line(5).simulate("wind_mps", 2.5));
    double roundS = 200 / 7.5 + 200 / 2.5;
    assertClose(windy.slowestRoundS(), roundS);
    assertClose(windy.convergenceLimitS(true), 1.25 * 9 * roundS / 2 + roundS);
  }

  @Test
  void aRunLastsUntilTheLastFaultTheLimitAndThreeRounds() {
    assertThat(Tolerances.timeToJudgeS(Missions.line(5).plan())).isEqualTo(602);
    Missions unordered = Missions.line(2).simulate("start_m", List.of(300, 100));
    assertThat(Tolerances.timeToJudgeS(unordered.plan())).isCloseTo(360 + 240, within(1.0));
    Missions faulty = Missions.line(2).fault(100, "uav-lost", "uav = 0");
    assertThat(Tolerances.timeToJudgeS(faulty.plan()))
        .isCloseTo(100 + 360 + 80 + 172.6 + 1, within(1.0));
  }

  @Test
  void cornersLengthenTheRound() {
    assertThat(of(Missions.square(1).real()).slowestRoundS())
        .isGreaterThan(of(Missions.line(1).real()).slowestRoundS() + 1);
  }

  /** The path crosses itself 100 m and 500 m along, and its boundary is at 500 m or at 400 m. */
  @ParameterizedTest
  @CsvSource({"500, gpio, true", "500, both, false", "300, gpio, false"})
  void aBlindZoneAtABoundaryWidensTheMarginOfPinsAlone(double tailM, String source, boolean wider) {
    Missions looped =
        Missions.path(2, false, -100, 0, 100, 0, 100, 100, 0, 100, 0, -tailM)
            .set("proximity", "source", "\"" + source + "\"");
    assertThat(of(looped).marginM())
        .isCloseTo(wider ? 1.5 + 31 + 21 : 1.5, within(wider ? 8 : 0.05));
    assertThat(Tolerances.isIdeal(looped.plan())).isFalse();
  }
}
