package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import java.util.Arrays;
import java.util.List;

/** Walks through all tracks of a recording together, in order of time. */
final class TrackWalk {
  private final List<UavRecording> uavs;
  private final double tickS;
  private final int[] indexes;
  private double timeS = Double.NEGATIVE_INFINITY;

  TrackWalk(Recording recording) {
    uavs = recording.uavs();
    tickS = recording.mission().fleet().tickS();
    indexes = new int[uavs.size()];
    Arrays.fill(indexes, -1);
  }

  /** Moves on by about a tick, or over a time without any; false at the end. */
  boolean advance() {
    double nextS = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < indexes.length; slot++) {
      Track track = track(slot);
      if (indexes[slot] + 1 < track.size()) {
        nextS = Math.min(nextS, track.timeS(indexes[slot] + 1));
      }
    }
    timeS = Math.max(nextS, timeS + 0.9 * tickS);
    for (int slot = 0; slot < indexes.length; slot++) {
      Track track = track(slot);
      while (indexes[slot] + 1 < track.size() && track.timeS(indexes[slot] + 1) <= timeS) {
        indexes[slot]++;
      }
    }
    return Double.isFinite(nextS);
  }

  double timeS() {
    return timeS;
  }

  int slots() {
    return indexes.length;
  }

  Track track(int slot) {
    return uavs.get(slot).track();
  }

  /** The latest tick of a track, or -1 if it has none that is recent. */
  int index(int slot) {
    int index = indexes[slot];
    return index >= 0 && timeS - track(slot).timeS(index) < 2 * tickS ? index : -1;
  }
}
