package dpss.ground.sim.run;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.reference.Ensemble;
import dpss.ground.reference.SlowestStart;
import dpss.ground.replay.Tolerances;
import dpss.ground.sim.world.Start;
import dpss.ground.sim.world.World;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One simulated run of a mission: everything that decides its tracks.
 *
 * @param ticks the number of its last tick
 */
public record Run(PatrolPlan plan, long seed, List<Start> starts, long ticks) {
  /** With the mission's starts, or those that {@code seed} draws. */
  public static Run of(PatrolPlan plan, long seed) {
    Mission mission = plan.mission();
    double durationS =
        requireNonNullElse(mission.simulation().durationS(), Tolerances.timeToJudgeS(plan));
    return new Run(plan, seed, Start.ofFleet(plan, seed), mission.fleet().ticks(durationS));
  }

  /** The same run from the start that the exact engine finds slowest to converge. */
  public Run fromSlowestStart() {
    Mission mission = plan.mission();
    int uavs = mission.fleet().uavs();
    double segmentM = mission.segmentM();
    double originM = mission.stretch().fromM();
    Span room = Start.withRoomToBrake(plan, mission.stretch());
    // Neighbours that start within range, or come within it at once, have met already.
    double gapM = Math.min(1.5 * plan.reachM(), 0.9 * room.lengthM() / uavs);
    Ensemble slowest =
        SlowestStart.search(
            uavs,
            inSegments(room.fromM() - originM),
            inSegments(room.toM() - originM),
            inSegments(gapM),
            seed);
    List<Start> found =
        slowest.uavs().stream()
            .map(
                uav ->
                    new Start(originM + uav.location().doubleValue() * segmentM, uav.direction()))
            .toList();
    return new Run(plan, seed, found, ticks);
  }

  private BigFraction inSegments(double lengthM) {
    return BigFraction.of((long) (lengthM / plan.mission().segmentM() * 1e6), 1_000_000L);
  }

  /** Is told of each tick before it is flown. */
  @FunctionalInterface
  public interface Watcher {
    void before(long tick, World world);

    default Watcher andThen(Watcher next) {
      return (tick, world) -> {
        before(tick, world);
        next.before(tick, world);
      };
    }
  }

  /** Flies the run with the programs of {@code crew}, starting and ending them as faults demand. */
  public void fly(Crew crew, Watcher watcher) {
    World world = new World(plan, starts, seed);
    boolean[] running = new boolean[plan.mission().numbers()];
    for (long tick = 0; tick <= ticks; tick++) {
      watcher.before(tick, world);
      @Nullable Sense[] senses = world.sense();
      for (int uav = 0; uav < running.length; uav++) {
        if (running[uav] && (senses[uav] == null || world.justJoined(uav))) {
          crew.kill(uav);
          running[uav] = false;
        }
        if (!running[uav] && senses[uav] != null) {
          crew.launch(uav);
          running[uav] = true;
        }
      }
      @Nullable Outputs[] answers = new Outputs[running.length];
      crew.exchange(tick, senses, answers);
      world.advance(answers);
    }
  }
}
