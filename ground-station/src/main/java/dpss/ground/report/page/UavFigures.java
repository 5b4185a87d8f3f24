package dpss.ground.report.page;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.Period;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.port.log.Header;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the report's table. A figure that the logs do not hold is null.
 *
 * @param overshootM the furthest outside its own segment, once the fleet had settled
 * @param crossTrackM the furthest to the side of the perimeter while on patrol
 */
record UavFigures(
    int uav,
    String controller,
    String build,
    double distanceM,
    int turns,
    int meetings,
    @Nullable Double overshootM,
    double crossTrackM,
    UavRecording.Vitals vitals) {

  static UavFigures of(UavRecording uav, Perimeter path, List<Period> periods) {
    Track track = uav.track();
    int turns = 0;
    int meetings = 0;
    boolean met = false;
    for (int i = 1; i < track.size(); i++) {
      int heading = track.direction(i - 1);
      boolean senses = track.patrolling(i) && (track.pin(i, heading) || track.peer(i, heading));
      meetings += senses && !met ? 1 : 0;
      met = (met || senses) && !track.turns(i);
      turns += track.turns(i) ? 1 : 0;
    }
    Header header = uav.headers().get(0);
    return new UavFigures(
        uav.uav(),
        header.controller(),
        header.build(),
        distanceM(track),
        turns,
        meetings,
        overshootM(track, periods),
        crossTrackM(track, path),
        uav.vitals());
  }

  /** From fixes half a second apart, so that their noise adds little. */
  private static double distanceM(Track track) {
    double distanceM = 0;
    int last = -1;
    for (int i = 0; i < track.size(); i++) {
      if (track.hasFix(i)
          && (last < 0 || track.turns(i) || track.timeS(i) - track.timeS(last) >= 0.49)) {
        distanceM += last < 0 ? 0 : track.place(last).offsetTo(track.place(i)).lengthM();
        last = i;
      }
    }
    return distanceM;
  }

  private static double crossTrackM(Track track, Perimeter path) {
    double worstM = 0;
    for (int i = 0; i < track.size(); i++) {
      if (track.onPath(i) && track.hasFix(i)) {
        worstM = Math.max(worstM, path.at(track.positionM(i)).offsetTo(track.place(i)).lengthM());
      }
    }
    return worstM;
  }

  private static @Nullable Double overshootM(Track track, List<Period> periods) {
    Double worstM = null;
    for (Period period : periods) {
      if (period.segments().isEmpty() || period.settledS() == null) {
        continue;
      }
      // Until its next turn a UAV may still be on its way in.
      int i = track.indexAt(period.settledS()) + 1;
      while (i < track.size() && !track.turns(i)) {
        i++;
      }
      for (; i < track.size() && track.timeS(i) < period.toS(); i++) {
        int rank = track.onPath(i) ? period.uavs().indexOf(track.ruleNumber(i)) : -1;
        if (rank >= 0) {
          double excessM = period.segments().get(rank).excessM(track.positionM(i));
          worstM = Math.max(requireNonNullElse(worstM, 0.0), excessM);
        }
      }
    }
    return worstM;
  }
}
