package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.evidence.Timeline;
import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.control.Peer;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.mission.Simulation;
import dpss.onboard.support.text.Text;

/**
 * Holds each leg against the other UAVs' tracks and against the clock. Together with {@link
 * TurnCheck} it checks what the exact engine would, but one meeting at a time, so its tolerance
 * does not grow with the run.
 */
final class RendezvousCheck {
  private static final String NAME = "rendezvous";

  /** A sensor that flickers, or a beacon that is lost, has this long to show a neighbour. */
  private static final double WINDOW_S = 1.5;

  /** If more readings or beacons than this are lost, that window is not enough. */
  private static final double MAX_LOST_SHARE = 0.3;

  /** The others' tracks are looked at this often while one of them is near. */
  private static final double LOOK_EVERY_S = 0.5;

  /** They are looked at this often even if all are far, since a UAV may join anywhere. */
  private static final double LONGEST_UNLOOKED_S = 5;

  private final Recording recording;
  private final PatrolPlan plan;
  private final Timeline timeline;
  private final Tolerances tolerances;
  private final double slackM;
  private final Handovers handovers;
  private final Findings sensing = new Findings();
  private final Findings pace = new Findings();

  private int legs;

  private RendezvousCheck(Evidence evidence) {
    recording = evidence.places();
    timeline = evidence.timeline();
    plan = recording.plan();
    tolerances = Tolerances.of(plan);
    handovers = new Handovers(evidence.flown());
    slackM = tolerances.sensingM(recording.clocks().uncertaintyS());
  }

  /** The tracks are comparable if every log is there, and on one clock. */
  static Check of(Evidence evidence, boolean tracksComparable) {
    RendezvousCheck check = new RendezvousCheck(evidence);
    Recording recording = evidence.places();
    recording.uavs().stream()
        .filter(uav -> !uav.coarse())
        .forEach(uav -> check.judge(uav.track(), tracksComparable));
    if (!check.pace.isEmpty()) {
      return check.pace.check(NAME, "");
    }
    if (check.legs == 0) {
      return Outcomes.skipped(NAME, "No whole leg was flown without a fault at work.");
    }
    String paced =
        Text.format("All %,d legs took the time that their length calls for", check.legs);
    if (!tracksComparable) {
      return Outcomes.inconclusive(NAME, paced + ", but meetings need every log, on one clock.");
    }
    Simulation.Noise noise = recording.mission().simulation().noise();
    if (garblesMeetings(noise) && recording.plan().setting() == Setting.SIMULATION) {
      return Outcomes.pass(
          NAME,
          Text.format(
              "%s; the sensor errors that the mission asks for touched %,d.",
              paced, check.sensing.count()));
    }
    return check.sensing.check(
        NAME, paced + ", and each meeting was sensed when the other's track was there.");
  }

  private static boolean garblesMeetings(Simulation.Noise noise) {
    return noise.missedMeetings() > 0
        || noise.falseDetectionsPerH() > 0
        || Math.max(noise.missedDetections(), noise.messageLoss()) > MAX_LOST_SHARE;
  }

  private void judge(Track track, boolean tracksComparable) {
    int start = -1;
    for (int i = 0; i < track.size(); i++) {
      if (!track.onPath(i) || !track.follows(i) || track.paused(i) || stalled(track, i)) {
        start = -1;
      } else if (track.turns(i)) {
        if (start >= 0) {
          judgeLeg(track, start, i, tracksComparable);
        }
        start = i;
      }
    }
  }

  private void judgeLeg(Track track, int start, int end, boolean tracksComparable) {
    if (timeline.calm(track.timeS(start) - WINDOW_S, track.timeS(end) + WINDOW_S)) {
      legs++;
      checkPace(track, start, end);
      if (tracksComparable) {
        checkSensing(track, start, end);
      }
    }
  }

  private boolean stalled(Track track, int i) {
    return track.timeS(i) - track.timeS(i - 1)
        > (1 + Tolerances.GRACE_TICKS) * plan.mission().fleet().tickS();
  }

