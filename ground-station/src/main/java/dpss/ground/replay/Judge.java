package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Recording;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a recording into a verdict. A simulated run and a field trial are judged alike. */
public final class Judge {
  /** Clocks that may be further apart than this say nothing of who was where at one moment. */
  private static final double ONE_CLOCK_S = 1;

  private final Recording recording;
  private final Mission mission;
  private final Timeline timeline;
  private final Coverage coverage;
  private final List<Settling> settlings = new ArrayList<>();
  private final Map<FleetPeriod, EngineRun> engineRuns = new LinkedHashMap<>();
  private final ConvergenceCheck convergence;
  private final double watchedFromS;
  private final Watch watch;

  private Judge(Recording recording) {
    this.recording = recording;
    mission = recording.mission();
    timeline = Timeline.of(recording);
    coverage = PatrolVisits.of(recording, timeline.endS());
    Settling before = null;
    for (FleetPeriod period : timeline.periods()) {
      boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
      EngineRun run =
          before == null || learns ? EngineRun.from(recording, period, period.fromS()) : null;
      if (run != null) {
        engineRuns.put(period, run);
      }
      before = Settling.of(recording, period, before, before == null && run != null, coverage);
      settlings.add(before);
    }
    convergence = new ConvergenceCheck(mission, settlings);
    watchedFromS = WaitLimits.spreadOutS(mission, settlings);
    // A derived limit has the errors of the logs in it already; the mission's own has not.
    double doubtS = mission.limits().revisitS() == null ? 0 : last().tolerances().waitDoubtS();
    List<WaitLimit> limits = WaitLimits.of(mission, settlings, watchedFromS);
    watch = new Watch(coverage, limits, doubtS);
  }

  public static Judgement judge(Recording recording) {
    Judge judge = new Judge(recording);
    List<Judgement.ReferenceTrack> reference =
        judge.engineRuns.values().stream().flatMap(run -> run.tracks().stream()).toList();
    WaitMap waits = WaitMap.of(judge.coverage, 0, judge.timeline.endS(), judge.watch.limits());
    return new Judgement(judge.verdict(), recording, reference, waits);
  }

  private List<Check> checks(@Nullable Separation separation) {
    FleetPeriod first = timeline.periods().get(0);
    Check logs = LogChecks.completeness(recording, timeline);
    boolean oneClock = recording.clocks().uncertaintyS() <= ONE_CLOCK_S;
    List<Check> checks =
        new ArrayList<>(
            List.of(
                LogChecks.decisions(recording),
                MotionCheck.of(recording),
                TurnCheck.of(recording, timeline),
                RendezvousCheck.of(recording, timeline, logs.passed() && oneClock),
                EngineCheck.of(recording, first, engineRuns.get(first)),
                convergence.check(),
                RevisitCheck.of(mission, watch, last(), coverage, logs.passed()),
                Separation.check(separation, mission, oneClock),
                OvershootCheck.of(recording, timeline),
                LogChecks.timing(recording),
                logs));
    LastSeen.abandoned(recording, timeline).ifPresent(checks::add);
    return List.copyOf(checks);
  }

  private Verdict verdict() {
    FleetPeriod last = last().period();
    Separation separation = Separation.least(recording);
    List<Check> checks = checks(separation);
    List<Period> periods = settlings.stream().map(this::period).toList();
    Double steadyS = convergence.steadyS();
    double firstCoverS = coverage.firstCoverS(mission.stretch());
    boolean covered = firstCoverS <= timeline.endS();
    return new Verdict(
        Verdict.resultOf(checks),
        new Headline(recording.plan(), timeline, watch)
            .of(checks, watch.longestSince(watchedFromS), watchedFromS),
        Verdict.summaryOf(checks),
        mission.name(),
        mission.fleet().uavs(),
        mission.perimeter().lengthM(),
        mission.boundS(),
        last().tolerances().marginM(),
        convergence.convergedS(),
        periods.get(0).referenceSettledS(),
        steadyS == null ? null : watch.longestSince(steadyS).lengthS(),
        steadyS == null ? null : steadyRevisitS(steadyS, last),
        separation == null ? null : separation.distanceM(),
        timeline.endS(),
        covered ? firstCoverS : null,
        watch.longestSince(covered ? firstCoverS : 0).lengthS(),
        null,
        null,
        null,
        null,
        checks,
        periods,
        new Verdict.Clocks(recording.clocks().method(), recording.clocks().uncertaintyS()),
        Stream.concat(
                recording.problems().stream(),
                LastSeen.onPatrol(recording, timeline).stream().map(LastSeen::sentence))
            .toList());
  }

  private Settling last() {
    return settlings.get(settlings.size() - 1);
  }

  /**
   * A delay within the margin still travels on, one boundary a leg, and lengthens a wait at each.
   */
  private @Nullable Double steadyRevisitS(double convergedS, FleetPeriod last) {
    Tolerances tolerances = last.tolerances(recording.plan());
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
