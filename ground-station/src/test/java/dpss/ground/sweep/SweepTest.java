package dpss.ground.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.testing.Missions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @Test
  void aSliceOfTheSweepFindsNoMisjudgedRun() {
    Sweep sweep = Sweep.fly(1, 50, () -> {});
    assertThat(sweep.mistakes()).isEmpty();
    assertThat(sweep.met()).isTrue();
    assertThat(sweep.brokeALimit()).isPositive();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "4749, a pair that brakes for twice its range",
    "4866, two in file that sense each other at a bend"
  })
  void aSoundFleetPasses(long seed, String what) {
    SweepRun run = SweepRun.of(seed);
    assertThat(run.warned()).as(what).isFalse();
    assertThat(run.verdict().passed()).as(run.verdict().summary()).isTrue();
    assertThat(run.brokenLimit()).isNull();
  }

  @ParameterizedTest
  @ValueSource(longs = {1917, 3243})
  void anEndThatThePositionErrorHidesIsWarnedOfAndFails(long seed) {
    SweepRun run = SweepRun.of(seed);
    assertThat(run.brokenLimit()).isNotNull();
    assertThat(run.warned()).isTrue();
    assertThat(run.verdict().verdict()).isEqualTo(Verdict.Result.FAIL);
  }

  @Test
  void theTruthOfAFrozenFleetContradictsTheVerdictOnASoundOne() {
    Run run = Run.of(Missions.line(2).plan(), 1);
    Judgement sound = Judge.judge(LocalPrograms.record(run, Mutant.SOUND));
    RuleAudit truth = new RuleAudit(run.plan());
    LocalPrograms.record(run, new Mutant(Mutant.Flaw.PAUSES, 1, -1, 200, 260), truth);
    assertThat(truth.brokenLimit(sound)).get().asString().contains("the limit is 80.6 s");
    assertThat(truth.understatedWait(sound)).isPresent();
  }
}
