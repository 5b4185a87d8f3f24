package dpss.ground.replay;

import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether the fleet converged in time, after its start and after each change. */
final class ConvergenceCheck {
  private static final String NAME = "convergence";

  private final Mission mission;
  private final List<Settling> settlings;

  private final WatchTimes times;

  /**
   * The last of the periods in which the fleet can converge. A whole flight cannot go on until the
   * fleet has settled after each change, so there it is the last in which it was seen to.
   */
  private final @Nullable Settling deciding;

  ConvergenceCheck(Mission mission, List<Settling> settlings, WatchTimes times) {
    this.mission = mission;
    this.settlings = settlings;
    this.times = times;
    List<Settling> judged = settlings.stream().filter(this::canConverge).toList();
    List<Settling> settled = judged.stream().filter(one -> one.settledS() != null).toList();
    List<Settling> candidates =
        settlings.get(0).tolerances().wholeFlight() && !settled.isEmpty() ? settled : judged;
    deciding = candidates.isEmpty() ? null : candidates.get(candidates.size() - 1);
  }

  private boolean canConverge(Settling settling) {
    return settling.period().canConverge(mission);
  }

  /** The last time at which a UAV was outside its segment, if the fleet then stayed converged. */
  @Nullable Double convergedS() {
    if (deciding == null || deciding.settledS() == null) {
      return null;
    }
    double convergedS = 0;
    for (Settling settling : settlings.subList(0, settlings.indexOf(deciding) + 1)) {
      if (settling.period().segments(mission).isEmpty()) {
        convergedS = settling.period().toS();
      } else if (settling.lastOutside() != null) {
        convergedS = settling.lastOutside().timeS();
      }
    }
    return convergedS;
  }

  /** From when on the revisit figure is measured; null if the fleet never settled. */
  @Nullable Double steadyS() {
    Double convergedS = convergedS();
    if (deciding == null || convergedS == null) {
      return last().steadyS();
    }
    boolean learns = deciding.consensusS() != null;
    return learns ? deciding.steadyS() : convergedS;
  }

  Check check() {
    for (Settling settling : settlings) {
      Check late = canConverge(settling) ? lateness(settling) : null;
      if (late != null) {
        return late;
      }
    }
    if (deciding == null || (deciding.settledS() == null && !deciding.equals(last()))) {
      return Check.skipped(NAME, "A fault that lasts came before the fleet could converge.");
    }
    Tolerances tolerances = deciding.tolerances();
    FleetPeriod period = deciding.period();
    if (tolerances.uavs() > 1 && tolerances.marginM() >= tolerances.segmentM()) {
      return Check.skipped(
          NAME,
          Text.format(
              "These vehicles need a margin of %.0f m, more than a segment of %.0f m, so only the waits can be judged. Fly fewer UAVs, or slower.",
              tolerances.marginM(), tolerances.segmentM()));
    }
    if (deciding.settledS() == null && times.byBattery()) {
      return Check.skipped(
          NAME, "A battery ended the watch before the fleet could be seen to stay converged.");
    }
    if (deciding.settledS() == null && tolerances.wholeFlight() && period.fromS() > 0) {
      return Check.skipped(NAME, "The watch ended too soon after " + period.beginning() + ".");
    }
    if (deciding.settledS() == null) {
      return Check.inconclusive(
          NAME,
          Text.format(
              "The patrol is too short to tell: it ended at %.0f s, and may need until %.0f s.",
              period.toS(), period.fromS() + deciding.limitS() + tolerances.timeToTellS()));
    }
    return Check.pass(
        NAME,
        Text.format(
            "Every UAV kept within %.1f m of its own segment from %.1f s after %s on; the limit is %.1f s.",
            tolerances.marginM(),
            deciding.settledS() - period.fromS(),
            period.beginning(),
            deciding.limitS()));
  }

  private @Nullable Check lateness(Settling settling) {
    FleetPeriod period = settling.period();
    Moment outside = settling.lastOutside();
    double dueS = period.fromS() + settling.limitS();
    if (outside != null && outside.timeS() > dueS) {
      return Check.fail(
          NAME,
          outside,
          Text.format(
              "%s, was still more than %.1f m outside its segment; the limit is %.1f s after %s.",
              outside.describe(),
              settling.tolerances().marginM(),
              settling.limitS(),
              period.beginning()));
    }
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    double agreedS = settling.consensusS() == null ? period.toS() : settling.consensusS();
    if (learns && agreedS > dueS + settling.tolerances().timeToTellS()) {
      return Check.fail(
          NAME,
          new Moment(null, agreedS, null),
          Text.format(
              "The UAVs' estimates were still wrong at %.1f s, long after %s.",
              agreedS, period.beginning()));
    }
    return null;
  }

  private Settling last() {
    return settlings.get(settlings.size() - 1);
  }
}
