package dpss.ground.sweep;

import dpss.ground.plan.Outlook;
import dpss.ground.plan.field.FlightOutlook;
import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.promises.Breach;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.Controller;
import dpss.onboard.control.PatrolController;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One mission, judged from its logs and measured from its truth.
 *
 * @param warned whether {@code check} warns about the mission
 * @param brokenLimit what limit or promise the truth broke; null if none
 * @param understatedWait what wait the verdict gave as too short; null if none
 */
record SweepRun(
    Mission mission,
    boolean warned,
    Verdict verdict,
    @Nullable String brokenLimit,
    @Nullable String understatedWait) {

  /** The ticks of all UAVs in a drawn run. It keeps a sweep of thousands to minutes. */
  private static final long MAX_TICKS = 200_000;

  /** A tick of a whole flight costs ten times as much. */
  private static final long MAX_FLIGHT_TICKS = 30_000;

  /** One seed in so many draws a whole flight. */
  private static final int FLIGHT_EVERY = 25;

  /** Flies the mission that {@code seed} draws. */
  static SweepRun of(long seed) {
    return of(draw(seed), PatrolController::start);
  }

  /** Draws until a mission is accepted and small enough. */
  static Run draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean whole = seed % FLIGHT_EVERY == 0;
    long maxTicks = whole ? MAX_FLIGHT_TICKS : MAX_TICKS;
    Run run = null;
    while (run == null || run.ticks() * run.plan().mission().numbers() > maxTicks) {
      run = accepted(whole ? new FlightDraw(random) : new RuleDraw(random), "sweep-" + seed);
    }
    return run;
  }

  /** Flies {@code run} with any controllers. */
  static SweepRun of(Run run, Controller.Factory controllers) {
    Mission mission = run.plan().mission();
    Audit audit = run.wholeFlight() ? new FlightAudit(mission) : new RuleAudit(run.plan());
    LocalPrograms.InMemory flown = LocalPrograms.flyInMemory(run, controllers, audit);
    Judgement judgement = Judge.judge(flown.recording().get());
    Optional<String> breach = flown.outcome().breaches().stream().findFirst().map(Breach::describe);
    return new SweepRun(
        mission,
        !Outlook.of(mission, null).warnings().isEmpty(),
        judgement.verdict(),
        breach.or(() -> audit.brokenLimit(judgement)).orElse(null),
        audit.understatedWait(judgement).orElse(null));
  }

  private static @Nullable Run accepted(Draw draw, String name) {
    try {
      Mission mission = MissionFile.parse(draw.mission(name), "a drawn mission");
      boolean refused = mission.wholeFlight() && !FlightOutlook.of(mission).refusals().isEmpty();
      return refused ? null : Run.of(Run.planOf(mission), mission.simulation().seed());
    } catch (BadInputException e) {
      return null;
    }
  }

  boolean faulty() {
    return !mission.simulation().faults().isEmpty() || mission.simulation().randomFaults() > 0;
  }

  boolean falsePass() {
    return verdict.passed() && brokenLimit != null;
  }

  boolean falseAlarm() {
    return !verdict.passed() && !faulty() && !warned;
  }
}
