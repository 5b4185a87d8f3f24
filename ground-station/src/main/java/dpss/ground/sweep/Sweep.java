package dpss.ground.sweep;

import dpss.ground.replay.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * What a sweep of drawn missions came to, as {@code dpss sweep --json} prints it.
 *
 * @param unwarned those about which {@code check} has no warning
 * @param clean those of them that have no fault either, and so should pass
 * @param falsePasses runs that passed although their truth broke a limit
 * @param understatedWaits runs whose longest wait was given as shorter than it was
 * @param falseAlarms clean runs that did not pass
 * @param faultyFailed unwarned runs with a fault that did not pass, rightly or not
 */
public record Sweep(
    boolean met,
    long firstSeed,
    int missions,
    int wholeFlights,
    int unwarned,
    int clean,
    int passed,
    int inconclusive,
    int brokeALimit,
    int falsePasses,
    int understatedWaits,
    int falseAlarms,
    int faultyFailed,
    List<Mistake> mistakes) {

  public static final int MAX_MISSIONS = 1_000_000;
  private static final double MAX_FALSE_ALARMS = 0.005;
  private static final int MAX_MISTAKES_KEPT = 100;

  /** A verdict that was wrong, with the text of the mission that repeats it. */
  public record Mistake(long seed, String what, String mission) {}

  /** Flies on all cores. {@code progress} hears of each mission, on any thread. */
  public static Sweep fly(long firstSeed, int missions, Runnable progress) {
    Tally tally = new Tally();
    LongStream.range(firstSeed, firstSeed + missions)
        .parallel()
        .forEach(
            seed -> {
              tally.add(seed, SweepRun.of(seed));
              progress.run();
            });
    return tally.result(firstSeed, missions);
  }

  private static final class Tally {
    private final List<Mistake> mistakes = new ArrayList<>();
    private int wholeFlights;
    private int unwarned;
    private int clean;
    private int passed;
    private int inconclusive;
    private int brokeALimit;
    private int falsePasses;
    private int understatedWaits;
    private int falseAlarms;
    private int faultyFailed;

    synchronized void add(long seed, SweepRun run) {
      wholeFlights += count(run.mission().wholeFlight());
      unwarned += count(!run.warned());
      clean += count(!run.warned() && !run.faulty());
      passed += count(run.verdict().passed());
      inconclusive += count(run.verdict().verdict() == Verdict.Result.INCONCLUSIVE);
      brokeALimit += count(run.brokenLimit() != null);
      faultyFailed += count(!run.warned() && run.faulty() && !run.verdict().passed());
      if (run.falsePass()) {
        falsePasses++;
        keep(seed, run, "It passed, but " + run.brokenLimit() + ".");
      }
      if (run.understatedWait() != null) {
        understatedWaits++;
        keep(seed, run, "In truth " + run.understatedWait() + ".");
      }
      if (run.falseAlarm()) {
        falseAlarms++;
        keep(seed, run, "With no fault and no warning: " + run.verdict().summary());
      }
    }

    private static int count(boolean condition) {
      return condition ? 1 : 0;
    }

    /** Those of the lowest seeds are kept, so that the order of the threads changes nothing. */
    private void keep(long seed, SweepRun run, String what) {
      mistakes.add(new Mistake(seed, what, run.mission().text()));
      mistakes.sort(Comparator.comparingLong(Mistake::seed));
      if (mistakes.size() > MAX_MISTAKES_KEPT) {
        mistakes.remove(MAX_MISTAKES_KEPT);
      }
    }

    synchronized Sweep result(long firstSeed, int missions) {
      boolean met =
          falsePasses + understatedWaits == 0
              && (falseAlarms == 0 || falseAlarms < MAX_FALSE_ALARMS * clean)
              && 2 * unwarned >= missions;
      return new Sweep(
          met,
          firstSeed,
          missions,
          wholeFlights,
          unwarned,
          clean,
          passed,
          inconclusive,
          brokeALimit,
          falsePasses,
          understatedWaits,
          falseAlarms,
          faultyFailed,
          List.copyOf(mistakes));
    }
  }
}
