package dpss.ground.replay;

/**
 * One line of a verdict.
 *
 * @param passed false if the status is fail or inconclusive
 * @param detail plain words; for a failure they name the UAV, the time and the place
 */
public record Check(String name, boolean passed, Status status, String detail) {
  /** A check is skipped when it does not apply to the run, and its detail says why. */
  public enum Status {
    PASS,
    FAIL,
    INCONCLUSIVE,
    SKIPPED
  }

  static Check pass(String name, String detail) {
    return new Check(name, true, Status.PASS, detail);
  }

  static Check fail(String name, String detail) {
    return new Check(name, false, Status.FAIL, detail);
  }

  static Check inconclusive(String name, String detail) {
    return new Check(name, false, Status.INCONCLUSIVE, detail);
  }

  static Check skipped(String name, String detail) {
    return new Check(name, true, Status.SKIPPED, detail);
  }
}
