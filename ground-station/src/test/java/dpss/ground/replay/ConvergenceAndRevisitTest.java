package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.patrol.Estimate;
import dpss.testing.Missions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two ideal UAVs: a round is 80 s, the margin 1.5 m, the limit 120.6 s, and it takes 160 s to tell.
 */
class ConvergenceAndRevisitTest {
  private static Sketch strayingOnce(Missions missions, double outM, int roundsAfter) {
    Sketch sketch = new Sketch(missions);
    sketch.uav(0, 0).to(200 + outM, 0).sweep(200, roundsAfter);
    sketch.uav(1, 400).to(200 + outM, 400).sweep(200, roundsAfter);
    return sketch;
  }

  @Test
  void aSettledFleetPassesWithItsFigures() {
    Verdict verdict = new Sketch(Missions.line(2)).settled(3).verdict();
    assertThat(verdict.summary())
        .isEqualTo(
            "Every UAV kept within 1.5 m of its own segment from 0.0 s after the start on; the limit is 120.6 s."
                + " No point waited too long for a visit. The closest was a wait of 78.1 s; the limit is 80.6 s for a settled fleet.");
    assertThat(verdict.headline())
        .isEqualTo("No part of the 400 m perimeter went unwatched for more than 79 s.");
    assertThat(verdict.convergedS()).isZero();
    assertThat(verdict.steadyRevisitS()).isCloseTo(verdict.maxRevisitS(), within(0.01));
    assertThat(verdict.durationS()).isEqualTo(239.9);
    assertThat(verdict.passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0", "2, 40.4", "20, 47.6"})
  void itHasConvergedWhenTheLastUavIsBackWithinTheMargin(double outM, double convergedS) {
    Verdict verdict = strayingOnce(Missions.line(2), outM - 0.001, 3).verdict();
    assertThat(verdict.convergedS()).isCloseTo(convergedS, within(0.01));
    assertThat(verdict.periods())
        .singleElement()
        .extracting(Period::recoveryS)
        .isEqualTo(verdict.convergedS());
  }

  @ParameterizedTest
  @CsvSource({"47.6, PASS", "47.5, FAIL"})
  void theMissionsOwnLimitOnConvergenceHolds(double limitS, Check.Status expected) {
    Missions missions = Missions.line(2).set("limits", "converged_s", limitS);
    assertThat(strayingOnce(missions, 19.9, 3).check("convergence").status()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, INCONCLUSIVE", "1, PASS"})
  void twoRoundsAreNeededToTell(double moreM, Check.Status expected) {
    Sketch sketch = new Sketch(Missions.line(2)).settled(2);
    sketch.pen(0).to(moreM);
    Verdict verdict = sketch.verdict();
    assertThat(verdict.check("convergence").status()).isEqualTo(expected);
    if (expected == Check.Status.INCONCLUSIVE) {
      assertThat(verdict.summary())
          .isEqualTo(
              "The patrol is too short to tell: it ended at 160 s, and may need until 281 s.");
      assertThat(verdict.convergedS()).isNull();
    }
  }

  @Test
  void aPointThatIsLeftOutIsNamedUnlessRecordsAreMissing() {
    Sketch sketch = new Sketch(Missions.line(2)).settled(4);
    sketch.uav(1, 400).to(200, 350, 200, 400).sweep(200, 2).to(300);
    assertThat(sketch.check("revisit").detail())
        .isEqualTo(
            "The point 400 m along the perimeter waited 138.1 s for a visit, until 139.1 s; the limit is 80.6 s for a settled fleet.");
    sketch
        .uav(1, 400)
        .to(200, 350)
        .logging(false)
        .to(400, 350)
        .logging(true)
        .to(200, 400)
        .sweep(200, 2);
    assertThat(sketch.check("revisit").status()).isEqualTo(Check.Status.INCONCLUSIVE);
  }

  @Test
  void theReportsPictureHasHowLongEachPartHadWaitedAtEachTime() {
    WaitMap waits = Judge.judge(strayingOnce(Missions.line(2), 100, 3).recording()).waits();
    double[] at100M = waits.waitedS().get(25);
    double columnS = waits.toS() / at100M.length;
    assertThat(at100M[(int) (90 / columnS)]).as("last seen at 21 s").isCloseTo(69, within(1.5));
    assertThat(Arrays.stream(at100M, (int) (110 / columnS), at100M.length).max().orElseThrow())
        .isCloseTo(39, within(1.5));
  }

  @Test
  void vehiclesWhoseMarginIsAWholeSegmentAreJudgedByTheirWaitsAlone() {
    Missions sloppy = Missions.line(2).simulate("speed_spread", 0.4);
    assertThat(new Sketch(sloppy).settled(3).check("convergence").detail())
        .startsWith("These vehicles need a margin of");
    assertThat(
            new Sketch(Missions.line(1).simulate("speed_spread", 0.4))
                .settled(3)
                .check("convergence")
                .passed())
        .isTrue();
  }

  @Test
  void afterALossTheOtherCoversTwoSegmentsAndConvergenceIsThatOfTheWholeFleet() {
    Sketch sketch = new Sketch(Missions.line(2).fault(240, "uav-lost", "uav = 1")).settled(3);
    sketch.pen(0).sweep(400, 2).to(100);
    Verdict verdict = sketch.verdict();
    assertThat(verdict.convergedS()).isZero();
    assertThat(verdict.check("revisit").detail()).contains("the limit is 80.6 s");
    Period after = verdict.periods().get(1);
    assertThat(after.segments()).isEmpty();
    assertThat(after.recoveryS()).as("until the far end is seen again").isCloseTo(79, within(0.11));
    assertThat(verdict.maxRevisitS()).isCloseTo(158, within(0.11));
    sketch.pen(0).to(380, 0);
    assertThat(sketch.check("revisit").detail())
        .endsWith("the limit is 172.6 s for a fleet without 1 UAV.")
        .contains("waited");
  }

  @Test
  void aPatrolThatEndsSoonAfterALossIsInconclusiveAndOneThatLosesAUavAtOnceHasNoConvergence() {
    Sketch late = new Sketch(Missions.line(2).fault(240, "uav-lost", "uav = 1")).settled(3);
    late.pen(0).to(400, 100);
    assertThat(late.check("revisit").detail())
        .startsWith("The patrol ended too soon after the change at 240 s");
    Sketch early = new Sketch(Missions.line(2).fault(80, "uav-lost", "uav = 1")).settled(1);
    early.pen(0).sweep(400, 4);
    assertThat(early.check("convergence").status()).isEqualTo(Check.Status.SKIPPED);
    assertThat(early.check("revisit").status()).isEqualTo(Check.Status.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 414, 1, true",
    "14, 0, 400, 1, true",
    "16, 0, 400, 1, false",
    "0, 0, 384, 1, false",
    "0, 1, 400, 1, false",
    "0, 0, 400, 2, false"
  })
  void underBConsensusNeedsRightCountsAndEndsWithinARange(
      double leftM, int left, double rightM, int right, boolean agrees) {
    Sketch sketch = new Sketch(Missions.line(2).underB().set("limits", "converged_s", 100));
    sketch
        .uav(0, 0)
        .believing(new Estimate(0, 0, 400, 0))
        .to(200)
        .believing(new Estimate(leftM, left, rightM, right))
        .to(0)
        .sweep(200, 3);
    sketch.uav(1, 400).believing(new Estimate(0, 1, 400, 0)).sweep(200, 4);
    Verdict verdict = sketch.verdict();
    assertThat(verdict.periods().get(0).consensusS()).isEqualTo(agrees ? 40.0 : null);
    assertThat(verdict.check("convergence").detail())
        .contains(agrees ? "Every UAV kept" : "estimates were still wrong at 319.9 s");
  }

  @Test
  void aFailureIsTheSummaryAndSoIsTheReasonForBreakingOff() {
    Verdict verdict =
        strayingOnce(Missions.line(2).set("limits", "converged_s", 10), 20, 3).verdict();
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.checks())
        .filteredOn(check -> !check.passed())
        .first()
        .extracting(Check::detail)
        .isEqualTo(verdict.summary());
    Verdict broken = new Sketch(Missions.line(2)).settled(3).verdict().brokenOff("It died.");
    assertThat(broken.passed()).isFalse();
    assertThat(broken.check("run").detail()).isEqualTo(broken.summary()).isEqualTo("It died.");
  }

  @Test
  void theLastUavToBeOutsideDecidesWhicheverItIs() {
    for (int late : List.of(0, 1)) {
      Sketch sketch = new Sketch(Missions.line(2));
      sketch.uav(0, 0).to(late == 0 ? 250 : 210, 0).sweep(200, 3);
      sketch.uav(1, 400).to(late == 1 ? 150 : 190, 400).sweep(200, 3);
      assertThat(sketch.verdict().convergedS()).isCloseTo(59.6, within(0.11));
    }
  }

  /** UAV 1 leaves its far end alone from 1 s to 139 s. */
  @ParameterizedTest
  @CsvSource({"2, 99.1", "0,"})
  void theSteadyRevisitTimeStartsALegLaterAndNeedsAWholeRound(int rounds, Double steadyS) {
    Missions missions = Missions.line(2).fault(rounds == 0 ? 100 : 1_000, "link-down", "uav = 0");
    Sketch sketch = new Sketch(missions).settled(2 + rounds);
    sketch.uav(1, 400).to(200, 350, 200, 400).sweep(200, rounds);
    Double measuredS = sketch.verdict().steadyRevisitS();
    assertThat(measuredS == null ? null : Double.valueOf(Math.round(10 * measuredS) / 10.0))
        .isEqualTo(steadyS);
  }

  @Test
  void afterAChangeTimesCountFromIt() {
    Sketch sketch = new Sketch(Missions.line(2).fault(240, "link-down", "uav = 0"));
    sketch.uav(0, 0).sweep(200, 3).to(220, 0).sweep(200, 3);
    sketch.uav(1, 400).sweep(200, 3).to(220, 400).sweep(200, 3);
    assertThat(sketch.check("convergence").detail())
        .contains("from 47.6 s after the change at 240 s");
  }

  @Test
  void underBWaitsCountOnlyFromConsensusAndWrongEstimatesFailOnlyOnceTheyAreOverdue() {
    Missions missions = Missions.line(2).underB().set("limits", "converged_s", 150);
    Sketch sketch = new Sketch(missions);
    Estimate alone = new Estimate(0, 0, 400, 0);
    sketch.uav(1, 400).believing(new Estimate(0, 1, 400, 0)).sweep(200, 3);
    sketch
        .uav(0, 0)
        .believing(alone)
        .sweep(100, 3)
        .to(100)
        .believing(new Estimate(0, 0, 400, 1))
        .to(200, 0, 200);
    assertThat(sketch.verdict().maxRevisitS()).isLessThan(80);
    assertThat(sketch.check("revisit").status()).isNotEqualTo(Check.Status.FAIL);
    sketch.uav(0, 0).believing(alone).sweep(200, 3);
    assertThat(sketch.check("convergence").status()).isEqualTo(Check.Status.INCONCLUSIVE);
  }
}
