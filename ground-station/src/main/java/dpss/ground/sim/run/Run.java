package dpss.ground.sim.run;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.reference.Ensemble;
import dpss.ground.reference.SlowestStart;
import dpss.ground.replay.Tolerances;
import dpss.ground.sim.world.Airfield;
import dpss.ground.sim.world.RandomFaults;
import dpss.ground.sim.world.RandomStream;
import dpss.ground.sim.world.Start;
import dpss.ground.sim.world.World;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.route.Routes;
import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One simulated run of a mission: everything that decides its tracks.
 *
 * @param ticks the number of its last tick; from pad to pad, of the one with the return command
 * @param autopilot null to fly the rule alone
 * @param manual whether a user gives the commands
 */
public record Run(
    PatrolPlan plan,
    long seed,
    List<Start> starts,
    long ticks,
    Autopilot.@Nullable Kind autopilot,
    boolean manual) {

  private static final int BATTERIES_IN_A_SHIFT = 3;

  /** Of the rule alone. */
  public Run(PatrolPlan plan, long seed, List<Start> starts, long ticks) {
    this(plan, seed, starts, ticks, null, false);
  }

  /** The plan by which {@code mission} is flown unless a user asks for another way. */
  public static PatrolPlan planOf(Mission mission) {
    return PatrolPlan.of(mission, mission.wholeFlight() ? Setting.FLIGHT : Setting.SIMULATION);
  }

  /**
   * With the mission's starts, or those that {@code seed} draws. A plan for {@link Setting#FLIGHT}
   * is flown from pad to pad, on the mission's autopilot.
   */
  public static Run of(PatrolPlan plan, long seed) {
    Autopilot.Kind autopilot =
        Autopilot.Kind.valueOf(plan.mission().simulation().firmware().name());
    return of(plan, seed, plan.setting() == Setting.FLIGHT ? autopilot : null);
  }

  /** The same on that autopilot, which the setting of {@code plan} must suit. */
  public static Run of(PatrolPlan plan, long seed, Autopilot.@Nullable Kind autopilot) {
    Mission mission = plan.mission();
    requireFlyable(mission, autopilot != null);
    Double durationS = mission.simulation().durationS();
    if (durationS == null && autopilot != null && mission.wholeFlight()) {
      durationS =
          mission.fleet().enduranceOrUsualS()
              * (mission.fleet().spares() > 0 ? BATTERIES_IN_A_SHIFT : 1);
    } else if (durationS == null) {
      durationS = Tolerances.timeToJudgeS(plan);
    }
    return new Run(
        plan, seed, Start.ofFleet(plan, seed), mission.fleet().ticks(durationS), autopilot, false);
  }

  private static void requireFlyable(Mission mission, boolean padToPad) {
    String remedy = " Give --autopilot ardupilot or px4, or take it out of the mission.";
    if (!padToPad && mission.simulation().randomFaults() > 0) {
      throw new BadInputException(
          "simulation.random_faults needs a flight from pad to pad." + remedy);
    }
    for (Fault fault : mission.simulation().faults()) {
      boolean onTheGround = mission.hasReliefs() && fault.uav() >= mission.fleet().uavs();
      if (!padToPad && (fault.kind().needsAutopilot() || onTheGround)) {
        throw new BadInputException(
            "the fault " + fault.describe() + " needs a flight from pad to pad." + remedy);
      }
      if (padToPad && !mission.wholeFlight() && fault.uav() >= mission.fleet().uavs()) {
        throw new BadInputException(
            Text.format(
                "UAV %d joins later, and has no pad. Give the mission a [launch] table with one for it, or leave out --autopilot.",
                fault.uav()));
      }
    }
  }

  /** The same run with another seed, and the starts that go with it. */
  public Run withSeed(long otherSeed) {
    return new Run(plan, otherSeed, Start.ofFleet(plan, otherSeed), ticks, autopilot, manual);
  }

  /** The same run, in which a user gives the commands. */
  public Run byHand() {
    return new Run(plan, seed, starts, ticks, autopilot, true);
  }

  /** Whether it begins on the mission's own pads, so that its starts mean nothing. */
  public boolean wholeFlight() {
    return autopilot != null && plan.mission().wholeFlight();
  }

  /** The same run from the start that the exact engine finds slowest to converge. */
  public Run fromSlowestStart() {
    if (wholeFlight()) {
      throw new BadInputException(
          "a whole flight starts on its pads. Leave --slowest-start out, or add --autopilot none.");
    }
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
    return new Run(plan, seed, found, ticks, autopilot, manual);
  }

  private BigFraction inSegments(double lengthM) {
    return BigFraction.of((long) (lengthM / plan.mission().segmentM() * 1e6), 1_000_000L);
  }

  /** Null under the rule alone. */
  public @Nullable Airfield airfield() {
    return autopilot == null ? null : Airfield.of(plan, starts, autopilot, enduranceS());
  }

  /** Without a launch site or a stated endurance, the battery outlasts the run. */
  private double enduranceS() {
    Mission mission = plan.mission();
    return mission.wholeFlight()
        ? mission.fleet().enduranceOrUsualS()
        : requireNonNullElse(mission.fleet().enduranceS(), 3 * durationS() + 3_600);
  }

  private double durationS() {
    return ticks * plan.mission().fleet().tickS();
  }

  /** The mission's faults and those that the seed draws, in the order of their times. */
  public List<Fault> faults() {
    Mission mission = plan.mission();
    List<Fault> faults = new ArrayList<>(mission.simulation().faults());
    SplittableRandom random = RandomStream.FAULTS.of(seed);
    int aircraft = mission.wholeFlight() ? mission.numbers() : mission.fleet().uavs();
    for (int drawn = 0; drawn < mission.simulation().randomFaults(); drawn++) {
      faults.add(RandomFaults.draw(aircraft, lastLandingS(), random));
    }
    faults.sort(Comparator.comparingDouble(Fault::atS));
    return faults;
  }

  /** About when the last aircraft of a run without faults is down. */
  private double lastLandingS() {
    Mission mission = plan.mission();
    if (!mission.wholeFlight()) {
      return durationS();
    }
    Routes routes = Routes.of(plan);
    double homeS =
        DoubleStream.of(0, 0.5, 1)
            .map(
                share ->
                    routes.homeS(
                        routes.pad(mission.numbers() - 1), share * mission.perimeter().lengthM()))
            .max()
            .orElseThrow();
    double usableS = enduranceS() * (1 - mission.flight().reservePercent() / 100);
    return mission.hasReliefs() ? durationS() + homeS : Math.min(durationS() + homeS, usableS);
  }

  /**
   * Is told of each tick before it is flown; from pad to pad, they count from the start command.
   */
  @FunctionalInterface
  public interface Watcher {
    Watcher NONE = (tick, world) -> {};

    void before(long tick, World world);

    default Watcher andThen(Watcher next) {
      return (tick, world) -> {
        before(tick, world);
        next.before(tick, world);
      };
    }
  }

  /** Flies the run with these programs. One that breaks off says why in its outcome. */
  public Outcome fly(Programs programs, Watcher watcher) {
    Bench bench = new Bench(this, programs, watcher);
    try {
      while (!bench.finished()) {
        bench.step();
      }
      return bench.outcome(null);
    } catch (RunBrokenException e) {
      return bench.outcome(e.getMessage());
    }
  }
}
