package dpss.ground.replay.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A time for which one aircraft held one place in the rule, without leaving the patrol.
 *
 * @param first its first tick there, and {@code last} its last
 */
public record Duty(int ruleNumber, Track track, int first, int last) {
  /** Of all aircraft, in the order in which they began. */
  public static List<Duty> of(Recording recording) {
    List<Duty> duties = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      Track track = uav.track();
      int first = 0;
      for (int i = 0; i < track.size(); i++) {
        first = i > 0 && sameDuty(track, i - 1) ? first : i;
        if (track.patrolling(i) && (i + 1 == track.size() || !sameDuty(track, i))) {
          duties.add(new Duty(track.ruleNumber(i), track, first, i));
        }
      }
    }
    duties.sort(Comparator.comparingDouble(Duty::fromS));
    return duties;
  }

  private static boolean sameDuty(Track track, int i) {
    return track.patrolling(i)
        && track.patrolling(i + 1)
        && track.ruleNumber(i) == track.ruleNumber(i + 1)
        && track.timeS(i + 1) - track.timeS(i) <= Track.MAX_STEP_S;
  }

  public int aircraft() {
    return track.uav();
  }

  public double fromS() {
    return track.timeS(first);
  }

  public double toS() {
    return track.timeS(last);
  }
}
