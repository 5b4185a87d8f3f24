package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Check.Status;
import dpss.ground.replay.Moment;
import org.jspecify.annotations.Nullable;

/** The four ways in which a check can end. They are not in {@link Check}, which is public API. */
final class Outcomes {
  private Outcomes() {}

  static Check pass(String name, String detail) {
    return new Check(name, true, Status.PASS, detail);
  }

  static Check fail(String name, @Nullable Moment moment, String detail) {
    return new Check(name, false, Status.FAIL, detail, moment);
  }

  static Check inconclusive(String name, String detail) {
    return new Check(name, false, Status.INCONCLUSIVE, detail);
  }

  static Check skipped(String name, String detail) {
    return new Check(name, true, Status.SKIPPED, detail);
  }
}
