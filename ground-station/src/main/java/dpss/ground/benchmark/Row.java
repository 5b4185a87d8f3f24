package dpss.ground.benchmark;

import dpss.onboard.support.text.Text;

/** One line of the results: what was measured, against what, and whether that meets the target. */
public record Row(
    String what, String measured, String baseline, double ratio, String target, boolean met) {
  static Row atLeast(String what, String measured, String baseline, double ratio, double least) {
    return new Row(
        what, measured, baseline, ratio, "at least " + Text.plain(least), ratio >= least);
  }

  static Row atMost(String what, String measured, String baseline, double ratio, double most) {
    return new Row(what, measured, baseline, ratio, "at most " + Text.plain(most), ratio <= most);
  }

  static Row overRealTime(String what, double simulatedS, double tookS, double least) {
    return atLeast(
        what + ", over real time",
        Text.format("%,.0f s in %.2f s", simulatedS, tookS),
        "real time",
        simulatedS / tookS,
        least);
  }

  /** As a row of a Markdown table. */
  public String describe() {
    return Text.format(
        "| %s | %s | %s | %,.2f | %s | %s |",
        what, measured, baseline, ratio, target, met ? "met" : "NOT MET");
  }
}
