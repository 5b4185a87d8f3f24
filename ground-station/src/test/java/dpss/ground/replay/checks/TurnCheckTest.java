package dpss.ground.replay.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Check;
import dpss.ground.replay.Sketch;
import dpss.onboard.control.Pins;
import dpss.onboard.patrol.Estimate;
import dpss.testing.Missions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two ideal UAVs share 400 m, so a turn may come two ticks, 1 m, early or late. */
class TurnCheckTest {
  private static final Pins LEFT = new Pins(true, false, false);
  private static final Pins RIGHT = new Pins(false, true, false);

  private Sketch sketch = new Sketch(Missions.line(2));

  private Check turns() {
    return sketch.check("turns");
  }

  @ParameterizedTest
  @CsvSource({
    "198.5, 'UAV 0 at 10.0 s, 198.5 m along the perimeter, turned 1.3 m short of its boundary.'",
    "199, 'All 1 turns follow the rule: none came more than 1.0 m early or 1.0 m late.'",
    "202.4, 'All 1 turns'",
    "202.9, 'flew on past its boundary although it had met its neighbour.'"
  })
  void aTurnAfterAMeetingIsDueAtTheBoundary(double turnM, String detail) {
    sketch.uav(0, turnM - 50).withPins(RIGHT).to(turnM, 150);
    assertThat(turns().detail()).contains(detail);
    sketch = new Sketch(Missions.line(2));
    sketch.uav(1, 450 - turnM).withPins(LEFT).to(400 - turnM, 250);
    assertThat(turns().passed()).as("mirrored").isEqualTo(detail.startsWith("All"));
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, without having met a neighbour",
    "1.25, All 1 turns",
    "-2.4, All 1 turns",
    "-2.9, flew on past the end of the perimeter"
  })
  void aTurnAloneIsDueAtAnEnd(double insideM, String detail) {
    sketch.uav(0, 50 + insideM).to(insideM, 50);
    assertThat(turns().detail()).contains(detail);
    sketch = new Sketch(Missions.line(2));
    sketch.uav(1, 350 - insideM).to(400.001 - insideM, 350);
    assertThat(turns().detail()).as("mirrored").contains(detail);
  }

  @Test
  void aMeetingJustifiesOneTurnOnlyAndTheEarliestFindingIsTold() {
    sketch.uav(0, 150).withPins(RIGHT).to(160).withPins(Pins.QUIET).to(200, 0, 200, 100, 150);
    assertThat(turns().detail())
        .isEqualTo(
            "UAV 0 at 90.0 s, 200.0 m along the perimeter, turned without having met a neighbour or reached an end. 1 more followed.");
  }

  @Test
  void aMarkerOrAHoleInTheLogExcusesATurn() {
    sketch.uav(0, 100).withPins(new Pins(false, false, true)).to(50, 100);
    sketch.uav(1, 350).to(300).logging(false).to(290).logging(true).to(200, 250);
    assertThat(turns().detail()).startsWith("All 2 turns");
  }

  @Test
  void withoutAnyTurnThereIsNothingToGoBy() {
    sketch.uav(0, 0).to(300);
    assertThat(turns().status()).isEqualTo(Check.Status.INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({"27.9, false", "28.1, true", "31.9, true", "32.1, false"})
  void aMovedEndMayBeHeardOfTwoSecondsSoonerOrLater(double movedS, boolean passes) {
    boolean grows = movedS < 30;
    Missions missions = Missions.line(1).underB().set("perimeter", "to_m", grows ? 100 : 190);
    sketch =
        new Sketch(missions.fault(movedS, "perimeter-changes", "to_m = " + (grows ? 190 : 100)));
    sketch.uav(0, 50).to(0, 100, 50);
    assertThat(turns().passed()).isEqualTo(passes);
  }

  @Test
  void underBTheBoundaryIsTheOneThatItBelieves() {
    sketch = new Sketch(Missions.line(2).underB().set("proximity", "source", "\"both\""));
    Estimate believed = new Estimate(0, 0, 300, 1);
    sketch.uav(0, 100).believing(believed).withPins(RIGHT).to(150, 100);
    assertThat(turns().passed()).isTrue();
    sketch.uav(0, 100).believing(believed).withPins(RIGHT).to(140, 100);
    assertThat(turns().detail()).contains("short of its boundary");
    sketch.uav(0, 100).believing(believed).withPins(RIGHT).to(250, 100);
    assertThat(turns().passed()).as("a pin alone demands no turn").isTrue();
  }

  @ParameterizedTest
  @CsvSource({"5, 110, false", "21, 115, true", "21, 117, false"})
  void anEndThatMovedInMayBePassedForTwoSeconds(double movedS, double turnM, boolean passes) {
    sketch = new Sketch(Missions.line(1).underB().fault(movedS, "perimeter-changes", "to_m = 100"));
    sketch.uav(0, 0).to(turnM, 50);
    assertThat(turns().passed()).isEqualTo(passes);
  }
}
