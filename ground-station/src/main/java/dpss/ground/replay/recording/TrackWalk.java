package dpss.ground.replay.recording;

import java.util.Arrays;

/** Walks through all tracks of a recording together, in order of time. */
public final class TrackWalk {
  private final Track[] tracks;
  private final double tickS;
  private final int[] indexes;

  /** For each track, the times of its latest tick and of the one after. */
  private final double[] latestS;

  private final double[] comingS;
  private double timeS = Double.NEGATIVE_INFINITY;

  public TrackWalk(Recording recording) {
    tracks = recording.uavs().stream().map(UavRecording::track).toArray(Track[]::new);
    tickS = recording.mission().fleet().tickS();
    indexes = new int[tracks.length];
    latestS = new double[tracks.length];
    comingS = Arrays.stream(tracks).mapToDouble(track -> timeOf(track, 0)).toArray();
    Arrays.fill(indexes, -1);
    Arrays.fill(latestS, Double.NEGATIVE_INFINITY);
  }

  /** Moves on by about a tick, or over a time without any; false at the end. */
  public boolean advance() {
    double nextS = Double.POSITIVE_INFINITY;
    for (double candidateS : comingS) {
      nextS = Math.min(nextS, candidateS);
    }
    if (Double.isInfinite(nextS)) {
      return false;
    }
    timeS = Math.max(nextS, timeS + 0.9 * tickS);
    for (int slot = 0; slot < tracks.length; slot++) {
      while (comingS[slot] <= timeS) {
        indexes[slot]++;
        latestS[slot] = comingS[slot];
        comingS[slot] = timeOf(tracks[slot], indexes[slot] + 1);
      }
    }
    return true;
  }

  private static double timeOf(Track track, int i) {
    return i < track.size() ? track.timeS(i) : Double.POSITIVE_INFINITY;
  }

  public double timeS() {
    return timeS;
  }

  public int slots() {
    return tracks.length;
  }

  public Track track(int slot) {
    return tracks[slot];
  }

  /** The latest tick of a track, or -1 if it has none that is recent. */
  public int index(int slot) {
    return timeS - latestS[slot] < 2 * tickS ? indexes[slot] : -1;
  }
}
