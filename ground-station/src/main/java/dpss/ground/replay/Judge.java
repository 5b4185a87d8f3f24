package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Places;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a recording into a verdict. A simulated run and a field trial are judged alike. */
public final class Judge {
  /** Clocks that may be further apart than this say nothing of who was where at one moment. */
  private static final double ONE_CLOCK_S = 1;

  /** A folder of many flights has a problem for each log that is left out. */
  private static final int MAX_LOG_PROBLEMS = 30;

  private final Recording flown;

  /** The same with a track for each place in the rule, whichever aircraft held it. */
  private final Recording places;

  private final Mission mission;
  private final WatchTimes times;
  private final Timeline timeline;
  private final Coverage coverage;
  private final List<Settling> settlings = new ArrayList<>();
  private final Map<FleetPeriod, EngineRun> engineRuns = new LinkedHashMap<>();
  private final ConvergenceCheck convergence;
  private final Separation separation;

  /** Null where the rule flies alone. */
  private final @Nullable FlightChecks flight;

  /** From when waits count: the start command of a whole flight, or else the patrol's start. */
  private final double waitsFromS;

  /** When the fleet had taken up the watch. The mission's own limit on waits holds from then. */
  private final double watchedFromS;

  private final Watch watch;

  private Judge(Recording recording) {
    flown = recording;
    places = Places.of(flown);
    mission = flown.mission();
    times = WatchTimes.of(flown);
    boolean ruleAlone = flown.plan().setting() == Setting.SIMULATION;
    boolean whole = mission.wholeFlight() && !ruleAlone;
    timeline = ruleAlone ? Timeline.scheduled(flown) : ObservedPeriods.of(flown, places, times);
    waitsFromS = whole ? times.startS() : 0;
    coverage =
        new Coverage(mission.perimeter().lengthM(), mission.fleet().footprintM(), waitsFromS);
    PathIndex index = ruleAlone ? null : new PathIndex(mission, coverage);
    Visits.enter(flown, coverage, whole ? index : null, endS());
    settle();
    convergence = new ConvergenceCheck(mission, settlings, times);
    separation = new Separation(flown);
    flight = index == null ? null : FlightChecks.of(flown, times, index);
    watchedFromS =
        whole ? Math.min(endS(), firstCoverS()) : WaitLimits.spreadOutS(mission, settlings);
    // A derived limit has the errors of the logs in it already; the mission's own has not.
    double doubtS = mission.limits().revisitS() == null ? 0 : last().tolerances().waitDoubtS();
    watch =
        new Watch(
            coverage, WaitLimits.of(settlings, timeline.stops(), waitsFromS, watchedFromS), doubtS);
  }

  public static Judgement judge(Recording recording) {
    Judge judge = new Judge(recording);
    List<Judgement.ReferenceTrack> reference =
        judge.engineRuns.values().stream().flatMap(run -> run.tracks().stream()).toList();
    WaitMap waits =
        new WaitMap(judge.coverage, judge.waitsFromS, judge.endS(), judge.watch.limits());
    return new Judgement(judge.verdict(), recording, reference, waits);
  }

  private void settle() {
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    Settling before = null;
    for (FleetPeriod period : timeline.periods()) {
      EngineRun run =
          before == null || learns ? EngineRun.from(places, period, period.fromS()) : null;
      if (run != null) {
        engineRuns.put(period, run);
      }
      before = Settling.of(places, period, before, before == null && run != null, coverage);
      settlings.add(before);
    }
  }

  private List<Check> checks() {
    FleetPeriod first = timeline.periods().get(0);
    Check logs = LogChecks.completeness(places, timeline);
    boolean oneClock = flown.clocks().uncertaintyS() <= ONE_CLOCK_S;
    List<Check> checks = new ArrayList<>();
    checks.add(LogChecks.decisions(flown));
    checks.add(MotionCheck.of(places));
    checks.add(TurnCheck.of(places, timeline));
    checks.add(RendezvousCheck.of(places, timeline, logs.passed() && oneClock));
    checks.add(EngineCheck.of(places, first, engineRuns.get(first)));
    checks.add(convergence.check());
    boolean whole = logs.passed() && (flight == null || flight.home().allAccountedFor());
    checks.add(RevisitCheck.of(watch, last(), coverage, times, whole));
    checks.add(separation.check(oneClock));
    if (flight == null) {
      LastSeen.abandoned(flown, timeline).ifPresent(checks::add);
    } else {
      checks.addAll(flight.checks());
    }
    checks.add(OvershootCheck.of(places, timeline));
    checks.add(LogChecks.timing(flown));
    checks.add(logs);
    return List.copyOf(checks);
  }

