package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.Timeline;
import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.onboard.support.text.Text;

/** Every UAV's log covers its patrol. */
final class LogsCheck {
  private static final String NAME = "logs";

  private LogsCheck() {}

  /** A hole in a track matters once it could hide a UAV's trip out of its segment. */
  static Check of(Recording recording, Timeline timeline) {
    double tolerableS = Math.max(Track.MAX_STEP_S, recording.mission().segmentTimeS() / 10);
    for (FleetPeriod period : timeline.periods()) {
      for (int number : period.uavs()) {
        if (period.killed(number)) {
          continue;
        }
        if (!recording.hasLogOf(number) || recording.uav(number).coarse()) {
          return Outcomes.inconclusive(NAME, "A log of UAV " + number + " is missing.");
        }
        Interval hole = longestHole(recording.uav(number).track(), period);
        if (hole.lengthS() > tolerableS) {
          return Outcomes.inconclusive(
              NAME,
              Text.format(
                  "UAV %d's log has no patrol from %.1f s to %.1f s.",
                  number, hole.fromS(), hole.toS()));
        }
      }
    }
    int problems = recording.problems().size();
    return Outcomes.pass(
        NAME,
        "Every UAV's log covers its patrol"
            + (problems == 0
                ? "."
                : ", with " + Text.count(problems, "problem") + " listed below."));
  }

  private static Interval longestHole(Track track, FleetPeriod period) {
    Interval longest = new Interval(0, 0);
    double lastS = period.fromS();
    int last = track.indexAt(Math.nextDown(period.toS()));
    for (int i = track.indexAt(period.fromS()) + 1; i <= last; i++) {
      if (track.patrolling(i)) {
        double timeS = track.timeS(i);
        if (timeS - lastS > longest.lengthS()) {
          longest = new Interval(lastS, timeS);
        }
        lastS = timeS;
      }
    }
    return period.toS() - lastS > longest.lengthS() ? new Interval(lastS, period.toS()) : longest;
  }
}
