package dpss.ground.benchmark;

import dpss.ground.sim.run.Bench;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Programs;
import dpss.ground.sim.run.Run;
import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.control.PatrolController;
import dpss.onboard.port.log.Stage;
import org.jspecify.annotations.Nullable;

/** The flight programs of a fleet on patrol in this thread, with a stopwatch on their ticks. */
final class PatrollingFleet implements Programs {
  private static final int MAX_TICKS_TO_PATROL = 20_000;

  private final LocalPrograms programs;
  private final Bench bench;
  private long spentNs;

  PatrollingFleet(Run run) {
    programs = new LocalPrograms(run.plan(), PatrolController::start, identity -> record -> {});
    bench = new Bench(run, this, Run.Watcher.NONE);
    for (int tick = 0; tick < MAX_TICKS_TO_PATROL && !allOnPatrol(); tick++) {
      bench.step();
    }
  }

  /** Of one program, without the world. */
  double meanTickUs(int ticks) {
    spentNs = 0;
    for (int done = 0; done < ticks; done++) {
      bench.step();
    }
    if (!allOnPatrol()) {
      throw new IllegalStateException("the benchmark's fleet is not on patrol");
    }
    return spentNs / 1e3 / ticks / bench.world().aircraft().size();
  }

  private boolean allOnPatrol() {
    return bench.world().aircraft().stream().allMatch(uav -> uav.stage() == Stage.PATROL);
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
