package dpss.ground.replay;

import dpss.onboard.support.text.Text;

/** Counts what a check finds wrong, and keeps the earliest. */
final class Findings {
  private int count;
  private double firstS = Double.POSITIVE_INFINITY;
  private String first = "";

  void add(Moment moment, String what) {
    count++;
    if (moment.timeS() < firstS) {
      firstS = moment.timeS();
      first = moment.describe() + ", " + what + ".";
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
      return Check.pass(name, detail);
    }
    return Check.fail(
        name, count == 1 ? first : Text.format("%s %,d more followed.", first, count - 1));
  }
}
