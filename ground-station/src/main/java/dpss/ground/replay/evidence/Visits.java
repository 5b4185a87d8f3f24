package dpss.ground.replay.evidence;

import dpss.ground.replay.Tolerances;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.TrackWalk;
import dpss.onboard.geo.GeoPoint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Enters visits into a {@link Coverage}. A UAV on patrol visits by its own position along the
 * perimeter. In a whole flight any other aircraft in the air visits what it passes over.
 */
final class Visits {
  private final Coverage coverage;
  private final double footprintM;

  /** How far a UAV must have measured itself past a point before it has surely been there. */
  private final double doubtM;

  private final @Nullable PathIndex index;
  private final int[] lastTick;

  /** For each UAV, a position that it has surely passed. It trails the measured one. */
  private final double[] surelyM;

  private Visits(Recording recording, Coverage coverage, @Nullable PathIndex index) {
    this.coverage = coverage;
    this.index = index;
    double countedM = Tolerances.of(recording.plan()).countedFootprintM();
    footprintM = Math.max(0, countedM);
    doubtM = Math.max(0, -countedM);
    lastTick = new int[recording.uavs().size()];
    surelyM = new double[lastTick.length];
    Arrays.fill(lastTick, -1);
  }

  /** Without an {@code index}, only UAVs on patrol count. */
  static void enter(
      Recording recording, Coverage coverage, @Nullable PathIndex index, double endS) {
    Visits visits = new Visits(recording, coverage, index);
    TrackWalk walk = new TrackWalk(recording);
    while (walk.advance() && walk.timeS() <= endS) {
      for (int slot = 0; slot < walk.slots(); slot++) {
        if (walk.index(slot) > visits.lastTick[slot]) {
          visits.fly(slot, walk.track(slot), walk.index(slot));
        }
      }
    }
    coverage.close(endS);
  }

  private void fly(int slot, Track track, int to) {
    int from = lastTick[slot];
    lastTick[slot] = to;
    boolean recent = from >= 0 && track.timeS(to) - track.timeS(from) <= Track.MAX_STEP_S;
    if (follows(track, to)) {
      patrol(slot, track, to, recent && follows(track, from));
    } else if (index != null && track.airborne(to) && track.hasFix(to)) {
      GeoPoint here = track.place(to);
      GeoPoint before = recent && track.hasFix(from) ? track.place(from) : here;
      double timeS = track.timeS(to);
      index.forEachNear(before, here, footprintM, point -> coverage.visit(point, timeS));
    }
  }

  /** One that gives way may have stepped aside, although it is still on patrol. */
  private static boolean follows(Track track, int i) {
    return track.onPath(i) && !track.paused(i);
  }

  private void patrol(int slot, Track track, int to, boolean bridged) {
    double measuredM = track.positionM(to);
    double beforeM = bridged ? surelyM[slot] : measuredM;
    double hereM = Math.max(measuredM - doubtM, Math.min(measuredM + doubtM, beforeM));
    surelyM[slot] = hereM;
    coverage.visit(
        Math.min(beforeM, hereM) - footprintM,
        Math.max(beforeM, hereM) + footprintM,
        track.timeS(to));
  }
}
