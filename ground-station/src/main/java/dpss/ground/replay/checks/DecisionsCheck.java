package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The recorded inputs, run through this build again, give the recorded outputs. */
final class DecisionsCheck {
  private static final String NAME = "decisions";

  private DecisionsCheck() {}

  static Check of(Recording recording) {
    Findings findings = new Findings();
    long ticks = 0;
    List<String> others = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      ticks += uav.decisions().ticks();
      Timed<String> difference = uav.decisions().firstDifference();
      if (difference != null) {
        findings.add(new Moment(uav.uav(), difference.timeS(), null), difference.value());
      }
      for (String version : uav.decisions().otherVersions()) {
        others.add("UAV " + uav.uav() + " (" + version + ")");
      }
    }
    String left =
        others.isEmpty()
            ? ""
            : " This does not apply to another controller or version: "
                + String.join(", ", others)
                + ".";
    if (ticks == 0) {
      return others.isEmpty()
          ? Outcomes.inconclusive(NAME, "The logs hold no decision that can be made again.")
          : Outcomes.skipped(NAME, left.strip());
    }
    return findings.check(
        NAME,
        Text.format(
            "The recorded inputs give the recorded outputs again in all %,d ticks.%s",
            ticks, left));
  }
}
