package dpss.ground.replay.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.replay.Check;
import dpss.ground.replay.Judge;
import dpss.ground.replay.Sketch;
import dpss.ground.replay.Verdict;
import dpss.ground.replay.recording.Recording;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Separation and overshoot, at their limits. */
class SafetyChecksTest {
  @ParameterizedTest
  @CsvSource({"21.99, FAIL, 1.99", "22, PASS, 2.00", "18, PASS, 2.00"})
  void twoThatPassEachOtherMustKeepTheSeparation(
      double heightM, Check.Status expected, String leastM) {
    Sketch sketch = new Sketch(Missions.line(3));
    sketch.uav(0, 0).to(50);
    sketch.uav(1, 280).atHeight(20).to(330);
    sketch.uav(2, 320).atHeight(heightM).to(310).onPatrol(false).to(270);
    Check check = sketch.check("separation");
    assertThat(check.status()).isEqualTo(expected);
    assertThat(check.detail())
        .isEqualTo(
            "The closest was UAV 1 at 4.0 s, 300.0 m along the perimeter: "
                + leastM
                + " m from UAV 2. The least allowed is 2 m.");
  }

  @Test
  void separationCountsBothHeightAndDistanceAndOnlyFixesOfOneMoment() {
    Sketch sketch = new Sketch(Missions.line(2));
    sketch.uav(0, 100).to(110).logging(false).to(190).logging(true).to(200);

    sketch.uav(1, 150).to(100, 146).logging(false).to(150);
    assertThat(sketch.verdict().minSeparationM()).isCloseTo(Math.hypot(29.5, 3), within(1.1));
    sketch.uav(1, 104).to(204);
    assertThat(sketch.verdict().minSeparationM()).isCloseTo(Math.hypot(3.5, 3), within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"1, PASS", "1.1, INCONCLUSIVE"})
  void separationNeedsClocksWithinASecond(double apartS, Check.Status expected) {
    Recording trial = new Sketch(Missions.line(2)).settled(2).inTheField(apartS, List.of());
    Verdict verdict = Judge.judge(trial).verdict();
    assertThat(List.of(verdict.check("separation"), verdict.check("rendezvous")))
        .extracting(Check::status)
        .containsOnly(expected);
  }

  @ParameterizedTest
  @CsvSource({"0.15, PASS, 2.36", "0.3, FAIL, 1.73"})
  void inFlightSeparationAllowsForErrorsOfHeightThatNoLogShows(
      double errorM, Check.Status expected, String surelyM) {
    Missions missions = Missions.line(2).set("flight", "altitude_error_m", errorM);
    Verdict verdict =
        Judge.judge(new Sketch(missions).settled(1).inTheField(0, List.of())).verdict();
    assertThat(verdict.minSeparationM()).isCloseTo(3, within(0.01));
    assertThat(verdict.check("separation").status()).isEqualTo(expected);
    assertThat(verdict.check("separation").detail())
        .contains("errors of height can make " + surelyM);
  }

  @Test
  void aLoneUavHasNoSeparation() {
    Verdict verdict = new Sketch(Missions.line(1)).settled(1).verdict();
    assertThat(verdict.check("separation").status()).isEqualTo(Check.Status.SKIPPED);
    assertThat(verdict.minSeparationM()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "5, -2, 'No UAV with room to brake flew more than 2.00 m past an end; the limit is 2.0 m.'",
    "5, -2.5, 'UAV 0 at 10.5 s, -2.5 m along the perimeter, was 2.50 m past the end; the limit is 2.0 m.'",
    "25, -2.5, 'No UAV with room to brake flew more than 2.50 m past an end; the limit is 2.5 m.'"
  })
  void anEndMayBeOvershotByTwoMetresOrOneTick(double speedMps, double turnM, String detail) {
    Sketch sketch = new Sketch(Missions.line(1).set("fleet", "speed_mps", speedMps));
    sketch.uav(0, 50).to(turnM, 50);
    assertThat(sketch.check("overshoot").detail()).isEqualTo(detail);
  }

  @Test
  void oneThatStartsOrComesBackWithoutRoomToBrakeIsNotBlamed() {
    Sketch sketch = new Sketch(Missions.line(1).simulate("acceleration_mps2", 2.5));
    sketch.uav(0, 1).to(-4, 50).logging(false).to(199).logging(true).to(204, 150);
    assertThat(sketch.check("overshoot").detail()).contains("more than 0.00 m");
  }
}
