package dpss.ground.replay.evidence;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.patrol.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the fleet fared in one period.
 *
 * @param lastOutside the last time that a UAV was outside its segment; null if none ever was
 * @param settledS null unless the fleet was then seen to stay settled for long enough
 * @param limitS how long it may take from the start of the period
 * @param steadyFromS from when its waits are held to the limit for a settled fleet
 * @param endsSteady whether the limit for a settled fleet is known to apply at its end
 */
public record Settling(
    FleetPeriod period,
    Tolerances tolerances,
    @Nullable Moment lastOutside,
    @Nullable Double consensusS,
    @Nullable Double settledS,
    double limitS,
    double steadyFromS,
    boolean endsSteady) {

  /** {@code before} is null for the first period. Only that one can start {@code inOrder}. */
  static Settling of(
      Recording recording,
      FleetPeriod period,
      @Nullable Settling before,
      boolean inOrder,
      Coverage coverage) {
    Mission mission = recording.mission();
    Tolerances tolerances = period.tolerances(recording.plan());
    double limitS = tolerances.convergenceLimitS(inOrder);
    boolean underB = mission.fleet().algorithm() == Fleet.Algorithm.B;
    boolean hasSegments = !period.segments(mission).isEmpty();
    Moment outside = hasSegments ? lastOutside(recording, period, tolerances) : null;
    Double consensusS = underB && hasSegments ? consensusS(recording, period) : null;
    double insideS = outside == null ? period.fromS() : outside.timeS();
    boolean seenLongEnough =
        period.toS() - insideS >= tolerances.timeToTellS() && (!underB || consensusS != null);
    Double settledS = hasSegments ? onlyIf(seenLongEnough, insideS) : gapCoveredS(period, coverage);
    double steadyS = steadyFromS(mission, period, before, insideS, consensusS, limitS);
    boolean undisturbed = outside == null && before != null && before.endsSteady;
    boolean endsSteady =
        period.canConverge(mission) ? seenLongEnough || undisturbed : steadyS < period.toS();
    return new Settling(
        period, tolerances, outside, consensusS, settledS, limitS, steadyS, endsSteady);
  }

  private static @Nullable Double gapCoveredS(FleetPeriod period, Coverage coverage) {
    double coveredS = coverage.coveredAtS(period.stretch(), period.fromS());
    return onlyIf(coveredS < period.toS(), coveredS);
  }

  private static @Nullable Double onlyIf(boolean seen, double timeS) {
    return seen ? timeS : null;
  }

  /** A fleet that cannot converge is held to the settled limit once its time to converge is up. */
  private static double steadyFromS(
      Mission mission,
      FleetPeriod period,
      @Nullable Settling before,
      double insideS,
      @Nullable Double consensusS,
      double limitS) {
    boolean underB = mission.fleet().algorithm() == Fleet.Algorithm.B;
    if (period.canConverge(mission)) {
      return underB ? Math.max(insideS, requireNonNullElse(consensusS, period.toS())) : insideS;
    }
    boolean atOnce = !underB && before != null && before.endsSteady && onlyWorse(before, period);
    return atOnce || period.uavs().isEmpty()
        ? period.fromS()
        : Math.min(period.toS(), period.fromS() + limitS);
  }

  /** A fleet needs no time to do without a UAV, but it does to take one back in. */
  private static boolean onlyWorse(Settling before, FleetPeriod period) {
    return before.period.uavs().containsAll(period.uavs())
        && period.faults().containsAll(before.period.faults());
  }

  /** Whether every UAV has a segment in this period, and nothing keeps it from it. */
  public boolean canConverge() {
    return period.canConverge(tolerances.plan().mission());
  }

  /** From when the revisit figures count; a UAV with a wrong estimate may still turn early. */
  public @Nullable Double steadyS() {
    return settledS == null || consensusS == null
        ? settledS
        : Double.valueOf(Math.max(settledS, consensusS));
  }

  private static @Nullable Moment lastOutside(
      Recording recording, FleetPeriod period, Tolerances tolerances) {
    List<Span> segments = period.segments(recording.mission());
    Moment outside = null;
    for (UavRecording uav : recording.uavs()) {
      int rank = period.uavs().indexOf(uav.uav());
      Moment own =
          rank < 0 ? null : lastOutside(uav.track(), period, segments.get(rank), tolerances);
      if (own != null && (outside == null || own.timeS() > outside.timeS())) {
        outside = own;
      }
    }
    return outside;
  }

  /** The last moment of {@code period} at which a track was outside {@code segment}, if any. */
  static @Nullable Moment lastOutside(
      Track track, FleetPeriod period, Span segment, Tolerances tolerances) {
    // The tick at the very end of a period already belongs to the next.
    for (int i = track.indexAt(period.toS() - 1e-6);
        i >= 0 && track.timeS(i) >= period.fromS();
        i--) {
      if (track.onPath(i) && segment.excessM(track.positionM(i)) > tolerances.marginM()) {
        return track.moment(i);
      }
    }
    return null;
  }

  private static @Nullable Double consensusS(Recording recording, FleetPeriod period) {
    double consensusS = period.fromS();
    for (UavRecording uav : recording.uavs()) {
      int rank = period.uavs().indexOf(uav.uav());
      if (rank < 0) {
        continue;
      }
      Estimate truth = Estimate.of(period.stretch(), rank, period.uavs().size());
      Double rightSinceS = null;
      for (Timed<Estimate> belief : uav.beliefs()) {
        if (belief.timeS() < period.toS()) {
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
