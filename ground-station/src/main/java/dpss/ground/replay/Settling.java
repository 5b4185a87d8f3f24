package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.patrol.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the fleet fared in one era.
 *
 * @param lastOutside the last time that a UAV was outside its segment; null if none ever was
 * @param settledS null unless the fleet was then seen to stay settled for long enough
 * @param limitS how long it may take from the start of the era
 */
record Settling(
    FleetPeriod era,
    Tolerances tolerances,
    @Nullable Moment lastOutside,
    @Nullable Double consensusS,
    @Nullable Double settledS,
    double limitS) {

  static Settling of(Recording recording, FleetPeriod era, boolean orderly, Coverage coverage) {
    Tolerances tolerances = era.tolerances(recording.plan());
    List<Span> segments = era.segments(recording.mission());
    double limitS = tolerances.convergenceLimitS(orderly);
    if (segments.isEmpty()) {
      double coveredS = coverage.coveredAtS(era.stretch(), era.fromS());
      return new Settling(
          era, tolerances, null, null, coveredS < era.toS() ? coveredS : null, limitS);
    }
    Moment outside = null;
    for (UavRecording uav : recording.uavs()) {
      int rank = era.uavs().indexOf(uav.uav());
      Moment own = rank < 0 ? null : lastOutside(uav.track(), era, segments.get(rank), tolerances);
      if (own != null && (outside == null || own.timeS() > outside.timeS())) {
        outside = own;
      }
    }
    boolean learns = recording.mission().fleet().algorithm() == Fleet.Algorithm.B;
    Double consensusS = learns ? consensusS(recording, era) : null;
    double insideS = outside == null ? era.fromS() : outside.timeS();
    boolean told =
        era.toS() - insideS >= tolerances.timeToTellS() && (!learns || consensusS != null);
    return new Settling(era, tolerances, outside, consensusS, told ? insideS : null, limitS);
  }

  /** From when waits are held to their limit; a UAV with a wrong estimate may still turn early. */
  @Nullable Double steadyS() {
    return settledS == null || consensusS == null
        ? settledS
        : Double.valueOf(Math.max(settledS, consensusS));
  }

  private static @Nullable Moment lastOutside(
      Track track, FleetPeriod era, Span segment, Tolerances tolerances) {
    // The tick at the very end of an era already belongs to the next.
    for (int i = track.indexAt(era.toS() - 1e-6); i >= 0 && track.timeS(i) >= era.fromS(); i--) {
      if (track.onPath(i) && segment.excessM(track.positionM(i)) > tolerances.marginM()) {
        return Moment.of(track, i);
      }
    }
    return null;
  }

  private static @Nullable Double consensusS(Recording recording, FleetPeriod era) {
    double consensusS = era.fromS();
    for (UavRecording uav : recording.uavs()) {
      int rank = era.uavs().indexOf(uav.uav());
      if (rank < 0) {
        continue;
      }
      Estimate truth = Estimate.of(era.stretch(), rank, era.uavs().size());
      Double rightSinceS = null;
      for (Timed<Estimate> belief : uav.beliefs()) {
        if (belief.timeS() < era.toS()) {
          boolean right = agree(belief.value(), truth, recording.plan().reachM());
          rightSinceS = right ? requireNonNullElse(rightSinceS, belief.timeS()) : null;
        }
      }
      if (rightSinceS == null) {
        return null;
      }
      consensusS = Math.max(consensusS, rightSinceS);
    }
    return consensusS;
  }

  /** An end that was learnt from a marker is as far off as the marker is sensed. */
  private static boolean agree(Estimate one, Estimate other, double toleranceM) {
    return one.leftCount() == other.leftCount()
        && one.rightCount() == other.rightCount()
        && Math.abs(one.leftEndM() - other.leftEndM()) <= toleranceM
        && Math.abs(one.rightEndM() - other.rightEndM()) <= toleranceM;
  }
}
