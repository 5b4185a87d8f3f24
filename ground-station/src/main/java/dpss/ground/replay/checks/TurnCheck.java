package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.evidence.Timeline;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.support.text.Text;
import java.util.List;

/**
 * Holds each turn, and each turn that did not come, against what that UAV sensed. It shares no code
 * with the onboard rule and allows for other ways of braking, so it judges any controller.
 */
final class TurnCheck {
  private static final String NAME = "turns";

  /** UAVs hear of a moved end at slightly different times. */
  private static final double CHANGE_S = 2;

  private final PatrolPlan plan;
  private final Timeline timeline;
  private final double toleranceM;
  private final Findings findings = new Findings();
  private int turns;

  private TurnCheck(PatrolPlan plan, Timeline timeline) {
    this.plan = plan;
    this.timeline = timeline;
    toleranceM = Tolerances.of(plan).turnM();
  }

  static Check of(Recording recording, Timeline timeline) {
    TurnCheck check = new TurnCheck(recording.plan(), timeline);
    List<UavRecording> judged = recording.uavs().stream().filter(uav -> !uav.coarse()).toList();
    judged.forEach(check::judge);
    if (check.turns == 0 && check.findings.isEmpty()) {
      return Outcomes.inconclusive(NAME, "No UAV's own log holds a turn.");
    }
    return check.findings.check(
        NAME,
        Text.format(
            "All %,d turns follow the rule: none came more than %.1f m early or %.1f m late.",
            check.turns, check.toleranceM, check.toleranceM + recording.plan().brakingM()));
  }

  private void judge(UavRecording uav) {
    Track track = uav.track();
    Leg leg = new Leg(false);
    for (int i = 0; i < track.size(); i++) {
      if (!track.follows(i) || !track.patrolling(i - 1)) {
        // A simulated run begins with nobody met; after any other break that is not known.
        leg = new Leg(i > 0 || track.timeS(i) != 0 || plan.setting() == Setting.FLIGHT);
      }
      if (!track.onPath(i)) {
        continue;
      }
      boolean turned = track.turns(i) && track.follows(i);
      int heading = turned ? -track.direction(i) : track.direction(i);
      leg.sense(track, i, heading);
      if (turned) {
        turns++;
        requireCause(uav, i, heading, leg);
        leg = new Leg(false);
      } else {
        requireTurnIfDue(uav, i, heading, leg);
      }
    }
  }

  /** A turn needs an end, or a boundary and a meeting. */
  private void requireCause(UavRecording uav, int i, int heading, Leg leg) {
    Track track = uav.track();
    double timeS = track.timeS(i);
    double turningM = plan.turningPointM(track.positionM(i), track.velocityMps(i));
    boolean atEnd =
        track.endpointPin(i)
            || heading * (turningM - endM(timeS - CHANGE_S, heading)) >= -toleranceM
            || heading * (turningM - endM(timeS + CHANGE_S, heading)) >= -toleranceM;
    if (atEnd) {
      return;
    }
    double shortM = heading * (boundaryM(uav, timeS, heading) - turningM);
    if (!leg.mayHaveMet) {
      findings.add(track.moment(i), "turned without having met a neighbour or reached an end");
    } else if (shortM > toleranceM) {
      findings.add(track.moment(i), Text.format("turned %.1f m short of its boundary", shortM));
    }
  }

  /**
   * A UAV past an end, or past its boundary after a meeting, must turn within its ticks of grace.
   */
  private void requireTurnIfDue(UavRecording uav, int i, int heading, Leg leg) {
    Track track = uav.track();
    double timeS = track.timeS(i);
    double positionM = track.positionM(i);
    double turningM = plan.turningPointM(positionM, track.velocityMps(i));
    // One that has only just turned is still moving the other way, and has not got this far yet.
    double reachedM = heading > 0 ? Math.min(positionM, turningM) : Math.max(positionM, turningM);
    boolean pastEnd =
        heading * (reachedM - endM(timeS - CHANGE_S, heading)) > toleranceM
            && heading * (reachedM - endM(timeS + CHANGE_S, heading)) > toleranceM;
    boolean pastBoundary =
        leg.hasMet && heading * (reachedM - boundaryM(uav, timeS, heading)) > toleranceM;
    boolean endBehind = heading * (turningM - endM(timeS, -heading)) <= toleranceM;
    leg.overdueTicks = pastEnd || (pastBoundary && !endBehind) ? leg.overdueTicks + 1 : 0;
    if (leg.overdueTicks == Tolerances.GRACE_TICKS + 1) {
      findings.add(
          track.moment(i),
          pastEnd
              ? "flew on past the end of the perimeter"
              : "flew on past its boundary although it had met its neighbour");
    }
  }

  private double endM(double timeS, int heading) {
    return timeline.at(timeS).stretch().endM(heading);
  }

  /**
   * NaN if a UAV logs no estimate under Algorithm B. Every comparison with that is false, so it is
   * not judged.
   */
  private double boundaryM(UavRecording uav, double timeS, int heading) {
    if (plan.mission().fleet().algorithm() == Fleet.Algorithm.A) {
      return plan.mission().segment(uav.uav()).endM(heading);
    }
    Estimate belief = uav.beliefAt(timeS);
    return belief == null ? Double.NaN : belief.segment().endM(heading);
  }

  /** What a UAV has sensed since its last turn. */
  private final class Leg {
    /** Enough to excuse a turn. After a gap in the log, anything may have been sensed. */
    private boolean mayHaveMet;

    /** Enough to demand one. */
    private boolean hasMet;

    private int overdueTicks;

    Leg(boolean afterGap) {
      mayHaveMet = afterGap;
    }

    void sense(Track track, int i, int heading) {
      boolean pin = track.pin(i, heading);
      boolean peer = track.peer(i, heading);
      boolean pinSuffices = plan.mission().fleet().algorithm() == Fleet.Algorithm.A;
      mayHaveMet |= pin || peer;
      hasMet |= peer || (pin && pinSuffices && plan.trustsPin(track.positionM(i), heading));
    }
  }
}
