package dpss.ground.replay.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Check;
import dpss.ground.replay.Sketch;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.control.Pins;
import dpss.testing.Missions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Legs against the clock and against the other UAV's track. */
class RendezvousCheckTest {
  private static final Pins RIGHT = new Pins(false, true, false);

  private static Check check(Recording recording, boolean whole) {
    return RendezvousCheck.of(new Evidence(recording), whole);
  }

  /** UAV 0 turns at 0 m after 10 s, and UAV 1 at 400 m; they are at 200 m after 50 s. */
  private static Sketch approaching(Missions missions) {
    Sketch sketch = new Sketch(missions);
    sketch.uav(0, 50).to(0);
    sketch.uav(1, 350).to(400, 200, 250);
    return sketch;
  }

  @ParameterizedTest
  @CsvSource({
    "false, 39.5, 39.6 to 40.4",
    "false, 39.7,",
    "false, 40.3,",
    "false, 40.5, 39.6 to 40.4",
    "true, 36.1, 36.2 to 51.6",
    "true, 36.3,",
    "true, 51.5,",
    "true, 51.7, 36.2 to 51.6"
  })
  void aLegTakesWhatItsLengthCallsFor(boolean real, double tookS, String needed) {
    Missions missions = Missions.line(1);
    Sketch sketch =
        new Sketch(
            real
                ? missions.real().simulate("command_delay_s", 0.2).simulate("sensor_delay_s", 0.2)
                : missions);
    sketch.uav(0, 50).to(0).atSpeed(200 / tookS).to(200).atSpeed(5).to(150);
    assertThat(check(sketch.recording(), true).detail())
        .contains(
            needed == null
                ? "All 1 legs took the time"
                : "ended a leg of 200 m after "
                    + tookS
                    + " s, for which the mission's vehicles need "
                    + needed
                    + " s");
  }

  @ParameterizedTest
  @CsvSource({"191, false", "191.5, true"})
  void aNeighbourIsSensedOnlyWhereOneIs(double sensedAtM, boolean passes) {
    Sketch sketch = approaching(Missions.line(2));
    sketch.pen(0).to(sensedAtM).withPins(RIGHT).to(200, 150);
    Check check = check(sketch.recording(), true);
    assertThat(check.detail())
        .contains(passes ? "All 2 legs" : "sensed a neighbour where no track has one");
  }

  @ParameterizedTest
  @CsvSource({"203, true", "204.5, false"})
  void aNeighbourWellWithinRangeMustBeSensedInASecondAndAHalf(double sensedAtM, boolean passes) {
    Sketch sketch = approaching(Missions.line(2));
    sketch.pen(0).withPins(Pins.QUIET).to(sensedAtM).withPins(RIGHT).to(sensedAtM + 0.5, 150);
    assertThat(check(sketch.recording(), true).detail())
        .contains(
            passes ? "All 2 legs" : "had passed within range of a neighbour without sensing it");
  }

  @ParameterizedTest
  @CsvSource({
    "missed_meetings, 0.1, PASS",
    "false_detections_per_h, 1, PASS",
    "missed_detections, 0.31, PASS",
    "missed_detections, 0.3, FAIL"
  })
  void errorsThatTheMissionAsksForAreCountedAndNotBlamed(
      String key, double value, Check.Status expected) {
    Sketch sketch = approaching(Missions.line(2).simulate(key, value));
    sketch.pen(0).to(100).withPins(RIGHT).to(200, 150);
    Check check = check(sketch.recording(), true);
    assertThat(check.status()).isEqualTo(expected);
    assertThat(check.detail().endsWith("touched 1.")).isEqualTo(check.passed());
    assertThat(check(sketch.inTheField(0, List.of()), true).status()).isEqualTo(Check.Status.FAIL);
  }

  @Test
  void meetingsAreNotJudgedWithoutTheOthersTrack() {
    Sketch sketch = approaching(Missions.line(2));
    sketch.pen(0).to(100).withPins(RIGHT).to(200, 150);
    assertThat(check(sketch.recording(), false).status()).isEqualTo(Check.Status.INCONCLUSIVE);
    sketch.uav(1, 350).to(400, 310).logging(false).to(290).logging(true).to(200, 250);
    assertThat(check(sketch.recording(), true).status()).isEqualTo(Check.Status.PASS);
  }

  @ParameterizedTest
  @CsvSource({"8.4, FAIL", "8.6, SKIPPED", "61.4, SKIPPED", "61.6, FAIL"})
  void aLegWithinASecondAndAHalfOfAFaultIsLeftOut(double faultS, Check.Status expected) {
    Missions missions =
        Missions.line(1)
            .fault(faultS - (faultS < 10 ? 1 : 0), "position-lost", "uav = 0", "duration_s = 1");
    Sketch sketch = new Sketch(missions);
    sketch.uav(0, 50).to(0).atSpeed(4).to(200, 150);
    assertThat(check(sketch.recording(), true).status()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, FAIL", "1, PASS"})
  void clocksThatMayBeApartWidenWhereANeighbourMayBeSensed(double apartS, Check.Status expected) {
    Sketch sketch = approaching(Missions.line(2));
    sketch.pen(0).to(180).withPins(RIGHT).to(200, 150);
    assertThat(check(sketch.inTheField(apartS, List.of()), true).status()).isEqualTo(expected);
  }

  @Test
  void aNeighbourThatHasLeftThePatrolButNotTheAirMayBeSensedAnywhere() {
    Sketch sketch = approaching(Missions.line(2));
    sketch.pen(0).withPins(Pins.QUIET).to(100).withPins(RIGHT).to(200, 150);
    sketch.uav(1, 350).onPatrol(false).to(400, 200, 250);
    assertThat(check(sketch.recording(), true).status()).isEqualTo(Check.Status.PASS);
    sketch.pen(0).withPins(Pins.QUIET).to(0, 300, 250);
    sketch.pen(1).to(400, 0, 50);
    assertThat(check(sketch.recording(), true).status())
        .as("or not at all")
        .isEqualTo(Check.Status.PASS);
  }
}
