package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.support.text.Text;

/** No program commands a vehicle that a pilot or the autopilot has taken, or arms unasked. */
final class PilotCheck {
  private static final String NAME = "pilot";

  private PilotCheck() {}

  static Check of(Recording flown) {
    Findings findings = new Findings();
    long ticks = 0;
    for (UavRecording uav : flown.uavs()) {
      ticks += uav.control().ticks();
      Timed<String> breach = uav.control().firstBreach();
      if (breach != null) {
        findings.add(new Moment(uav.uav(), breach.timeS(), null), breach.value());
      }
    }
    if (ticks == 0) {
      return Outcomes.skipped(NAME, "These logs do not hold what was sent to the autopilot.");
    }
    return findings.check(
        NAME,
        Text.format(
            "In %,d ticks no program commanded a vehicle that was not its own, or armed unasked.",
            ticks));
  }
}
