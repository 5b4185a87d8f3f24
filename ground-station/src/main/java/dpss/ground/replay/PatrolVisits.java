package dpss.ground.replay;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.onboard.mission.Mission;
import java.util.Arrays;

/** The visits of UAVs on patrol, by their own positions along the perimeter. */
final class PatrolVisits {
  private final Coverage coverage;
  private final double footprintM;

  /** How far a UAV must have measured itself past a point before it has surely been there. */
  private final double doubtM;

  private final int[] lastTick;

  /** For each UAV, a position that it has surely passed. It trails the measured one. */
  private final double[] surelyM;

  private PatrolVisits(Recording recording) {
    Mission mission = recording.mission();
    double countedM = Tolerances.of(recording.plan()).countedFootprintM();
    coverage = new Coverage(mission.perimeter().lengthM(), mission.fleet().footprintM(), 0);
    footprintM = Math.max(0, countedM);
    doubtM = Math.max(0, -countedM);
    lastTick = new int[recording.uavs().size()];
    surelyM = new double[lastTick.length];
    Arrays.fill(lastTick, -1);
  }

  static Coverage of(Recording recording, double endS) {
    PatrolVisits visits = new PatrolVisits(recording);
    TrackWalk walk = new TrackWalk(recording);
    while (walk.advance() && walk.timeS() <= endS) {
      for (int slot = 0; slot < walk.slots(); slot++) {
        if (walk.index(slot) > visits.lastTick[slot]) {
          visits.fly(slot, walk.track(slot), walk.index(slot));
        }
      }
    }
    visits.coverage.close(endS);
    return visits.coverage;
  }

  private void fly(int slot, Track track, int to) {
    int from = lastTick[slot];
    lastTick[slot] = to;
    if (!track.onPath(to)) {
      return;
    }
    boolean bridged =
        from >= 0 && track.onPath(from) && track.timeS(to) - track.timeS(from) <= Track.MAX_STEP_S;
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
