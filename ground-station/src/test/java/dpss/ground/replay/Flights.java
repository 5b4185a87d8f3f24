package dpss.ground.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.api.Patrol;
import dpss.ground.replay.recording.Recording;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.world.Start;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.PatrolPlan;
import dpss.testing.Missions;
import java.util.List;
import java.util.stream.IntStream;

/** Flies test missions in memory. */
public final class Flights {
  private Flights() {}

  public static Verdict judge(Missions missions) {
    return Patrol.of(missions.text()).simulate();
  }

  public static Recording record(PatrolPlan plan, List<Start> starts, double durationS) {
    return LocalPrograms.record(
        new Run(plan, 1, starts, plan.mission().fleet().ticks(durationS)), PatrolController::start);
  }

  public static void assertPasses(Verdict verdict) {
    assertThat(verdict.verdict()).as(verdict.summary()).isEqualTo(Verdict.Result.PASS);
  }

  /** Each of the first {@code seeds} seeds must pass. */
  public static List<Verdict> passing(Missions missions, int seeds) {
    Patrol patrol = Patrol.of(missions.text());
    List<Verdict> verdicts =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> patrol.withSeed(seed).simulate())
            .toList();
    verdicts.forEach(Flights::assertPasses);
    return verdicts;
  }
}
