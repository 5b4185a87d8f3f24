package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Holds each command to the mission's speed. Anything else needs a cause in that UAV's inputs, and
 * on a bench the cause must be one of the bench's faults.
 */
final class MotionCheck {
  private static final String NAME = "motion";

  private final Recording recording;
  private final double speedMps;
  private final Findings findings = new Findings();
  private long ticks;

  private MotionCheck(Recording recording) {
    this.recording = recording;
    speedMps = recording.mission().fleet().speedMps();
  }

  static Check of(Recording recording) {
    MotionCheck check = new MotionCheck(recording);
    for (UavRecording uav : recording.uavs()) {
      if (!uav.coarse()) {
        check.judge(uav.track());
      }
    }
    if (check.ticks == 0 && check.findings.isEmpty()) {
      return Outcomes.inconclusive(NAME, "No UAV's own log holds a patrol.");
    }
    return check.findings.check(
        NAME,
        Text.format(
            "All %,d commands were the mission's speed, or a stop without a position.",
            check.ticks));
  }

  private void judge(Track track) {
    int lastChange = -Tolerances.GRACE_TICKS;
    boolean wasWrong = false;
    boolean wasBlind = false;
    for (int i = 0; i < track.size(); i++) {
      boolean patrolling = track.patrolling(i);
      boolean blind = patrolling && Double.isNaN(track.positionM(i));
      lastChange = i > 0 && blind != wasBlind ? i : lastChange;
      wasBlind = blind;
      String wrong = patrolling && !blind ? null : falseExcuse(track, i);
      if (wrong == null && patrolling) {
        ticks++;
        wrong = wrongCommand(track, i, blind, i - lastChange < Tolerances.GRACE_TICKS);
      }
      if (wrong != null && !wasWrong) {
        findings.add(track.moment(i), wrong);
      }
      wasWrong = wrong != null;
    }
  }

  /** A controller that is {@code reacting} to a lost or regained position may hold or fly. */
  private @Nullable String wrongCommand(Track track, int i, boolean blind, boolean reacting) {
    double forwardMps = track.direction(i) * track.commandedMps(i);
    boolean flies = Math.abs(forwardMps - speedMps) <= Tolerances.SPEED_SHARE * speedMps;
    boolean holds = forwardMps == 0;
    if (blind && track.turns(i) && track.follows(i)) {
      return "turned without knowing where it was";
    }
    if ((flies && (reacting || !blind)) || (holds && (reacting || blind))) {
      return null;
    }
    if (blind) {
      return "flew on without knowing where it was";
    }
    if (holds) {
      return "stopped with no cause in its inputs";
    }
    return forwardMps < 0
        ? Text.format("commanded %.2f m/s against its own direction", -forwardMps)
        : Text.format(
            "commanded %.2f m/s, where the mission's speed is %s m/s",
            forwardMps, Text.plain(speedMps));
  }

  /**
   * What is wrong if a log shows no position, or a low battery, that the bench did not cause. An
   * outside program may write its own log, and could make up such an excuse.
   */
  private @Nullable String falseExcuse(Track track, int i) {
    if (recording.plan().setting() != Setting.SIMULATION) {
      return null;
    }
    if (track.patrolling(i)) {
      return caused(Fault.Kind.POSITION_LOST, track, i)
          ? null
          : "logged no position, although the bench gave it one";
    }
    return caused(Fault.Kind.LOW_BATTERY, track, i)
        ? null
        : "left the patrol, although the bench gave it no cause";
  }

  private boolean caused(Fault.Kind kind, Track track, int i) {
    double tickS = recording.mission().fleet().tickS();
    for (Fault fault : recording.faults()) {
      boolean atWork =
          fault.atS() - tickS <= track.timeS(i) && track.timeS(i) <= fault.untilS() + tickS;
      if (atWork && fault.kind() == kind && fault.uav() == track.uav()) {
        return true;
      }
    }
    return false;
  }
}
