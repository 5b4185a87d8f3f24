package dpss.ground.replay;

import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.ground.replay.recording.Track;
import dpss.ground.replay.recording.UavRecording;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.log.Header;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;

/** What the logs say of themselves: are they whole, do they replay, did the loops keep time. */
final class LogChecks {
  private static final double MAX_LATE_SHARE = 0.01;

  /** The first ticks of a JVM are slow, and would be too large a share of a short run. */
  private static final int WARM_UP_TICKS = 10;

  private LogChecks() {}

  static Check decisions(Recording recording) {
    String name = "decisions";
    Findings findings = new Findings();
    long ticks = 0;
    List<String> others = new ArrayList<>();
    for (UavRecording uav : recording.uavs()) {
      ticks += uav.decisions().ticks();
      Timed<String> difference = uav.decisions().firstDifference();
      if (difference != null) {
        findings.add(new Moment(uav.uav(), difference.timeS(), null), difference.value());
      }
      uav.headers().stream()
          .map(Header::controller)
          .filter(controller -> !controller.equals(PatrolController.NAME))
          .distinct()
          .forEach(controller -> others.add("UAV " + uav.uav() + " (" + controller + ")"));
    }
    String left =
        others.isEmpty()
            ? ""
            : " This does not apply to another controller or version: "
                + String.join(", ", others)
                + ".";
    if (ticks == 0) {
      return others.isEmpty()
          ? Check.inconclusive(name, "The logs hold no decision that can be made again.")
          : Check.skipped(name, left.strip());
    }
    return findings.check(
        name,
        Text.format(
            "The recorded inputs give the recorded outputs again in all %,d ticks.%s",
            ticks, left));
  }

  static Check timing(Recording recording) {
    String name = "timing";
    long ticks = 0;
    long late = 0;
    for (UavRecording uav : recording.uavs()) {
      UavRecording.Vitals vitals = uav.vitals();
      ticks += vitals.ticks();
      late += vitals.lateTicks();
      double excused = WARM_UP_TICKS + stalledTicks(recording, uav.uav());
      if (vitals.lateTicks() > excused + MAX_LATE_SHARE * vitals.ticks()) {
        return Check.fail(
            name,
            null,
            Text.format(
                "UAV %d was late in %,d of %,d ticks; the limit is %d and 1%%.",
                uav.uav(), vitals.lateTicks(), vitals.ticks(), WARM_UP_TICKS));
      }
    }
    return Check.pass(name, Text.format("%,d of %,d ticks were late.", late, ticks));
  }

  /** Those that the bench itself made late. */
  private static double stalledTicks(Recording recording, int uav) {
    return recording.faults().stream()
        .filter(fault -> fault.uav() == uav && fault.kind() == Fault.Kind.LOOP_STALL)
        .mapToDouble(fault -> 1 + fault.durationS() * recording.mission().fleet().tickHz())
        .sum();
  }

  /** A hole in a track matters once it could hide a UAV's trip out of its segment. */
  static Check completeness(Recording recording, Timeline timeline) {
    String name = "logs";
    double tolerableS = Math.max(Track.MAX_STEP_S, recording.mission().segmentTimeS() / 10);
    for (FleetPeriod period : timeline.periods()) {
      for (int number : period.uavs()) {
        if (recording.uavs().stream().noneMatch(uav -> uav.uav() == number && !uav.coarse())) {
          return Check.inconclusive(name, "A log of UAV " + number + " is missing.");
        }
        Interval hole = longestHole(recording.uav(number).track(), period);
        if (hole.lengthS() > tolerableS && !period.killed(number)) {
          return Check.inconclusive(
              name,
              Text.format(
                  "UAV %d's log has no patrol from %.1f s to %.1f s.",
                  number, hole.fromS(), hole.toS()));
        }
      }
    }
    int problems = recording.problems().size();
    return Check.pass(
        name,
        "Every UAV's log covers its patrol"
            + (problems == 0
                ? "."
                : ", with " + Text.count(problems, "problem") + " listed below."));
  }

  private static Interval longestHole(Track track, FleetPeriod period) {
    Interval longest = new Interval(0, 0);
    double lastS = period.fromS();
    for (int i = track.indexAt(period.fromS()) + 1;
        i < track.size() && track.timeS(i) < period.toS();
        i++) {
      if (track.patrolling(i)) {
        longest =
            track.timeS(i) - lastS > longest.lengthS()
                ? new Interval(lastS, track.timeS(i))
                : longest;
        lastS = track.timeS(i);
      }
    }
    return period.toS() - lastS > longest.lengthS() ? new Interval(lastS, period.toS()) : longest;
  }
}
