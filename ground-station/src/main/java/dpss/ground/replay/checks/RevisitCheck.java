package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.WaitLimit;
import dpss.ground.replay.evidence.Coverage;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.Settling;
import dpss.ground.replay.evidence.Waits;
import dpss.ground.replay.evidence.WatchTimes;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;

/** Whether the perimeter was watched. */
final class RevisitCheck {
  private static final String NAME = "revisit";

  private RevisitCheck() {}

  /** A wait that is too long proves nothing if records are missing. */
  static Check of(Evidence evidence, boolean logsComplete) {
    Settling last = evidence.lastSettling();
    Coverage coverage = evidence.coverage();
    WatchTimes times = evidence.times();
    Mission mission = evidence.flown().mission();
    Waits.Held closest = evidence.waits().closest();
    FleetPeriod period = last.period();
    if (closest != null && !evidence.waits().kept()) {
      return overdue(closest, logsComplete);
    }
    double unvisitedM = coverage.unvisitedM(period.stretch());
    if (times.byBattery() && unvisitedM > 0 && logsComplete) {
      return Outcomes.fail(
          NAME,
          new Moment(null, period.toS(), null),
          Text.format(
              "%,.0f m of the perimeter had never been visited when a battery ended the watch, %,.0f s after the start.",
              Math.max(1, unvisitedM), times.endS() - times.startS()));
    }
    if (period.uavs().isEmpty() && period.toS() > 0 && logsComplete) {
      return Outcomes.fail(
          NAME,
          new Moment(null, period.fromS(), null),
          "No UAV was left on patrol after " + period.beginning() + ".");
    }
    // A whole flight lasts as long as its batteries or its crew say, whatever has just happened.
    boolean bounded = last.tolerances().wholeFlight() || times.byBattery();
    boolean seen = bounded ? unvisitedM == 0 : longEnough(mission, last, coverage);
    if (!seen) {
      return Outcomes.inconclusive(
          NAME, "The patrol ended too soon after " + period.beginning() + " to tell.");
    }
    if (closest == null) {
      return Outcomes.pass(NAME, "Every point was in view all the time.");
    }
    return Outcomes.pass(
        NAME,
        Text.format(
            "No point waited too long for a visit. The closest was a wait of %.1f s; %s.",
            closest.waited().lengthS(), describe(closest.limit())));
  }

  /** The fleet must be seen to visit every point in the state in which it ends. */
  private static boolean longEnough(Mission mission, Settling last, Coverage coverage) {
    FleetPeriod period = last.period();
    Tolerances tolerances = last.tolerances();
    double limitS = tolerances.revisitLimitS(period.missing(mission));
    return period.toS() - last.steadyFromS() >= Math.min(limitS, tolerances.timeToTellS())
        && coverage.coveredAtS(period.stretch(), last.steadyFromS()) < period.toS();
  }

  private static Check overdue(Waits.Held held, boolean logsComplete) {
    Coverage.Wait wait = held.waited();
    String detail =
        Text.format(
            "The point %.0f m along the perimeter waited %.1f s for a visit, until %.1f s%s; %s.",
            wait.positionM(),
            wait.lengthS(),
            wait.untilS(),
            held.excessS() > 0 ? "" : ", and the errors of the logs may hide more",
            describe(held.limit()));
    if (!logsComplete) {
      return Outcomes.inconclusive(
          NAME, detail + " A visit may be in the records that are missing.");
    }
    double overdueS = Math.min(wait.untilS(), wait.fromS() + held.limit().limitS());
    return Outcomes.fail(NAME, new Moment(null, overdueS, wait.positionM()), detail);
  }

  private static String describe(WaitLimit limit) {
    return Text.format("the limit is %.1f s %s", limit.limitS(), limit.reason());
  }
}
