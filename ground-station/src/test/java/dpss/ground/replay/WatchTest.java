package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.plan.Outlook;
import dpss.ground.replay.recording.Logs;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.testing.Missions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No fault hides a wait, and a mission that cannot work is named before it is flown. */
class WatchTest {
  private static String warnings(Missions missions) {
    return String.join("\n", Outlook.of(missions.mission(), null).warnings());
  }

  private static Missions reaching(double rangeM, Missions missions) {
    return missions.set("proximity", "range_m", rangeM);
  }

  @ParameterizedTest
  @CsvSource({"1000, waited 838.9 s", "210, No UAV was left on patrol"})
  void aFleetThatIsGoneFailsHoweverSoonTheRunEnds(double durationS, String detail) {
    Missions gone =
        Missions.line(1)
            .simulate("start_m", List.of(0))
            .simulate("start_direction", List.of(1))
            .simulate("duration_s", durationS)
            .fault(200, "uav-lost", "uav = 0");
    Verdict verdict = Flights.judge(gone);
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(verdict.check("revisit").detail()).contains(detail);
    assertThat(verdict.durationS()).isEqualTo(durationS);
    assertThat(verdict.problems()).singleElement().asString().contains("last seen in the air");
  }

  @ParameterizedTest
  @CsvSource({"10", "200"})
  void aWaitRunsOnThroughAFaultAndTheMissionsOwnLimitIsNeverWidened(double atS) {
    Missions paused = Missions.line(1).fault(atS, "position-lost", "uav = 0", "duration_s = 50");
    Flights.assertPasses(Flights.judge(paused));
    Verdict verdict = Flights.judge(paused.set("limits", "revisit_s", 100));
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(verdict.headline())
        .contains("went unwatched", "against a limit of 100 s", "UAV 0 lost its position");
    assertThat(verdict.check("revisit").moment().timeS()).isGreaterThan(atS);
  }

  @Test
  void aLastingFaultIsHeldToTheLimitOfAFleetWithoutThatUav() {
    Missions stuck = Missions.line(2).fault(300, "sensor-stuck", "uav = 0");
    Flights.assertPasses(Flights.judge(stuck));
    Verdict alone = Flights.judge(stuck.fault(320, "uav-lost", "uav = 1"));
    assertThat(alone.check("revisit").status()).isEqualTo(Check.Status.FAIL);
    assertThat(alone.check("revisit").detail()).endsWith("for a fleet without 2 UAVs.");
    Flights.passing(Missions.line(3).fault(60, "sensor-dead", "uav = 1"), 3);
  }

  @Test
  void aLaterFaultDoesNotExcuseAWaitThatWasOverdueAlready() {
    Sketch sketch = new Sketch(Missions.line(2).fault(300, "sensor-dead", "uav = 0")).settled(8);
    sketch.uav(1, 400).sweep(200, 2).to(200, 390, 200, 390, 400).sweep(200, 4);
    assertThat(sketch.check("revisit").detail()).endsWith("80.6 s for a settled fleet.");
    assertThat(sketch.check("revisit").status()).isEqualTo(Check.Status.FAIL);
  }

  @Test
  void aVehicleThatHoversWithoutItsProgramFailsAndIsLocated() {
    Missions killed =
        Missions.line(3)
            .set("fleet", "footprint_m", 20)
            .simulate("duration_s", 1500)
            .fault(400, "process-killed", "uav = 1", "duration_s = 5000");
    Verdict verdict = Flights.judge(killed);
    assertThat(verdict.check("home").detail())
        .matches("UAV 1 at 399.9 s, .* was last seen in the air, over 47.00\\d+, 8.0.*");
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
  }

  @Test
  void aFleetThatIsGoneBeforeItsFirstTickFails(@TempDir Path folder) {
    Missions gone = Missions.line(1).fault(0, "uav-lost", "uav = 0");
    assertThat(Flights.judge(gone).headline()).startsWith("200 m of the 200 m perimeter went");
    assertThat(Logs.fly(gone, folder.resolve("run")).verdict()).isEqualTo(Flights.judge(gone));
  }

  @Test
  void aProgramThatIsKilledAtTheStartFailsAlthoughItLeavesNoLog() {
    Missions killed =
        Missions.line(2)
            .simulate("duration_s", 600)
            .fault(0, "process-killed", "uav = 0", "duration_s = 5000");
    Verdict verdict = Flights.judge(killed);
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(verdict.check("home").detail()).startsWith("UAV 0 at 0.0 s was in the air");
  }

