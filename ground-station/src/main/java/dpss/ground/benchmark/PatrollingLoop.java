package dpss.ground.benchmark;

import dpss.ground.sim.run.Bench;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Programs;
import dpss.ground.sim.run.Run;
import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.Stage;
import org.jspecify.annotations.Nullable;

/** The flight program of UAV 0 on patrol in this thread, with a stopwatch on its ticks. */
final class PatrollingLoop implements Programs {
  private static final int MAX_TICKS_TO_PATROL = 2_000;

  private final LocalPrograms programs;
  private final Bench bench;
  private long spentNs;

  PatrollingLoop(PatrolPlan plan) {
    programs = new LocalPrograms(plan, PatrolController::start, identity -> record -> {});
    bench = new Bench(Run.of(plan, 1), this, Run.Watcher.NONE);
    meanTickUs(MAX_TICKS_TO_PATROL);
  }

  /** Of the program alone, without the world. */
  double meanTickUs(int ticks) {
    spentNs = 0;
    for (int done = 0; done < ticks; done++) {
      bench.step();
    }
    Stage stage = bench.world().aircraft().get(0).stage();
    if (stage != Stage.PATROL) {
      throw new IllegalStateException("the benchmark's UAV is not on patrol: " + stage);
    }
    return spentNs / 1e3 / ticks;
  }

  @Override
  public void launch(int uav) {
    programs.launch(uav);
  }

  @Override
  public void kill(int uav) {
    programs.kill(uav);
  }

  @Override
  public void exchange(
      long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers, boolean flush) {
    long startNs = System.nanoTime();
    programs.exchange(tick, inputs, answers, flush);
    spentNs += System.nanoTime() - startNs;
  }
}
