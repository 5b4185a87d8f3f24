package dpss.ground.sim.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.replay.Verdict.Result;
import dpss.ground.sim.run.Run;
import dpss.testing.Missions;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CampaignTest {
  private static Trial trial(long seed, Result verdict) {
    return new Trial(
        seed, false, verdict, "", null, null, null, null, null, null, null, null, null, null, null,
        List.of(), List.of());
  }

  @Test
  void aFailureIsKeptAndListedFirstAmongManyInconclusiveRuns() {
    List<Trial> trials =
        LongStream.rangeClosed(1, 200)
            .mapToObj(seed -> trial(seed, seed == 150 ? Result.FAIL : Result.INCONCLUSIVE))
            .toList();
    Campaign campaign =
        new Campaign(Run.of(Run.planOf(Missions.line(2).mission()), 1), trials, null);

    assertThat(campaign.notPassed()).extracting(Trial::seed).startsWith(150L, 1L, 2L);
    assertThat(campaign.worthKeeping()).containsEntry(trial(150, Result.FAIL), "fail");
  }
}
