package dpss.ground.report.page;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.log.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks the ticks of a track that a picture needs. It keeps every turn and every break. */
final class TrackRuns {
  /** With the turns, this keeps a report to a few megabytes however long the flight. */
  private static final int POINTS_IN_ALL = 100_000;

  private static final double LEAST_STEP_S = 1;

  private TrackRuns() {}

  /** The time between the points that are kept on a straight leg. */
  static double stepS(Recording recording) {
    long ticks = recording.uavs().stream().mapToLong(uav -> uav.track().size()).sum();
    return Math.max(LEAST_STEP_S, ticks * recording.mission().fleet().tickS() / POINTS_IN_ALL);
  }

  /**
   * An unbroken part of a track, in one stage of the flight.
   *
   * @param points each is time, east, north and altitude and, on the perimeter, the position along
   *     it and the direction
   */
  record Run(Stage stage, List<double[]> points) {}

  static List<Run> runs(Track track, GeoPoint origin, double stepS) {
    List<Run> runs = new ArrayList<>();
    double keptS = 0;
    for (int i = 0; i < track.size(); i++) {
      boolean first = i == 0 || breaksAfter(track, i - 1);
      if (first && track.hasFix(i)) {
        runs.add(new Run(track.stage(i), new ArrayList<>()));
      }
      boolean needed = first || breaksAfter(track, i) || track.turns(i) || reverses(track, i);
      if (track.hasFix(i) && (needed || track.timeS(i) - keptS >= stepS - 1e-6)) {
        runs.get(runs.size() - 1).points().add(point(track, i, origin));
        keptS = track.timeS(i);
      }
    }
    return runs;
  }

  private static boolean breaksAfter(Track track, int i) {
    return i + 1 == track.size()
        || track.timeS(i + 1) - track.timeS(i) > Track.MAX_STEP_S
        || track.hasFix(i + 1) != track.hasFix(i)
        || track.stage(i + 1) != track.stage(i)
        || track.onPath(i + 1) != track.onPath(i);
  }

  /** The tip of a turn, which a real vehicle reaches some time after the decision. */
  private static boolean reverses(Track track, int i) {
    return (track.velocityMps(i) > 0) != (track.velocityMps(i - 1) > 0);
  }

  private static double[] point(Track track, int i, GeoPoint origin) {
    Offset offset = origin.offsetTo(track.place(i));
    double[] all =
        PagePlane.rounded(
            track.timeS(i),
            offset.eastM(),
            offset.northM(),
            track.altitudeM(i),
            track.positionM(i),
            track.direction(i));
    return track.onPath(i) ? all : Arrays.copyOf(all, 4);
  }
}
