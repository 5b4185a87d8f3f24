package dpss.ground.replay.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.replay.Check;
import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Sketch;
import dpss.ground.replay.evidence.EngineRun;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.onboard.control.Pins;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.support.text.Text;
import dpss.testing.Missions;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hand-drawn tracks against the exact engine's. */
class EngineCheckTest {
  @Test
  void theEngineStartsFromTheRecordedStateAndIsDrawnInMetresAndSeconds() {
    Sketch sketch = new Sketch(Missions.path(2, false, 0, 0, 0, 200));
    sketch.uav(0, 50).to(0, 112.5, 0, 100, 0, 25);
    sketch.uav(1, 125).to(200, 112.5, 100, 200, 100, 125);
    Judgement judgement = Judge.judge(sketch.recording());
    assertThat(judgement.reference().get(0).positionsM())
        .extracting(point -> Text.format("%.1f s %.1f m", point.timeS(), point.value()))
        .containsExactly(
            "0.0 s 50.0 m",
            "10.0 s 0.0 m",
            "32.5 s 112.5 m",
            "55.0 s 0.0 m",
            "75.0 s 100.0 m",
            "95.0 s 0.0 m",
            "99.9 s 24.5 m");
    assertThat(judgement.verdict().referenceConvergedS()).isCloseTo(35, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "186, 'to within 28.0 m, where range and ticks explain 28.5 m'",
    "185, 'was 30.0 m from the engine''s track, where range and ticks explain 28.5 m'"
  })
  void aTrackMayBeOffByARangeAndAHalfForEachBoundaryAndTwoTicksForEachTurn(
      double turnM, String detail) {
    Sketch sketch = new Sketch(Missions.line(2)).settled(2);
    sketch.uav(0, 0).to(200, 0, turnM, 50);
    assertThat(sketch.check("engine").detail()).contains(detail);
  }

  @ParameterizedTest
  @CsvSource({"114, 107", "116, 100"})
  void uavsThatStartWithinRangeStartTogether(double secondM, double firstInEngineM) {
    Sketch sketch = new Sketch(Missions.line(2));
    sketch.uav(0, 100).to(200, 150);
    sketch.uav(1, secondM).to(secondM + 100, 250);
    assertThat(Judge.judge(sketch.recording()).reference().get(0).positionsM().get(0).value())
        .isCloseTo(firstInEngineM, within(0.01));
  }

  @Test
  void itIsSkippedOutOfOrderAndForVehiclesThatAreNotThePapers() {
    Sketch crossed = new Sketch(Missions.line(2));
    crossed.uav(0, 300).to(400);
    crossed.uav(1, 100).to(0);
    assertThat(crossed.check("engine").detail()).contains("the UAVs in order");
    assertThat(new Sketch(Missions.line(2).real()).settled(1).check("engine").detail())
        .contains("not the paper's");
    assertThat(
            new Sketch(Missions.line(2).simulate("missed_detections", 0.1))
                .settled(1)
                .check("engine")
                .status())
        .isEqualTo(Check.Status.SKIPPED);
  }

  @ParameterizedTest
  @CsvSource({
    "true, 25, false, 0",
    "false, 25, false, 25",
    "true, 31, false, 31",
    "true, 25, true, 25"
  })
  void laterThoseThatHaveMetOnThisLegAndAreWithinTwoRangesStartTogether(
      boolean sensed, double gapM, boolean turnedSince, double expectedGapM) {
    Sketch sketch = new Sketch(Missions.line(2));
    Sketch.Pen first =
        sketch.uav(0, 100).withPins(new Pins(false, sensed, false)).to(100.5).withPins(Pins.QUIET);
    if (turnedSince) {
      first.to(100, 101.5).atSpeed(10);
    }
    first.to(102.5).atSpeed(5).to(150);
    sketch.uav(1, 100 + gapM).withPins(Pins.QUIET).to(150 + gapM);
    Recording recording = sketch.recording();
    EngineRun run = EngineRun.from(recording, new Evidence(recording).timeline().at(0), 0.6);
    double gapInEngineM =
        run.tracks().get(1).positionsM().get(0).value()
            - run.tracks().get(0).positionsM().get(0).value();
    assertThat(gapInEngineM).isCloseTo(expectedGapM, within(0.6));
  }

  @Test
  void aCrowdedStartIsComparedFromWhenItHasCleared() {
    Sketch sketch = new Sketch(Missions.line(2));
    sketch.uav(0, 100).withPins(Pins.QUIET).to(110, 0, 100);
    sketch.uav(1, 300).withPins(Pins.QUIET).to(400, 290);
    assertThat(sketch.check("engine").detail())
        .contains("from 3.0 s, when the crowded start had cleared");
  }

  @Test
  void theEngineStartsWithTheDirectionBeforeThatTicksDecision() {
    Sketch sketch = new Sketch(Missions.line(1));
    sketch.uav(0, 100).to(110, 50);
    Recording recording = sketch.recording();
    List<Timed<Double>> points =
        EngineRun.from(recording, new Evidence(recording).timeline().at(0), 2)
            .tracks()
            .get(0)
            .positionsM();
    assertThat(points)
        .last()
        .extracting(Timed::value, InstanceOfAssertFactories.DOUBLE)
        .isCloseTo(169.5, within(0.01));
  }

  @Test
  void underBTheEngineIsRunAgainFromEachChange() {
    Missions missions =
        Missions.line(1).underB().fault(10, "perimeter-changes", "from_m = 20", "to_m = 120");
    Sketch sketch = new Sketch(missions);
    sketch.uav(0, 50).believing(new Estimate(0, 0, 200, 0)).to(120, 20, 70);
    Judgement judgement = Judge.judge(sketch.recording());
    assertThat(judgement.reference().get(1).positionsM())
        .extracting(point -> Text.format("%.1f s %.1f m", point.timeS(), point.value()))
        .containsExactly("10.0 s 100.0 m", "14.0 s 120.0 m", "34.0 s 20.0 m", "43.9 s 69.5 m");
    assertThat(judgement.verdict().periods().get(1).referenceSettledS()).isEqualTo(10);
    assertThat(judgement.verdict().longestWaitS())
        .as("what was dropped after 10 s waits no longer")
        .isLessThan(40);
  }
}
