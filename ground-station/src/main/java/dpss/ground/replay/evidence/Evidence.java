package dpss.ground.replay.evidence;

import dpss.ground.replay.WaitLimit;
import dpss.ground.replay.recording.Places;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Setting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the checks and the figures of one verdict share. Times count from the start of the patrol.
 */
public final class Evidence {
  private final Recording flown;
  private final Recording places;
  private final WatchTimes times;
  private final Timeline timeline;
  private final double waitsFromS;
  private final Coverage coverage;
  private final @Nullable PathIndex index;
  private final List<Settling> settlings = new ArrayList<>();
  private final Map<FleetPeriod, EngineRun> engineRuns = new LinkedHashMap<>();
  private final Convergence convergence;
  private final double watchedFromS;
  private final Waits waits;

  public Evidence(Recording flown) {
    this.flown = flown;
    Mission mission = flown.mission();
    boolean ruleAlone = flown.plan().setting() == Setting.SIMULATION;
    boolean fromPads = mission.wholeFlight() && !ruleAlone;
    places = Places.of(flown);
    times = WatchTimes.of(flown);
    timeline = ruleAlone ? ScheduledPeriods.of(flown) : ObservedPeriods.of(flown, places, times);

    waitsFromS = fromPads ? times.startS() : 0;
    coverage =
        new Coverage(mission.perimeter().lengthM(), mission.fleet().footprintM(), waitsFromS);
    index = ruleAlone ? null : new PathIndex(mission, coverage);
    Visits.enter(flown, coverage, fromPads ? index : null, endS());

    settle();
    convergence = Convergence.of(places, settlings);
    watchedFromS =
        fromPads ? Math.min(endS(), firstCoverS()) : WaitLimits.spreadOutS(mission, settlings);
    List<WaitLimit> limits = WaitLimits.of(settlings, timeline.stops(), waitsFromS, watchedFromS);
    // A derived limit has the errors of the logs in it already; the mission's own has not.
    double doubtS =
        mission.limits().revisitS() == null ? 0 : lastSettling().tolerances().waitDoubtS();
    waits = new Waits(coverage, limits, doubtS);
  }

  /** The engine is run from the start, and under Algorithm B from each change too. */
  private void settle() {
    boolean underB = flown.mission().fleet().algorithm() == Fleet.Algorithm.B;
    Settling before = null;
    for (FleetPeriod period : timeline.periods()) {
      boolean first = before == null;
      EngineRun run = first || underB ? EngineRun.from(places, period, period.fromS()) : null;
      if (run != null) {
        engineRuns.put(period, run);
      }
      boolean startsInOrder = first && run != null;
      before = Settling.of(places, period, before, startsInOrder, coverage);
      settlings.add(before);
    }
  }

  /** With a track for each aircraft. */
  public Recording flown() {
    return flown;
  }

  /** With a track for each place in the rule, whichever aircraft held it. */
  public Recording places() {
    return places;
  }

  public WatchTimes times() {
    return times;
  }

  public Timeline timeline() {
    return timeline;
  }

  public Coverage coverage() {
    return coverage;
  }

  public Convergence convergence() {
    return convergence;
  }

  public Waits waits() {
    return waits;
  }

  /** Null where the rule flies alone, and so no aircraft leaves the path. */
  public @Nullable PathIndex index() {
    return index;
  }

  /** One for each period of the timeline. */
  public List<Settling> settlings() {
    return settlings;
  }

  public Settling lastSettling() {
    return settlings.get(settlings.size() - 1);
  }

  /** The exact engine's run from the start of {@code period}; null if there is none. */
  public @Nullable EngineRun engineRun(FleetPeriod period) {
    return engineRuns.get(period);
  }

  public Collection<EngineRun> engineRuns() {
    return engineRuns.values();
  }

  /** From when waits count: the start command of a whole flight, or else the patrol's start. */
  public double waitsFromS() {
    return waitsFromS;
  }

  /** When the fleet had taken up the watch. The mission's own limit on waits holds from then. */
  public double watchedFromS() {
    return watchedFromS;
  }

  /** When every point had been visited; infinite if one never was. */
  public double firstCoverS() {
    return coverage.firstCoverS(timeline.alwaysPatrolled());
  }

  /** The end of the watch, which can come before its patrol has begun. */
  public double endS() {
    return Math.min(timeline.endS(), times.endS());
  }
}
