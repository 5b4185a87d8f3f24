package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** Counts what a check finds wrong, and keeps the earliest. */
final class Findings {
  private int count;
  private @Nullable Moment firstMoment;
  private String first = "";

  void add(Moment moment, String what) {
    count++;
    if (firstMoment == null || moment.timeS() < firstMoment.timeS()) {
      firstMoment = moment;
      first = moment.sentence(what);
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  int count() {
    return count;
  }

  /** A failure that tells the earliest finding, or else a pass with {@code detail}. */
  Check check(String name, String detail) {
    if (count == 0) {
      return Outcomes.pass(name, detail);
    }
    String all = count == 1 ? first : Text.format("%s %,d more followed.", first, count - 1);
    return Outcomes.fail(name, firstMoment, all);
  }
}
