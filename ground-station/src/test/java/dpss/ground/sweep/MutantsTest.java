package dpss.ground.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.plan.Outlook;
import dpss.ground.replay.Judge;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.testing.Missions;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A faulty controller fails, or is harmless by the truth. */
class MutantsTest {
  /** For a longer search, set the environment variable DPSS_MUTANTS. */
  private static final int MUTANTS =
      Integer.parseInt(System.getenv().getOrDefault("DPSS_MUTANTS", "120"));

  private static Run run(Missions missions, long seed) {
    return Run.of(missions.set("fleet", "tick_hz", 5).plan(), seed);
  }

  private static List<Missions> missions() {
    return List.of(
        Missions.line(3),
        Missions.line(2).real(),
        Missions.square(3).real(),
        Missions.line(2).real().fault(150, "position-lost", "uav = 1"),
        Missions.line(3).fault(100, "sensor-stuck", "uav = 2"));
  }

  @Test
  void theControllerOfTheProtocolPagePassesEveryMission() {
    for (Missions missions : missions()) {
      Verdict verdict = SweepRun.of(run(missions, 1), Mutant.SOUND).verdict();
      assertThat(verdict.passed()).as(verdict.summary()).isTrue();
    }
  }

  @Test
  void itAlsoPassesDrawnMissionsThatHaveNoWarning() {
    int flown = 0;
    for (int seed = 1; flown < MUTANTS / 10; seed++) {
      Run run = SweepRun.draw(seed);
      Mission mission = run.plan().mission();
      if (!run.wholeFlight()
          && mission.fleet().algorithm() == Fleet.Algorithm.A
          && mission.simulation().faults().isEmpty()
          && Outlook.of(mission, null).warnings().isEmpty()) {
        Verdict verdict = Judge.judge(LocalPrograms.record(run, Mutant.SOUND)).verdict();
        assertThat(verdict.passed()).as("%d: %s", seed, verdict.summary()).isTrue();
        flown++;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TOO_FAST, 0, 9999, 'commanded 5.10 m/s, where the mission''s speed is 5 m/s'",
    "PAUSES, 0, 1, 'UAV 0 at 0.0 s'",
    "PAUSES, 200, 200.1, stopped with no cause in its inputs",
    "PAUSES, 598, 9999, stopped with no cause in its inputs",
    "CLAIMS_TO_LEAVE, 400, 9999, stopped with no cause in its inputs",
    "STEPS_BACK, 200, 200.1, against its own direction",
    "FLIES_BLIND, 0, 9999, flew on without knowing where it was"
  })
  void anyOtherMotionFailsEvenWhileAFaultIsAtWorkElsewhere(
      Mutant.Flaw flaw, double fromS, double untilS, String detail) {
    Missions missions =
        Missions.line(2)
            .simulate("duration_s", 600)
            .fault(100, "sensor-stuck", "uav = 1")
            .fault(300, "position-lost", "uav = 0");
    Verdict verdict =
        SweepRun.of(run(missions, 1), new Mutant(flaw, 0.02, 0, fromS, untilS)).verdict();
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(verdict.check("motion").detail()).contains(detail);
  }

  @Test
  void aDrawnMutantThatPassesKeepsTheWatchAsASoundOneDoes() {
    int failed = 0;
    for (int seed = 1; seed <= MUTANTS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Run run = run(missions().get(seed % missions().size()), seed);
      int uavs = run.plan().mission().fleet().uavs();
      Mutant mutant = Mutant.draw(random, uavs, run.ticks() / 5.0);
      SweepRun flown = SweepRun.of(run, mutant);
      assertThat(flown.understatedWait()).as("%d: %s", seed, mutant).isNull();
      assertThat(flown.verdict().verdict())
          .as("%d: %s", seed, mutant)
          .isNotEqualTo(Verdict.Result.INCONCLUSIVE);
      if (flown.verdict().passed()) {
        assertThat(flown.brokenLimit()).as("%d: %s", seed, mutant).isNull();
        Double soundS = SweepRun.of(run, Mutant.SOUND).verdict().steadyRevisitS();
        if (soundS != null && flown.verdict().steadyRevisitS() != null) {
          assertThat(flown.verdict().steadyRevisitS())
              .as("%d: %s", seed, mutant)
              .isLessThan(1.1 * soundS);
        }
      } else {
        failed++;
      }
    }
    assertThat(failed).isGreaterThan(MUTANTS / 2);
  }
}
