package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.Moment;
import dpss.ground.replay.Tolerances;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.Settling;
import dpss.ground.replay.evidence.WatchTimes;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/** Whether the fleet converged in time, after its start and after each change. */
final class ConvergenceCheck {
  private static final String NAME = "convergence";

  private ConvergenceCheck() {}

  static Check of(Evidence evidence) {
    Mission mission = evidence.flown().mission();
    for (Settling settling : evidence.settlings()) {
      Check late = settling.canConverge() ? lateness(mission, settling) : null;
      if (late != null) {
        return late;
      }
    }
    Settling deciding = evidence.convergence().deciding();
    if (deciding == null
        || (deciding.settledS() == null && !deciding.equals(evidence.lastSettling()))) {
      return Outcomes.skipped(NAME, "A fault that lasts came before the fleet could converge.");
    }
    Tolerances tolerances = deciding.tolerances();
    FleetPeriod period = deciding.period();
    if (tolerances.uavs() > 1 && tolerances.marginM() >= tolerances.segmentM()) {
      return Outcomes.skipped(
          NAME,
          Text.format(
              "These vehicles need a margin of %.0f m, more than a segment of %.0f m, so only the waits can be judged. Fly fewer UAVs, or slower.",
              tolerances.marginM(), tolerances.segmentM()));
    }
    Double settledS = deciding.settledS();
    if (settledS == null) {
      return notSeenToSettle(deciding, evidence.times());
    }
    boolean changesFollow = mission.hasReliefs() && !deciding.equals(evidence.lastSettling());
    return Outcomes.pass(
        NAME,
        Text.format(
            "Every UAV kept within %.1f m of its own segment from %.1f s after %s on%s; the limit is %.1f s.",
            tolerances.marginM(),
            settledS - period.fromS(),
            period.beginning(),
            changesFollow ? ", but for the changes that followed" : "",
            deciding.limitS()));
  }

  /** Only a run that could have been longer is inconclusive. */
  private static Check notSeenToSettle(Settling settling, WatchTimes times) {
    FleetPeriod period = settling.period();
    if (times.byBattery()) {
      return Outcomes.skipped(
          NAME, "A battery ended the watch before the fleet could be seen to stay converged.");
    }
    if (settling.tolerances().wholeFlight() && period.fromS() > 0) {
      return Outcomes.skipped(NAME, "The watch ended too soon after " + period.beginning() + ".");
    }
    return Outcomes.inconclusive(
        NAME,
        Text.format(
            "The patrol is too short to tell: it ended at %.0f s, and may need until %.0f s.",
            period.toS(),
            period.fromS() + settling.limitS() + settling.tolerances().timeToTellS()));
  }

  /** A failure if the fleet took too long in this period; else null. */
  private static @Nullable Check lateness(Mission mission, Settling settling) {
    FleetPeriod period = settling.period();
    Moment outside = settling.lastOutside();
    double dueS = period.fromS() + settling.limitS();
    if (outside != null && outside.timeS() > dueS) {
      return Outcomes.fail(
          NAME,
          outside,
          Text.format(
              "%s, was still more than %.1f m outside its segment; the limit is %.1f s after %s.",
              outside.describe(),
              settling.tolerances().marginM(),
              settling.limitS(),
              period.beginning()));
    }
    boolean underB = mission.fleet().algorithm() == Fleet.Algorithm.B;
    double agreedS = settling.consensusS() == null ? period.toS() : settling.consensusS();
    if (underB && agreedS > dueS + settling.tolerances().timeToTellS()) {
      return Outcomes.fail(
          NAME,
          new Moment(null, agreedS, null),
          Text.format(
              "The UAVs' estimates were still wrong at %.1f s, long after %s.",
              agreedS, period.beginning()));
    }
    return null;
  }
}