  private void checkPace(Track track, int start, int end) {
    double fromM = track.positionM(start);
    double toM = track.positionM(end);
    Span leg = new Span(Math.min(fromM, toM), Math.max(fromM, toM));
    double tookS = track.timeS(end) - track.timeS(start);
    Interval dueS = tolerances.legS(leg, recording.clocks().uncertaintyS());
    if (!dueS.contains(tookS)) {
      pace.add(
          track.moment(end),
          Text.format(
              "ended a leg of %.0f m after %.1f s, for which the mission's vehicles need %.1f to %.1f s",
              leg.lengthM(), tookS, dueS.fromS(), dueS.toS()));
    }
  }

  /** The first tick at which a neighbour was sensed, or should have been, decides the leg. */
  private void checkSensing(Track track, int start, int end) {
    int heading = track.direction(start);
    double surelyM = plan.mission().proximity().rangeM() - slackM;
    double heldM =
        plan.mission().proximity().usesBeacons() ? 2 * plan.fastestMps() * Peer.FRESH_S : 0;

    double dueS = Double.POSITIVE_INFINITY;
    int nextLook = start + 1;
    for (int i = start + 1; i <= end; i++) {
      boolean trusted = plan.trustsPin(track.positionM(i), heading);
      if (track.peer(i, heading) || (track.pin(i, heading) && trusted)) {
        if (nearestM(track, i, heading, true) > plan.reachM() + slackM + heldM) {
          sensing.add(track.moment(i), "sensed a neighbour where no track has one");
        }
        return;
      }
      if (!trusted && !plan.mission().proximity().usesBeacons()) {
        dueS = Double.POSITIVE_INFINITY;
      } else if (track.timeS(i) > dueS) {
        sensing.add(track.moment(i), "had passed within range of a neighbour without sensing it");
        return;
      } else if (i >= nextLook) {
        double spareM = nearestM(track, i, heading, false) - surelyM;
        if (spareM < 0) {
          dueS = Math.min(dueS, track.timeS(i) + WINDOW_S);
        }
        nextLook = i + ticksToClose(spareM);
      }
    }
  }

  /** How long two UAVs need at least to come {@code gapM} nearer; half a second if that is less. */
  private int ticksToClose(double gapM) {
    double closingS = (gapM - slackM) / (2 * plan.fastestMps());
    // The gap is NaN if it is not known, and infinite with nobody on that side.
    double waitS = closingS > LOOK_EVERY_S ? Math.min(closingS, LONGEST_UNLOOKED_S) : LOOK_EVERY_S;
    return (int) Math.max(1, plan.mission().fleet().ticks(waitS));
  }

  /**
   * How far the nearest UAV on that side is: along the path, or else {@code straight}, as a sensor
   * reaches across a seam or a fold. NaN if one of them is in the air but not on the path, as it
   * may then be sensed anywhere.
   */
  private double nearestM(Track track, int i, int heading, boolean straight) {
    double timeS = track.timeS(i);
    double recentS = 2 * plan.mission().fleet().tickS();
    double nearestM = Double.POSITIVE_INFINITY;
    for (UavRecording uav : recording.uavs()) {
      Track other = uav.track();
      if (heading * (other.uav() - track.uav()) <= 0) {
        continue;
      }
      int at = other.indexAt(timeS);
      boolean recent = at >= 0 && timeS - other.timeS(at) < recentS;
      if (recent && other.onPath(at) && !handovers.underWay(other.uav(), timeS)) {
        nearestM = Math.min(nearestM, apartM(track.positionM(i), other.positionM(at), straight));
      } else if (recent || timeline.at(timeS).uavs().contains(other.uav())) {
        return Double.NaN;
      }
    }
    return nearestM;
  }

  private double apartM(double oneM, double otherM, boolean straight) {
    Perimeter path = plan.mission().perimeter();
    return straight
        ? path.inSpaceAt(oneM).distanceM(path.inSpaceAt(otherM))
        : Math.abs(otherM - oneM);
  }
}
