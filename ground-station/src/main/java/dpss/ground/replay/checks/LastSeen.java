package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.Timeline;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import java.util.List;
import java.util.Optional;

/** Where an aircraft was last seen whose log ends in the air. */
record LastSeen(Moment moment, String what) {
  static LastSeen of(Track track) {
    int last = track.size() - 1;
    while (last > 0 && !track.hasFix(last)) {
      last--;
    }
    Moment moment = track.moment(last);
    String place = track.hasFix(last) ? ", over " + track.place(last).describe() : "";
    return new LastSeen(moment, "was last seen in the air" + place);
  }

  String sentence() {
    return moment.sentence(what);
  }

  /** Those of a run of the rule alone whose logs end on patrol before the run does. */
  static List<LastSeen> onPatrol(Recording recording, Timeline timeline) {
    return recording.uavs().stream()
        .map(UavRecording::track)
        .filter(track -> track.patrolling(track.size() - 1))
        .filter(track -> track.timeS(track.size() - 1) < timeline.endS() - Track.MAX_STEP_S)
        .map(LastSeen::of)
        .toList();
  }

  /** A vehicle that hovers on without its program fails a run, however well the others cover. */
  static Optional<Check> abandoned(Recording recording, Timeline timeline) {
    FleetPeriod last = timeline.at(timeline.endS());
    double sinceS = timeline.endS() - last.tolerances(recording.plan()).longestStopS();
    return last.uavs().stream()
        .filter(last::killed)
        .map(uav -> of(recording, uav))
        .filter(seen -> seen.moment.timeS() < sinceS)
        .findFirst()
        .map(
            seen ->
                Outcomes.fail(
                    HomeCheck.NAME,
                    seen.moment,
                    seen.sentence() + " Its program never came back, so nobody is flying it."));
  }

  private static LastSeen of(Recording recording, int uav) {
    return recording.hasLogOf(uav)
        ? of(recording.uav(uav).track())
        : new LastSeen(new Moment(uav, 0, null), "was in the air, and left no log of where");
  }
}
