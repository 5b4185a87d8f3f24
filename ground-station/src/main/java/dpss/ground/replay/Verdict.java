package dpss.ground.replay;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run, as {@code verdict.json} has it. A figure that does not exist is null.
 *
 * @param headline one sentence for a crew: was the perimeter watched, and was the flight safe
 * @param summary the verdict and why, in a sentence or two
 * @param boundS the paper's bound, (2N-1) S/v
 * @param marginM how far outside its segment a settled UAV may be
 * @param convergedS the last time at which a UAV was further out than that
 * @param referenceConvergedS the exact engine's convergence from the same start
 * @param maxRevisitS the longest wait of any point for a visit, once converged
 * @param steadyRevisitS the same once any delay too small for the margin has crossed the fleet
 * @param patrolStartS from the start command until the patrol began, and with it the other times
 * @param firstCoverS from the start command until every point had been visited
 * @param longestWaitS of any point, from then until the watch ended
 * @param leastReservePercent the emptiest battery at a landing
 * @param sorties the number of take-offs
 * @param leastClearanceM above the ground below, away from the pads, as is {@code greatestHeightM}
 * @param problems what is missing from the logs or was left out
 */
public record Verdict(
    Result verdict,
    String headline,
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
    double patrolStartS,
    @Nullable Double firstCoverS,
    @Nullable Double longestWaitS,
    @Nullable Double leastReservePercent,
    @Nullable Integer sorties,
    @Nullable Double leastClearanceM,
    @Nullable Double greatestHeightM,
    List<Check> checks,
    List<Period> periods,
    Clocks clocks,
    List<String> problems) {

  private static final List<String> OUTCOMES = List.of("convergence", "revisit");

  /**
   * Of several inconclusive checks, the likeliest cause of the others comes first: logs, home,
   * convergence, the rest.
   */
  private static final Comparator<Check> BY_CAUSE =
      Comparator.comparingInt(
          check -> -List.of("convergence", "home", "logs").indexOf(check.name()));

  /**
   * Release 1's constructor: no figures of the watch or the flight, and the summary as headline.
   */
  public Verdict(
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
    this(
        verdict,
        summary,
        summary,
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
        0,
        null,
        null,
        null,
        null,
        null,
        null,
        checks,
        periods,
        clocks,
        problems);
  }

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
    return reasons(checks).stream().map(Check::detail).collect(joining(" "));
  }

  /** The checks that explain the result. */
  static List<Check> reasons(List<Check> checks) {
    return switch (resultOf(checks)) {
      case FAIL ->
          checks.stream().filter(check -> check.status() == Check.Status.FAIL).limit(1).toList();
      case INCONCLUSIVE ->
          checks.stream().filter(check -> !check.passed()).sorted(BY_CAUSE).limit(1).toList();
      case PASS -> checks.stream().filter(check -> OUTCOMES.contains(check.name())).toList();
    };
  }

  /** This verdict, failed because the run broke off; logs alone cannot tell why they end. */
  public Verdict brokenOff(String reason) {
    return failed("run", "The run broke off", reason);
  }

  /** This verdict, failed because a simulator's truth broke a promise that no log shows broken. */
  public Verdict unsafeInTruth(String breach) {
    return failed("truth", "By the simulator's truth the flight was not safe", breach);
  }

  private Verdict failed(String name, String statement, String reason) {
    Check failure = new Check(name, false, Check.Status.FAIL, reason);
    List<Check> all = Stream.concat(Stream.of(failure), checks.stream()).toList();
    return new Verdict(
        Result.FAIL,
        Headline.because(statement, reason),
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
        patrolStartS,
        firstCoverS,
        longestWaitS,
        leastReservePercent,
        sorties,
        leastClearanceM,
        greatestHeightM,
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
