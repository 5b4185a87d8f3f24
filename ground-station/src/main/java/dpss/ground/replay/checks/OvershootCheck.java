package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.evidence.Timeline;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.support.text.Text;

/** No UAV that had room to brake flies far past an end, by its own measurement. */
final class OvershootCheck {
  private static final String NAME = "overshoot";

  private OvershootCheck() {}

  static Check of(Recording recording, Timeline timeline) {
    PatrolPlan plan = recording.plan();
    double limitM = Tolerances.of(plan).overshootM();
    double worstM = 0;
    Moment worst = null;
    for (UavRecording uav : recording.uavs()) {
      Track track = uav.track();
      Span hadRoomIn = null;
      for (int i = 0; i < track.size(); i++) {
        Span stretch = timeline.at(track.timeS(i)).stretch();
        if (!track.onPath(i) || !track.follows(i) || !stretch.equals(hadRoomIn)) {
          hadRoomIn = null;
        }
        double positionM = track.positionM(i);
        if (hadRoomIn != null && stretch.excessM(positionM) > worstM) {
          worstM = stretch.excessM(positionM);
          worst = track.moment(i);
        }
        if (stretch.contains(positionM)
            && stretch.contains(plan.turningPointM(positionM, track.velocityMps(i)))) {
          hadRoomIn = stretch;
        }
      }
    }
    if (worst != null && worstM > limitM) {
      return Outcomes.fail(
          NAME,
          worst,
          Text.format(
              "%s, was %.2f m past the end; the limit is %.1f m.",
              worst.describe(), worstM, limitM));
    }
    return Outcomes.pass(
        NAME,
        Text.format(
            "No UAV with room to brake flew more than %.2f m past an end; the limit is %.1f m.",
            worstM, limitM));
  }
}
