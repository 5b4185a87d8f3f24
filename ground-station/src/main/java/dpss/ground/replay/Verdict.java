package dpss.ground.replay;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run, as {@code verdict.json} has it. A figure that does not exist is null.
 *
 * @param summary the verdict and why, in a sentence or two
 * @param boundS the paper's bound, (2N-1) S/v
 * @param marginM how far outside its segment a settled UAV may be
 * @param convergedS the last time at which a UAV was further out than that
 * @param referenceConvergedS the exact engine's convergence from the same start
 * @param maxRevisitS the longest wait of any point for a visit, once converged
 * @param steadyRevisitS the same once any delay too small for the margin has crossed the fleet
 * @param problems what is missing from the logs or was left out
 */
public record Verdict(
    Result verdict,
    String summary,
    String mission,
    int uavs,
    double perimeterM,
    double boundS,
    double marginM,
    @Nullable Double convergedS,
    @Nullable Double referenceConvergedS,
    @Nullable Double maxRevisitS,
    @Nullable Double steadyRevisitS,
    @Nullable Double minSeparationM,
    double durationS,
    List<Check> checks,
    List<Period> periods,
    Clocks clocks,
    List<String> problems) {

  private static final List<String> OUTCOMES = List.of("convergence", "revisit");

  /** A missing log explains a patrol that cannot be judged, and that explains the rest. */
  private static final Comparator<Check> BY_CAUSE =
      Comparator.comparingInt(check -> -List.of("convergence", "logs").indexOf(check.name()));

  /** A run too short to tell is inconclusive, never a pass. */
  public enum Result {
    PASS,
    FAIL,
    INCONCLUSIVE
  }

  /** How the logs' clocks were lined up, and how far they may still be apart. */
  public record Clocks(String method, double uncertaintyS) {}

  static Result resultOf(List<Check> checks) {
    if (checks.stream().anyMatch(check -> check.status() == Check.Status.FAIL)) {
      return Result.FAIL;
    }
    return checks.stream().allMatch(Check::passed) ? Result.PASS : Result.INCONCLUSIVE;
  }

  static String summaryOf(List<Check> checks) {
    List<Check> reasons =
        switch (resultOf(checks)) {
          case FAIL ->
              checks.stream()
                  .filter(check -> check.status() == Check.Status.FAIL)
                  .limit(1)
                  .toList();
          case INCONCLUSIVE ->
              checks.stream().filter(check -> !check.passed()).sorted(BY_CAUSE).limit(1).toList();
          case PASS -> checks.stream().filter(check -> OUTCOMES.contains(check.name())).toList();
        };
    return reasons.stream().map(Check::detail).collect(joining(" "));
  }

  /** This verdict, failed because the run broke off; logs alone cannot tell why they end. */
  public Verdict brokenOff(String reason) {
    List<Check> all = Stream.concat(Stream.of(Check.fail("run", reason)), checks.stream()).toList();
    return new Verdict(
        Result.FAIL,
        reason,
        mission,
        uavs,
        perimeterM,
        boundS,
        marginM,
        convergedS,
        referenceConvergedS,
        maxRevisitS,
        steadyRevisitS,
        minSeparationM,
        durationS,
        all,
        periods,
        clocks,
        problems);
  }

  public boolean passed() {
    return verdict == Result.PASS;
  }

  /** The check of that name. */
  public Check check(String name) {
    return checks.stream()
        .filter(check -> check.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no check named " + name));
  }
}
