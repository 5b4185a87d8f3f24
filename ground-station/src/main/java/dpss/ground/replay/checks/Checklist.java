package dpss.ground.replay.checks;

import dpss.ground.replay.Check;
import dpss.ground.replay.evidence.Evidence;
import dpss.ground.replay.evidence.FleetPeriod;
import dpss.ground.replay.evidence.PathIndex;
import dpss.ground.replay.evidence.Timeline;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Sortie;
import dpss.onboard.mission.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every check of one recording, with the figures that the checks measure on the way.
 *
 * @param checks in the order in which a verdict lists them
 * @param leastSeparationM null if no two aircraft were in the air together
 * @param flight null where the rule flies alone
 * @param notBack a sentence for each aircraft that did not come back as it should
 */
public record Checklist(
    List<Check> checks,
    @Nullable Double leastSeparationM,
    @Nullable Flight flight,
    List<String> notBack) {

  /** Clocks that may be further apart than this say nothing of who was where at one moment. */
  private static final double ONE_CLOCK_S = 1;

  /** The figures of a flight from pad to pad. One that no log holds is null. */
  public record Flight(
      int sorties,
      @Nullable Double leastReservePercent,
      @Nullable Double leastClearanceM,
      @Nullable Double greatestHeightM) {}

  /** What the checks of the aircraft themselves add to those of the patrol. */
  private record Safety(
      List<Check> checks, @Nullable Flight flight, List<String> notBack, boolean logEndsInTheAir) {}

  public static Checklist of(Evidence evidence) {
    Recording flown = evidence.flown();
    Recording places = evidence.places();
    Timeline timeline = evidence.timeline();
    FleetPeriod first = timeline.periods().get(0);
    PathIndex index = evidence.index();
    Safety safety = index == null ? ofTheRuleAlone(evidence) : ofAFlight(evidence, index);
    SeparationCheck separation = new SeparationCheck(flown);
    Check logs = LogsCheck.of(places, timeline);
    boolean oneClock = flown.clocks().uncertaintyS() <= ONE_CLOCK_S;

    List<Check> checks = new ArrayList<>();
    checks.add(DecisionsCheck.of(flown));
    checks.add(MotionCheck.of(places));
    checks.add(TurnCheck.of(places, timeline));
    checks.add(RendezvousCheck.of(evidence, logs.passed() && oneClock));
    checks.add(EngineCheck.of(places, first, evidence.engineRun(first)));
    checks.add(ConvergenceCheck.of(evidence));
    checks.add(RevisitCheck.of(evidence, logs.passed() && !safety.logEndsInTheAir()));
    checks.add(separation.check(oneClock));
    checks.addAll(safety.checks());
    checks.add(OvershootCheck.of(places, timeline));
    checks.add(TimingCheck.of(flown));
    checks.add(logs);
    return new Checklist(
        List.copyOf(checks), separation.leastM(), safety.flight(), safety.notBack());
  }

  private static Safety ofTheRuleAlone(Evidence evidence) {
    List<Check> abandoned =
        LastSeen.abandoned(evidence.flown(), evidence.timeline()).stream().toList();
    List<String> notBack =
        LastSeen.onPatrol(evidence.flown(), evidence.timeline()).stream()
            .map(LastSeen::sentence)
            .toList();
    return new Safety(abandoned, null, notBack, false);
  }

  private static Safety ofAFlight(Evidence evidence, PathIndex index) {
    Recording flown = evidence.flown();
    List<Sortie> sorties =
        flown.uavs().stream().flatMap(uav -> Sortie.of(uav.track()).stream()).toList();
    List<Fault> faults = flown.faults().stream().map(evidence.times()::onPatrolClock).toList();
    HomeCheck home = new HomeCheck(flown, sorties, faults);
    ClearanceCheck clearance = new ClearanceCheck(flown, sorties, index);
    return new Safety(
        List.of(home.check(), clearance.check(), PilotCheck.of(flown)),
        new Flight(
            sorties.size(),
            home.leastReservePercent(),
            clearance.leastClearanceM(),
            clearance.greatestHeightM()),
        home.remarks(),
        !home.allAccountedFor());
  }
}
