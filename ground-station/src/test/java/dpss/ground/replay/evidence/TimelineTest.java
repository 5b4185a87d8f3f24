package dpss.ground.replay.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Sketch;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the logs of a real flight are cut into periods, and when they count as whole. */
class TimelineTest {
  private static List<String> periods(Recording recording) {
    return observed(recording).periods().stream()
        .map(
            period ->
                Text.format(
                    "%.1f-%.1f %s %s", period.fromS(), period.toS(), period.uavs(), period.cause()))
        .toList();
  }

  private static Timeline observed(Recording recording) {
    return new Evidence(recording).timeline();
  }

  @Test
  void aUavThatLeavesAndComesBackMakesTwoChanges() {
    Sketch sketch = new Sketch(Missions.line(2)).settled(4);
    sketch.uav(1, 400).to(200).onPatrol(false).to(400).onPatrol(true).sweep(200, 3);
    assertThat(periods(sketch.inTheField(0, List.of())))
        .containsExactly(
            "0.0-39.9 [0, 1] start", "39.9-80.0 [0] UAV 1 leaves", "80.0-319.9 [0, 1] UAV 1 joins");
  }

  @ParameterizedTest
  @CsvSource({"12, 1", "12.5, 3"})
  void aSilenceOfOverTwoAndAHalfSecondsIsAnAbsence(double silentM, int periods) {
    Sketch sketch = new Sketch(Missions.line(1));
    sketch.uav(0, 0).to(50).logging(false).to(50 + silentM).logging(true).to(200);
    assertThat(periods(sketch.inTheField(0, List.of()))).hasSize(periods);
  }

  @ParameterizedTest
  @CsvSource({"295, 1, 79.9", "305, 2, 140.9"})
  void goingHomeWithinAMinuteOfEachOtherIsTheEndAndNoLoss(
      double furtherM, int periods, double endS) {
    Sketch sketch = new Sketch(Missions.line(2)).settled(1);
    sketch.pen(0).to(furtherM);
    Timeline timeline = observed(sketch.inTheField(0, List.of()));
    assertThat(timeline.periods()).hasSize(periods);
    assertThat(timeline.endS()).isEqualTo(endS);
  }

  @Test
  void changesWithinTwoSecondsAreOne() {
    List<Timed<Span>> moves =
        List.of(
            new Timed<>(10.0, new Span(0, 100)),
            new Timed<>(12.0, new Span(0, 110)),
            new Timed<>(12.5, new Span(0, 120)));
    Recording recording = new Sketch(Missions.line(1).underB()).settled(1).inTheField(0, moves);
    assertThat(periods(recording))
        .containsExactly(
            "0.0-10.0 [0] start",
            "10.0-12.5 [0] perimeter-changes, now 0 to 100 m; perimeter-changes, now 0 to 110 m",
            "12.5-79.9 [0] perimeter-changes, now 0 to 120 m");
    assertThat(observed(recording).at(10).stretch()).isEqualTo(new Span(0, 110));
  }

  @Test
  void aSimulatedRunIsCutAtTheStartAndTheEndOfEachFault() {
    Missions missions =
        Missions.line(3)
            .fault(10, "sensor-stuck", "uav = 0", "duration_s = 10")
            .fault(30, "link-down", "uav = 1", "duration_s = 50")
            .fault(40, "sensor-dead", "uav = 2")
            .fault(50, "uav-lost", "uav = 2");
    List<FleetPeriod> periods = ScheduledPeriods.until(missions.mission(), 80);
    assertThat(periods)
        .extracting(FleetPeriod::fromS)
        .containsExactly(0.0, 10.0, 20.0, 30.0, 40.0, 50.0);
    assertThat(periods)
        .extracting(FleetPeriod::impaired)
        .containsExactly(false, true, false, false, true, false);
    assertThat(periods)
        .extracting(period -> period.cause().replaceAll(",.*", ""))
        .containsExactly(
            "start", "sensor-stuck", "end of sensor-stuck", "link-down", "sensor-dead", "uav-lost");
    assertThat(ScheduledPeriods.until(missions.withBeacons().mission(), 80).get(3).impaired())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "19, Every UAV's log covers its patrol.",
    "20, UAV 0's log has no patrol from 9.9 s to 14.0 s."
  })
  void aHoleMattersFromATenthOfTheTimeForASegment(double missingM, String detail) {
    Sketch sketch = new Sketch(Missions.line(1));
    sketch.uav(0, 0).to(50).logging(false).to(50 + missingM).logging(true).to(200);
    assertThat(sketch.check("logs").detail()).isEqualTo(detail);
  }

  @Test
  void aLogThatEndsEarlyOrIsMissingIsNamedButAKilledProgramLeavesNoHole() {
    Sketch sketch = new Sketch(Missions.line(2));
    sketch.uav(0, 0).to(200);
    assertThat(sketch.verdict().summary()).isEqualTo("A log of UAV 1 is missing.");
    sketch.uav(1, 400).to(300);
    assertThat(sketch.check("logs").detail())
        .isEqualTo("UAV 1's log has no patrol from 19.9 s to 39.9 s.");
    for (int killed : List.of(0, 1)) {
      Sketch restarted =
          new Sketch(
                  Missions.line(2)
                      .fault(10, "process-killed", "uav = " + killed, "duration_s = 10"))
              .settled(1);
      restarted.uav(0, 0).to(50).logging(false).to(100).logging(true).to(200, 0);
      assertThat(restarted.check("logs").passed()).isEqualTo(killed == 0);
    }
  }

  @Test
  void theLossOfOneUavDoesNotEndTheFaultOfAnother() {
    Missions missions =
        Missions.line(3).fault(10, "sensor-dead", "uav = 0").fault(20, "uav-lost", "uav = 2");
    assertThat(ScheduledPeriods.until(missions.mission(), 80).get(2).impaired()).isTrue();
  }

  @Test
  void aHoleAfterAKilledProgramIsBackCounts() {
    Sketch sketch = new Sketch(Missions.line(1).fault(10, "process-killed", "uav = 0"));
    sketch.uav(0, 0).to(100).logging(false).to(150).logging(true).to(200);
    assertThat(sketch.check("logs").detail()).contains("no patrol from 19.9 s to 30.0 s");
  }
}
