package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.mission.Fault;
import dpss.onboard.support.text.Text;

/** Each program's loop kept time. */
final class TimingCheck {
  private static final String NAME = "timing";
  private static final double MAX_LATE_SHARE = 0.01;

  /** The first ticks of a JVM are slow, and would be too large a share of a short run. */
  private static final int WARM_UP_TICKS = 10;

  private TimingCheck() {}

  static Check of(Recording recording) {
    long ticks = 0;
    long late = 0;
    for (UavRecording uav : recording.uavs()) {
      UavRecording.Vitals vitals = uav.vitals();
      ticks += vitals.ticks();
      late += vitals.lateTicks();
      double excused = WARM_UP_TICKS + stalledTicks(recording, uav.uav());
      if (vitals.lateTicks() > excused + MAX_LATE_SHARE * vitals.ticks()) {
        return Outcomes.fail(
            NAME,
            null,
            Text.format(
                "UAV %d was late in %,d of %,d ticks; the limit is %d and 1%%.",
                uav.uav(), vitals.lateTicks(), vitals.ticks(), WARM_UP_TICKS));
      }
    }
    return Outcomes.pass(NAME, Text.format("%,d of %,d ticks were late.", late, ticks));
  }

  /** Those that the bench itself made late. */
  private static double stalledTicks(Recording recording, int uav) {
    return recording.faults().stream()
        .filter(fault -> fault.uav() == uav && fault.kind() == Fault.Kind.LOOP_STALL)
        .mapToDouble(fault -> 1 + fault.durationS() * recording.mission().fleet().tickHz())
        .sum();
  }
}
