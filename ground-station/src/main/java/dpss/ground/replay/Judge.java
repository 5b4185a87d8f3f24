package dpss.ground.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final OutcomeChecks outcome;

  private Judge(Recording recording) {
    this.recording = recording;
    mission = recording.mission();
    timeline = Timeline.of(recording);
    coverage = Coverage.of(recording, timeline.endS());
    for (FleetPeriod era : timeline.eras()) {
      boolean first = settlings.isEmpty();
      boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
      EngineRun run = first || learns ? EngineRun.from(recording, era, era.fromS()) : null;
      if (run != null) {
        engineRuns.put(era, run);
      }
      settlings.add(Settling.of(recording, era, first && run != null, coverage));
    }
    outcome = new OutcomeChecks(mission, settlings, coverage);
  }

  public static Judgement judge(Recording recording) {
    Judge judge = new Judge(recording);
    List<Judgement.ReferenceTrack> reference =
        judge.engineRuns.values().stream().flatMap(run -> run.tracks().stream()).toList();
    return new Judgement(judge.verdict(), recording, reference, judge.waits());
  }

  private Verdict verdict() {
    FleetPeriod first = timeline.eras().get(0);
    FleetPeriod last = timeline.at(timeline.endS());
    Check logs = LogChecks.completeness(recording, timeline);
    boolean oneClock = recording.clocks().uncertaintyS() <= ONE_CLOCK_S;
    Separation separation = Separation.least(recording);
    List<Check> checks =
        List.of(
            LogChecks.decisions(recording),
            TurnCheck.of(recording, timeline),
            RendezvousCheck.of(recording, timeline, logs.passed() && oneClock),
            EngineCheck.of(recording, first, engineRuns.get(first)),
            outcome.convergence(),
            outcome.revisit(logs.passed()),
            Separation.check(separation, mission, oneClock),
            OvershootCheck.of(recording, timeline),
            LogChecks.timing(recording),
            logs);
    List<Period> periods = settlings.stream().map(this::period).toList();
    Double steadyS = outcome.steadyS();
    Double revisitS =
        steadyS == null ? null : coverage.longest(last.stretch(), steadyS, last.toS()).lengthS();
    return new Verdict(
        Verdict.resultOf(checks),
        Verdict.summaryOf(checks),
        mission.name(),
        mission.fleet().uavs(),
        mission.perimeter().lengthM(),
        mission.boundS(),
        last.tolerances(recording.plan()).marginM(),
        outcome.convergedS(),
        periods.get(0).referenceSettledS(),
        revisitS,
        steadyS == null ? null : steadyRevisitS(steadyS, last),
        separation == null ? null : separation.distanceM(),
        timeline.endS(),
        checks,
        periods,
        new Verdict.Clocks(recording.clocks().method(), recording.clocks().uncertaintyS()),
        recording.problems());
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
    FleetPeriod era = settling.era();
    Double settledS = settling.settledS();
    Double steadyS = settling.steadyS();
    EngineRun run = engineRuns.get(era);
    return new Period(
        era.fromS(),
        era.toS(),
        era.cause(),
        era.uavs(),
        era.stretch(),
        era.segments(mission),
        era.impaired(),
        settling.consensusS(),
        settledS,
        settledS == null ? null : settledS - era.fromS(),
        run == null ? null : run.convergedS(),
        coverage
            .longest(era.stretch(), era.fromS(), requireNonNullElse(steadyS, era.toS()))
            .lengthS(),
        steadyS == null ? null : coverage.longest(era.stretch(), steadyS, era.toS()).lengthS());
  }

  private List<Judgement.Wait> waits() {
    Double steadyS = outcome.steadyS();
    Span lastStretch = timeline.at(timeline.endS()).stretch();
    List<Judgement.Wait> waits = new ArrayList<>();
    for (int index = 0; index < coverage.parts(); index++) {
      Span part = mission.perimeter().span().part(index, coverage.parts());
      Interval patrolled = timeOnPatrol(part);
      boolean settled =
          steadyS != null && lastStretch.contains(part.fromM()) && lastStretch.contains(part.toM());
      waits.add(
          new Judgement.Wait(
              part,
              coverage.longest(part, patrolled.fromS(), patrolled.toS()).lengthS(),
              settled
                  ? coverage.longest(part, requireNonNull(steadyS), timeline.endS()).lengthS()
                  : null));
    }
    return waits;
  }

  /** A part of the path does not wait before it is added to the patrol, or after it is dropped. */
  private Interval timeOnPatrol(Span part) {
    List<FleetPeriod> eras =
        timeline.eras().stream()
            .filter(
                era -> era.stretch().contains(part.fromM()) && era.stretch().contains(part.toM()))
            .toList();
    return eras.isEmpty()
        ? new Interval(0, 0)
        : new Interval(eras.get(0).fromS(), eras.get(eras.size() - 1).toS());
  }
}