  private Verdict verdict() {
    List<Check> checks = checks();
    List<Period> periods = settlings.stream().map(this::period).toList();
    Double steadyS = convergence.steadyS();
    boolean covered = firstCoverS() <= endS();
    return new Verdict(
        Verdict.resultOf(checks),
        headline(checks),
        Verdict.summaryOf(checks),
        mission.name(),
        mission.fleet().uavs(),
        mission.perimeter().lengthM(),
        mission.boundS(),
        last().tolerances().marginM(),
        convergence.convergedS(),
        periods.get(0).referenceSettledS(),
        steadyS == null ? null : watch.longestSince(steadyS).lengthS(),
        steadyS == null ? null : steadyRevisitS(steadyS, last().period()),
        separation.leastM(),
        timeline.endS(),
        Math.abs(times.startS()),
        covered ? firstCoverS() - times.startS() : null,
        covered ? watch.longestSince(firstCoverS()).lengthS() : null,
        flight == null ? null : flight.home().leastReservePercent(),
        flight == null ? null : flight.sorties().size(),
        flight == null ? null : flight.clearance().leastClearanceM(),
        flight == null ? null : flight.clearance().greatestHeightM(),
        checks,
        periods,
        new Verdict.Clocks(flown.clocks().method(), flown.clocks().uncertaintyS()),
        problems());
  }

  private String headline(List<Check> checks) {
    String landings = flight == null ? "" : flight.home().clause();
    return new Headline(flown.plan(), timeline, watch)
        .of(checks, watchedFromS, watchedFromS - times.startS(), landings);
  }

  /** Those of the logs are cut short. Every aircraft that did not come back is listed. */
  private List<String> problems() {
    int listed = Math.min(MAX_LOG_PROBLEMS, flown.problems().size());
    List<String> problems = new ArrayList<>(flown.problems().subList(0, listed));
    int others = flown.problems().size() - listed;
    if (others > 0) {
      problems.add("The logs have " + Text.count(others, "more problem") + ".");
    }
    if (flight == null) {
      LastSeen.onPatrol(flown, timeline).forEach(seen -> problems.add(seen.sentence()));
    } else {
      problems.addAll(flight.home().remarks());
    }
    return List.copyOf(problems);
  }

  /** A watch can end before its patrol has begun. */
  private double endS() {
    return Math.min(timeline.endS(), times.endS());
  }

  private double firstCoverS() {
    return coverage.firstCoverS(timeline.alwaysPatrolled());
  }

  private Settling last() {
    return settlings.get(settlings.size() - 1);
  }

  /**
   * A delay within the margin still travels on, one boundary a leg, and lengthens a wait at each.
   */
  private @Nullable Double steadyRevisitS(double convergedS, FleetPeriod last) {
    Tolerances tolerances = last.tolerances(flown.plan());
    double fromS = convergedS + (tolerances.uavs() - 1) * tolerances.slowestRoundS() / 2;
    boolean seen = last.toS() - fromS >= tolerances.slowestRoundS();
    return seen ? coverage.longest(last.stretch(), fromS, last.toS()).lengthS() : null;
  }

  private Period period(Settling settling) {
    FleetPeriod period = settling.period();
    Double settledS = settling.settledS();
    Double steadyS = settling.steadyS();
    EngineRun run = engineRuns.get(period);
    return new Period(
        period.fromS(),
        period.toS(),
        period.cause(),
        period.uavs(),
        period.stretch(),
        period.segments(mission),
        period.impaired(),
        settling.consensusS(),
        settledS,
        settledS == null ? null : settledS - period.fromS(),
        run == null ? null : run.convergedS(),
        coverage
            .longest(period.stretch(), period.fromS(), requireNonNullElse(steadyS, period.toS()))
            .lengthS(),
        steadyS == null
            ? null
            : coverage.longest(period.stretch(), steadyS, period.toS()).lengthS());
  }
}
