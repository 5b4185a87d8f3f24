package dpss.ground.sim.campaign;

import static java.util.Objects.requireNonNull;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.SimCrew;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The trials of a range of seeds, in order.
 *
 * @param slowestStart one more, from the start that the exact engine finds slowest; null where the
 *     mission gives the start, or under Algorithm B
 */
public record Campaign(PatrolPlan plan, List<Trial> trials, @Nullable Trial slowestStart) {
  public static final int MAX_RUNS = 1_000_000;

  /** A mission that always fails must not fill the disk with the same story. */
  private static final int MAX_FAILURES_KEPT = 10;

  /**
   * Flies {@code runs} seeds from {@code firstSeed} on. {@code progress} hears of each, on any
   * thread.
   */
  public static Campaign fly(
      PatrolPlan plan, long firstSeed, int runs, int threads, Runnable progress) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      // The search comes first: it is the longest task, and would leave the other cores idle at the
      // end.
      Mission mission = plan.mission();
      boolean searchable =
          mission.simulation().startM() == null && mission.fleet().algorithm() == Fleet.Algorithm.A;
      ForkJoinTask<Trial> slowest =
          searchable
              ? pool.submit(() -> trial(Run.of(plan, firstSeed).fromSlowestStart(), true, () -> {}))
              : null;
      List<ForkJoinTask<Trial>> flights = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        long seed = firstSeed + run;
        flights.add(pool.submit(() -> trial(Run.of(plan, seed), false, progress)));
      }
      List<Trial> trials = flights.stream().map(ForkJoinTask::join).toList();
      return new Campaign(plan, trials, slowest == null ? null : slowest.join());
    } finally {
      pool.shutdownNow();
    }
  }

  private static Trial trial(Run run, boolean slowestStart, Runnable progress) {
    Verdict verdict = Judge.judge(SimCrew.record(run, PatrolController::start)).verdict();
    progress.run();
    return Trial.of(run.seed(), slowestStart, verdict);
  }

  /** The seeds and the slowest start. */
  public List<Trial> all() {
    return Stream.concat(trials.stream(), Stream.ofNullable(slowestStart)).toList();
  }

  /** Those that did not pass, and the worst by each figure, with the reason for each. */
  public Map<Trial, String> worthKeeping() {
    Map<Trial, String> kept = new LinkedHashMap<>();
    all().stream()
        .filter(trial -> !trial.passed())
        .limit(MAX_FAILURES_KEPT)
        .forEach(trial -> kept.put(trial, Text.keyword(trial.verdict())));
    keepWorst(kept, "slowest to converge", Trial::convergedS, 1);
    keepWorst(kept, "longest wait", Trial::revisitS, 1);
    keepWorst(kept, "closest pass", Trial::separationM, -1);
    return kept;
  }

  private void keepWorst(
      Map<Trial, String> kept, String why, Function<Trial, @Nullable Double> figure, int sign) {
    all().stream()
        .filter(trial -> figure.apply(trial) != null)
        .max(Comparator.comparingDouble(trial -> sign * requireNonNull(figure.apply(trial))))
        .ifPresent(trial -> kept.merge(trial, why, (one, other) -> one + ", " + other));
  }
}