  @Test
  void aFaultAtTheStartDoesNotPutOffTheOwnLimitOfAFleetThatStartsSpreadOut() {
    Missions spread =
        Missions.line(2)
            .simulate("start_m", List.of(100, 300))
            .simulate("start_direction", List.of(1, -1))
            .set("limits", "revisit_s", 90);
    Flights.assertPasses(Flights.judge(spread));
    Verdict verdict =
        Flights.judge(
            spread
                .fault(0, "position-lost", "uav = 0", "duration_s = 60")
                .fault(0, "position-lost", "uav = 1", "duration_s = 60"));
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(verdict.headline()).contains("against a limit of 90 s");
  }

  @Test
  void theHeadlineNamesTheFaultThatLastsAndNotALaterOneThatIsOver() {
    Missions missions =
        Missions.line(2)
            .set("limits", "revisit_s", 150)
            .fault(300, "uav-lost", "uav = 1")
            .fault(305, "position-lost", "uav = 0", "duration_s = 2");
    assertThat(Flights.judge(missions).headline()).endsWith("after UAV 1 dropped out at 300 s.");
  }

  @Test
  void theWaitAfterAShortFaultIsGivenWhole() {
    Missions paused = Missions.line(1).fault(200, "position-lost", "uav = 0", "duration_s = 5");
    assertThat(Flights.judge(paused).periods().get(1).revisitMeanwhileS()).isBetween(70.0, 86.0);
  }

  @Test
  void aPartThatIsDroppedFromThePatrolDoesNotWaitInThePicture() {
    Missions shortened = Missions.line(2).underB().fault(300, "perimeter-changes", "to_m = 300");
    Judgement judgement =
        Judge.judge(LocalPrograms.record(Run.of(shortened.plan(), 1), PatrolController::start));
    List<double[]> rows = judgement.waits().waitedS();
    double[] farEnd = rows.get(rows.size() - 1);
    assertThat(Arrays.stream(farEnd).max().orElseThrow()).isBetween(70.0, 300.0);
    assertThat(farEnd[farEnd.length - 1]).isZero();
  }

  @Test
  void positionsThatErrByMoreThanTheFootprintShowNoEndVisited() {
    Missions vague = Missions.line(1).simulate("position_error_m", 2).simulate("duration_s", 900);
    Flights.assertPasses(Flights.judge(vague));
    assertThat(warnings(vague)).isEmpty();
    assertThat(warnings(vague.set("fleet", "tick_hz", 2))).contains("too large for a footprint");
    vague.set("fleet", "tick_hz", 10).set("fleet", "footprint_m", 1);
    assertThat(warnings(vague)).contains("Raise fleet.footprint_m to 5");
    assertThat(Flights.judge(vague).maxRevisitS()).isCloseTo(900, within(0.1));
  }

  @Test
  void soundFleetsPassWithErrorsLateMeetingsASeamAndSeveralFaults() {
    Flights.passing(
        Missions.line(1)
            .simulate("acceleration_mps2", 1)
            .simulate("position_error_m", 2)
            .simulate("command_delay_s", 0.5),
        10);
    Flights.passing(
        Missions.path(3, false, 0, 0, 0, 2_000)
            .set("fleet", "speed_mps", 12)
            .simulate("acceleration_mps2", 1.5),
        3);
    Flights.passing(reaching(48, Missions.square(5)).simulate("speed_spread", 0.02), 3);
    Flights.passing(
        Missions.line(4)
            .fault(400, "sensor-stuck", "uav = 0", "duration_s = 30")
            .fault(480, "uav-lost", "uav = 1")
            .fault(520, "sensor-dead", "uav = 2", "duration_s = 70"),
        3);
  }

  @Test
  void checkNamesTheValueToChange() {
    assertThat(warnings(reaching(2, Missions.line(3)).simulate("command_delay_s", 0.5)))
        .contains("Raise proximity.range_m to 3");
    assertThat(warnings(Missions.line(3).set("flight", "altitude_error_m", 2)))
        .contains("Raise altitude.spacing_m to 14.2");
    assertThat(warnings(Missions.line(3).set("limits", "revisit_s", 70)))
        .contains("limits.revisit_s of 70. Raise it to 81");
    assertThat(warnings(Missions.line(3).set("limits", "converged_s", 70)))
        .contains("limits.converged_s of 70. Raise it to 202");
    assertThat(warnings(Missions.line(3).simulate("duration_s", 100)))
        .contains("Raise simulation.duration_s to 442");
    assertThat(warnings(Missions.line(3).simulate("missed_meetings", 0.1)))
        .contains("simulation.missed_meetings");
    assertThat(warnings(Missions.line(3).simulate("missed_detections", 0.9)))
        .contains("Lower it to 0.73");
    assertThat(warnings(Missions.line(1).launchFrom(40, 0).simulate("position_error_m", 1.5)))
        .contains("Raise flight.position_error_m to 1.5");
  }
}
