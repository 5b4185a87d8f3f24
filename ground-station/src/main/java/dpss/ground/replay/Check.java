package dpss.ground.replay;

import org.jspecify.annotations.Nullable;

/**
 * One line of a verdict.
 *
 * @param passed false if the status is fail or inconclusive
 * @param detail plain words; for a failure they name the UAV, the time and the place
 * @param moment when and where it failed; null if it did not, or at no particular moment
 */
public record Check(
    String name, boolean passed, Status status, String detail, @Nullable Moment moment) {
  /** A check is skipped when it does not apply to the run, and its detail says why. */
  public enum Status {
    PASS,
    FAIL,
    INCONCLUSIVE,
    SKIPPED
  }

  /** A check that is about no particular moment. */
  public Check(String name, boolean passed, Status status, String detail) {
    this(name, passed, status, detail, null);
  }
}
