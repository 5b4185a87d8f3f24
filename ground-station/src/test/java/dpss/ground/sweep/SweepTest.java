package dpss.ground.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.testing.Missions;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void aSliceOfTheSweepFindsNoMisjudgedRun() {
    Sweep sweep = Sweep.fly(1, 50, () -> {});
    assertThat(sweep.mistakes()).isEmpty();
    assertThat(sweep.met()).isTrue();
    assertThat(sweep.brokeALimit()).isPositive();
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
