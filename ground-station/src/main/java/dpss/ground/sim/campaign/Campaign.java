package dpss.ground.sim.campaign;

import static java.util.Objects.requireNonNull;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.error.BadInputException;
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
 * @param first the run of the first seed
 * @param slowestStart one more, from the start that the exact engine finds slowest; null where the
 *     mission gives the start or the pads, or under Algorithm B
 */
public record Campaign(Run first, List<Trial> trials, @Nullable Trial slowestStart) {
  public static final int MAX_RUNS = 1_000_000;

  /** A mission that always fails must not fill the disk with the same story. */
  private static final int MAX_FAILURES_KEPT = 10;

  private static final int MAX_UNSAFE_KEPT = 25;

  /**
   * Flies {@code runs} seeds from that of {@code first} on. {@code progress} hears of each, on any
   * thread.
   */
  public static Campaign fly(Run first, int runs, int threads, Runnable progress) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      // The search comes first: it is the longest task, and would leave the other cores idle at the
      // end.
      Mission mission = first.plan().mission();
      boolean searchable =
          !first.wholeFlight()
              && mission.simulation().startM() == null
              && mission.fleet().algorithm() == Fleet.Algorithm.A;
      ForkJoinTask<Trial> slowest =
          searchable ? pool.submit(() -> trial(first.fromSlowestStart(), true, () -> {})) : null;
      List<ForkJoinTask<Trial>> flights = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        long seed = first.seed() + run;
        flights.add(pool.submit(() -> trial(first.withSeed(seed), false, progress)));
      }
      List<Trial> trials = flights.stream().map(ForkJoinTask::join).toList();
      return new Campaign(first, trials, slowest == null ? null : slowest.join());
    } finally {
      pool.shutdownNow();
    }
  }

  private static Trial trial(Run run, boolean slowestStart, Runnable progress) {
    LocalPrograms.InMemory flown;
    try {
      flown = LocalPrograms.flyInMemory(run, PatrolController::start, Run.Watcher.NONE);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IllegalStateException("the run with seed " + run.seed() + " met " + e, e);
    }
    Verdict verdict = Judge.judge(flown.recording().get()).verdict();

    progress.run();
    return Trial.of(run.seed(), slowestStart, verdict, flown.outcome());
  }

  public PatrolPlan plan() {
    return first.plan();
  }

  /** The run that {@code trial} flew. */
  public Run run(Trial trial) {
    Run drawn = first.withSeed(trial.seed());
    return trial.slowestStart() ? drawn.fromSlowestStart() : drawn;
  }

  /** The seeds and the slowest start. */
  public List<Trial> all() {
    return Stream.concat(trials.stream(), Stream.ofNullable(slowestStart)).toList();
  }

  /** The gravest first, so that many inconclusive runs cannot crowd a failure out of a list. */
  public List<Trial> notPassed() {
    return all().stream()
        .filter(trial -> !trial.passed())
        .sorted(
            Comparator.comparing(Trial::unsafe)
                .thenComparing(trial -> trial.verdict() == Verdict.Result.FAIL)
                .reversed())
        .toList();
  }

  /**
   * Those that were unsafe or did not pass, and the worst by each figure, with the reason for each.
   */
  public Map<Trial, String> worthKeeping() {
    Map<Trial, String> kept = new LinkedHashMap<>();
    all().stream()
        .filter(Trial::unsafe)
        .limit(MAX_UNSAFE_KEPT)
        .forEach(trial -> kept.put(trial, "unsafe"));
    notPassed().stream()
        .filter(trial -> !trial.unsafe())
        .limit(MAX_FAILURES_KEPT)
        .forEach(trial -> kept.put(trial, Text.keyword(trial.verdict())));
    keepWorst(kept, "slowest to converge", Trial::convergedS, 1);
    keepWorst(kept, "longest wait", first.wholeFlight() ? Trial::longestWaitS : Trial::revisitS, 1);
    keepWorst(kept, "emptiest battery", Trial::leastReservePercent, -1);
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
