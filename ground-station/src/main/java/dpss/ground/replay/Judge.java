package dpss.ground.replay;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.checks.Checklist;
import dpss.ground.replay.evidence.Coverage;
import dpss.ground.replay.evidence.EngineRun;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.Settling;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a recording into a verdict. A simulated run and a field trial are judged alike. */
public final class Judge {
  /** A folder of many flights has a problem for each log that is left out. */
  private static final int MAX_LOG_PROBLEMS = 30;

  private final Recording flown;
  private final Mission mission;
  private final Evidence evidence;
  private final Checklist checklist;

  private Judge(Evidence evidence) {
    this.evidence = evidence;
    flown = evidence.flown();
    mission = flown.mission();
    checklist = Checklist.of(evidence);
  }

  public static Judgement judge(Recording recording) {
    Evidence evidence = new Evidence(recording);
    List<Judgement.ReferenceTrack> reference =
        evidence.engineRuns().stream().flatMap(run -> run.tracks().stream()).toList();
    WaitMap waits = new WaitMap(evidence.waits(), evidence.waitsFromS(), evidence.endS());
    return new Judgement(new Judge(evidence).verdict(), recording, reference, waits);
  }

  private Verdict verdict() {
    List<Check> checks = checklist.checks();
    List<Period> periods = evidence.settlings().stream().map(this::period).toList();
    Checklist.Flight flight = checklist.flight();
    Double steadyS = evidence.convergence().steadyS();
    double startS = evidence.times().startS();
    double coveredS = evidence.firstCoverS();
    boolean covered = coveredS <= evidence.endS();
    return new Verdict(
        Verdict.resultOf(checks),
        new Headline(evidence, checklist).sentence(),
        Verdict.summaryOf(checks),
        mission.name(),
        mission.fleet().uavs(),
        mission.perimeter().lengthM(),
        mission.boundS(),
        evidence.lastSettling().tolerances().marginM(),
        evidence.convergence().convergedS(),
        periods.get(0).referenceSettledS(),
        steadyS == null ? null : longestWaitSinceS(steadyS),
        steadyS == null ? null : steadyRevisitS(steadyS),
        checklist.leastSeparationM(),
        evidence.timeline().endS(),
        Math.abs(startS),
        covered ? coveredS - startS : null,
        covered ? longestWaitSinceS(coveredS) : null,
        flight == null ? null : flight.leastReservePercent(),
        flight == null ? null : flight.sorties(),
        flight == null ? null : flight.leastClearanceM(),
        flight == null ? null : flight.greatestHeightM(),
        checks,
        periods,
        new Verdict.Clocks(flown.clocks().method(), flown.clocks().uncertaintyS()),
        problems());
  }

  /** Those of the logs are cut short. Every aircraft that did not come back is listed. */
  private List<String> problems() {
    int listed = Math.min(MAX_LOG_PROBLEMS, flown.problems().size());
    List<String> problems = new ArrayList<>(flown.problems().subList(0, listed));
    int others = flown.problems().size() - listed;
    if (others > 0) {
      problems.add("The logs have " + Text.count(others, "more problem") + ".");
    }
    problems.addAll(checklist.notBack());
    return List.copyOf(problems);
  }

  private double longestWaitSinceS(double fromS) {
    return evidence.waits().longestSince(fromS).lengthS();
  }

  /**
   * The longest wait once any delay too small for the margin has crossed the fleet, which it does
   * at one boundary a leg. Null if less than a round was flown after that.
   */
  private @Nullable Double steadyRevisitS(double convergedS) {
    FleetPeriod last = evidence.lastSettling().period();
    Tolerances tolerances = evidence.lastSettling().tolerances();
    double fromS = convergedS + (tolerances.uavs() - 1) * tolerances.slowestRoundS() / 2;
    boolean seen = last.toS() - fromS >= tolerances.slowestRoundS();
    return seen ? evidence.coverage().longestWithinS(last.stretch(), fromS, last.toS()) : null;
  }

  private Period period(Settling settling) {
    FleetPeriod period = settling.period();
    Double settledS = settling.settledS();
    Double steadyS = settling.steadyS();
    EngineRun run = evidence.engineRun(period);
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
        waitMeanwhileS(period, requireNonNullElse(steadyS, period.toS())),
        steadyS == null
            ? null
            : evidence.coverage().longestWithinS(period.stretch(), steadyS, period.toS()));
  }

  /**
   * After a change a wait counts whole: cut to a short period, it would seem a few seconds long.
   */
  private double waitMeanwhileS(FleetPeriod period, double untilS) {
    Coverage coverage = evidence.coverage();
    // Points that a change adds to the patrol were not waiting before it.
    boolean whole =
        period.fromS() > 0 && period.stretch().equals(evidence.timeline().alwaysPatrolled());
    return whole
        ? coverage.longestUnderWayS(period.stretch(), period.fromS(), untilS)
        : coverage.longestWithinS(period.stretch(), period.fromS(), untilS);
  }
}
