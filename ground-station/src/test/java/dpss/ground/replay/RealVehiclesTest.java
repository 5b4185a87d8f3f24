package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.api.Patrol;
import dpss.ground.replay.recording.Recording;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealVehiclesTest {
  private static final double IDEAL_REVISIT_S = 80;

  private static Missions real() {
    return Missions.line(5).real();
  }

  private static Period last(Verdict verdict) {
    return verdict.periods().get(verdict.periods().size() - 1);
  }

  private static List<String> events(Missions missions, int uav) {
    Recording recording = LocalPrograms.record(Run.of(missions.plan(), 1), PatrolController::start);
    return recording.uav(uav).events().stream().map(event -> event.value().kind()).toList();
  }

  @Test
  void settleWithinOneAndAHalfBoundsOnOpenAndClosedPerimeters() {
    for (Missions missions : List.of(real(), Missions.square(5).real())) {
      for (Verdict verdict : Flights.passing(missions, 30)) {
        assertThat(verdict.convergedS()).isLessThan(1.5 * verdict.boundS());
        assertThat(verdict.steadyRevisitS()).isLessThan(1.15 * IDEAL_REVISIT_S);
        assertThat(verdict.marginM()).isLessThan(200.0 / 3);
      }
    }
  }

  @Test
  void passWithWindDelaysAndErringSensors() {
    Missions rough =
        Missions.square(5)
            .real()
            .simulate("wind_mps", 1)
            .simulate("sensor_delay_s", 0.3)
            .simulate("command_delay_s", 0.3)
            .simulate("missed_detections", 0.2)
            .simulate("altitude_error_m", 0.15);
    assertThat(Flights.passing(rough, 15))
        .allMatch(verdict -> verdict.minSeparationM() >= 2 && verdict.minSeparationM() < 3);
  }

  @ParameterizedTest
  @CsvSource({"missed_meetings, 0.3", "false_detections_per_h, 200"})
  void sensorsThatErrForGoodKeepTheFleetFromConverging(String key, double value) {
    Verdict verdict = Flights.judge(real().simulate(key, value).simulate("duration_s", 3_000));
    assertThat(verdict.check("turns").status()).isEqualTo(Check.Status.PASS);
    assertThat(verdict.check("convergence").status()).isEqualTo(Check.Status.FAIL);
  }

  @Test
  void sortThemselvesOutFromAnyOrder() {
    assertThat(Flights.passing(real().simulate("start_order", "\"any\""), 20))
        .anyMatch(verdict -> verdict.referenceConvergedS() == null);
  }

  @ParameterizedTest
  @CsvSource({"uav-lost, 0", "uav-lost, 2", "low-battery, 3"})
  void theNeighboursCoverTheGapOfAUavThatIsGone(String kind, int uav) {
    for (Verdict verdict : Flights.passing(real().fault(700, kind, "uav = " + uav), 8)) {
      assertThat(verdict.maxRevisitS()).isBetween(1.15 * IDEAL_REVISIT_S, 2.3 * IDEAL_REVISIT_S);
      assertThat(last(verdict).cause()).isEqualTo(kind + ", UAV " + uav);
      assertThat(last(verdict).recoveryS()).isPositive();
    }
  }

  @Test
  void idealNeighboursCoverTheGapToo() {
    assertThat(Flights.passing(Missions.line(5).fault(400, "uav-lost", "uav = 2"), 4))
        .allMatch(verdict -> verdict.maxRevisitS() < 2.3 * IDEAL_REVISIT_S);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sensor-dead", "sensor-stuck", "position-lost", "link-down", "process-killed"})
  void recoverFromAFaultThatEnds(String kind) {
    for (Verdict verdict :
        Flights.passing(real().fault(600, kind, "uav = 2", "duration_s = 150"), 6)) {
      assertThat(verdict.periods())
          .extracting(Period::impaired)
          .containsExactly(false, !kind.equals("link-down"), false);
      assertThat(last(verdict).recoveryS()).isNotNull();
      assertThat(verdict.periods().get(1).revisitMeanwhileS()).isNotNull();
    }
  }

  @Test
  void aSuspectSensorIsReportedFromOnBoardAndTheUavFliesOn() {
    assertThat(events(real(), 2)).isEmpty();
    assertThat(events(real().fault(600, "sensor-dead", "uav = 2", "duration_s = 400"), 2))
        .contains("sensor-dead")
        .endsWith("sensor-ok");
    assertThat(events(real().fault(600, "sensor-stuck", "uav = 2", "inputs = \"left\""), 2))
        .containsExactly("sensor-stuck");
  }

  @ParameterizedTest
  @CsvSource({"converged_s, 10, convergence", "revisit_s, 70, revisit"})
  void aMissionsOwnLimitBinds(String key, double limit, String check) {
    Verdict verdict = Flights.judge(real().simulate("duration_s", 800).set("limits", key, limit));
    assertThat(verdict.checks())
        .filteredOn(one -> one.status() == Check.Status.FAIL)
        .extracting(Check::name)
        .containsExactly(check);
  }

  @Test
  void theSameSeedGivesTheSameVerdictAndAnotherDoesNot() {
    Patrol patrol = Patrol.of(real().text());
    assertThat(patrol.simulate())
        .isEqualTo(patrol.simulate())
        .isNotEqualTo(patrol.withSeed(2).simulate());
  }
}
