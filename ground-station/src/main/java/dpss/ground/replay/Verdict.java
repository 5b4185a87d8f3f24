package dpss.ground.replay;

import java.util.List;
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
    @Nullable Double minSeparationM,
    double durationS,
    List<Check> checks,
    List<Period> periods,
    List<String> problems) {

  /** A run too short to tell is inconclusive, never a pass. */
  public enum Result {
    PASS,
    FAIL,
    INCONCLUSIVE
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
