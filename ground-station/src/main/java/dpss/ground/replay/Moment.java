package dpss.ground.replay;

import dpss.ground.replay.recording.Track;
import dpss.onboard.support.text.Text;

/** The UAV, time and place that a finding is about. */
record Moment(int uav, double timeS, double positionM) {
  static Moment of(Track track, int i) {
    return new Moment(track.uav(), track.timeS(i), track.positionM(i));
  }

  /** "UAV 2 at 41.3 s, 212.5 m along the perimeter" */
  String describe() {
    String place =
        Double.isNaN(positionM) ? "" : Text.format(", %.1f m along the perimeter", positionM);
    return Text.format("UAV %d at %.1f s%s", uav, timeS, place);
  }
}
