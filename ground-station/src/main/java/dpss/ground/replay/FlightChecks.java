package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Sortie;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.mission.Fault;
import dpss.onboard.support.text.Text;
import java.util.List;

/** The promises of a flight from pad to pad, beside {@link Separation}. */
record FlightChecks(List<Sortie> sorties, HomeCheck home, ClearanceCheck clearance, Check pilot) {
  static final String PILOT = "pilot";

  static FlightChecks of(Recording flown, WatchTimes times, PathIndex index) {
    List<Sortie> sorties =
        flown.uavs().stream().flatMap(uav -> Sortie.of(uav.track()).stream()).toList();
    List<Fault> faults = flown.faults().stream().map(times::onPatrolClock).toList();
    return new FlightChecks(
        sorties,
        new HomeCheck(flown, sorties, faults),
        new ClearanceCheck(flown, sorties, index),
        pilot(flown));
  }

  List<Check> checks() {
    return List.of(home.check(), clearance.check(), pilot);
  }

  private static Check pilot(Recording flown) {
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
      return Check.skipped(PILOT, "These logs do not hold what was sent to the autopilot.");
    }
    return findings.check(
        PILOT,
        Text.format(
            "In %,d ticks no program commanded a vehicle that was not its own, or armed unasked.",
            ticks));
  }
}
