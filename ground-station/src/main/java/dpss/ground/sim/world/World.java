package dpss.ground.sim.world;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.vehicle.PathVehicle;
import dpss.ground.sim.vehicle.Weather;
import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The truth of a simulated run. The same mission, starts and seed always give the same world. With
 * an {@link Airfield} its UAVs fly from pad to pad; without one they fly the rule alone.
 */
public final class World {
  /** How long a UAV of the rule alone is still followed as it leaves with a low battery. */
  private static final double LEAVING_S = 10;

  private final PatrolPlan plan;
  private final Mission mission;
  private final @Nullable Airfield airfield;
  private final SplittableRandom random;
  private final Weather weather;
  private final Airwaves airwaves;
  private final Deque<Fault> coming;
  private final List<Fault> struck = new ArrayList<>();
  private final @Nullable SimulatedUav[] uavs;
  private final List<FlyingUav> aircraft = new ArrayList<>();
  private final BitSet joined = new BitSet();
  private Span stretch;
  private long tick;

  /** The tick from which the times of faults count; negative until it is known. */
  private long faultsFromTick = -1;

  /** Where a UAV of the rule alone really is. */
  public record Truth(int uav, double positionM, double velocityMps, double altitudeM) {}

  /** {@code faults} are in the order of their times, and wait for {@link #beginFaults}. */
  public World(
      PatrolPlan plan,
      List<Start> starts,
      long seed,
      List<Fault> faults,
      @Nullable Airfield airfield) {
    this.plan = plan;
    this.airfield = airfield;
    mission = plan.mission();
    random = new SplittableRandom(~seed);
    double fromDeg =
        requireNonNullElse(mission.simulation().windFromDeg(), 360 * random.nextDouble());
    weather = Weather.draw(mission.simulation(), fromDeg, RandomStream.WEATHER.of(seed));
    airwaves = new Airwaves(mission);
    coming = new ArrayDeque<>(faults);
    uavs = new SimulatedUav[mission.numbers()];
    stretch = mission.stretch();
    for (int uav = 0; uav < (airfield == null ? starts.size() : airfield.pads().size()); uav++) {
      launch(uav, starts.get(Math.min(uav, starts.size() - 1)));
    }
  }

  public long tick() {
    return tick;
  }

  /** What is to be patrolled now. */
  public Span stretch() {
    return stretch;
  }

  /** Those that fly from pad to pad, by number, lost ones too; none under the rule alone. */
  public List<FlyingUav> aircraft() {
    return Collections.unmodifiableList(aircraft);
  }

  /** The UAVs of the rule alone. */
  public List<Truth> truth() {
    List<Truth> all = new ArrayList<>();
    for (SimulatedUav uav : uavs) {
      if (uav instanceof PathUav onPath) {
        PathVehicle vehicle = onPath.vehicle;
        all.add(
            new Truth(uav.number, vehicle.positionM(), vehicle.velocityMps(), vehicle.altitudeM()));
      }
    }
    return all;
  }

  /** The faults that have begun so far. */
  public List<Fault> struck() {
    return List.copyOf(struck);
  }

  public boolean programRuns(int uav) {
    SimulatedUav simulated = uavs[uav];
    return simulated != null && simulated.programRuns();
  }

  /** Whether {@code uav} is a new aircraft in this tick, even if its number was flying before. */
  public boolean justJoined(int uav) {
    return joined.get(uav);
  }

  /** Whether a UAV is yet to join. */
  public boolean expectsNewcomer() {
    return coming.stream().anyMatch(fault -> fault.kind() == Fault.Kind.UAV_JOINS);
  }

  /** Whether a fault may end a program before the next tick. */
  public boolean mayKillNext() {
    if (faultsFromTick < 0) {
      return false;
    }
    long next = tick + 1 - faultsFromTick;
    return (!coming.isEmpty() && mission.fleet().ticks(coming.element().atS()) <= next)
        || (!struck.isEmpty()
            && struck.stream()
                .anyMatch(fault -> mission.fleet().ticks(fault.atS() + LEAVING_S) == next));
  }

  /** What each UAV's program is told in this tick; null where none is. Call it once a tick. */
  public @Nullable BenchInput[] sense() {
    @Nullable BenchInput[] inputs = new BenchInput[uavs.length];
    List<List<SimulatedUav>> inRange = inRange();
    for (SimulatedUav uav : uavs) {
      if (uav != null && uav.programRuns()) {
        inputs[uav.number] = uav.sense(tick, inRange.get(uav.number), stretch);
      }
    }
    return inputs;
  }

  /** Flies to the next tick. A UAV without an answer keeps its last command for a while. */
  public void advance(@Nullable BenchOutput[] answers) {
    for (SimulatedUav uav : uavs) {
      if (uav != null) {
        uav.fly(answers[uav.number]);
      }
    }
    airwaves.advance();
    tick++;
    joined.clear();
    applyFaults();
  }

  /** For each number, the UAVs that came within its range, in the order of theirs. */
  private List<List<SimulatedUav>> inRange() {
    // Beacons alone need no such list where radios carry them.
    if (airfield != null && !mission.proximity().usesPins()) {
      return Collections.nCopies(uavs.length, List.of());
    }
    List<List<SimulatedUav>> near = new ArrayList<>(uavs.length);
    double rangeM = mission.proximity().rangeM();
    for (SimulatedUav uav : uavs) {
      near.add(new ArrayList<>());
      for (int number = 0; uav != null && number < uav.number; number++) {
        SimulatedUav other = uavs[number];
        if (other == null || uav.closestM(other) > rangeM) {
          continue;
        }
        if (other.detectable()) {
          near.get(uav.number).add(other);
        }
        if (uav.detectable()) {
          near.get(number).add(uav);
        }
      }
    }
    return near;
  }

  /** This tick is time 0 of the faults. */
  public void beginFaults() {
    faultsFromTick = tick;
    applyFaults();
  }

  /** The time now, as faults count it. */
  public double faultTimeS() {
    return faultsFromTick < 0 ? 0 : (tick - faultsFromTick) * mission.fleet().tickS();
  }

  private void applyFaults() {
    while (!coming.isEmpty() && due(coming.element().atS())) {
      strike(coming.remove());
    }
    for (SimulatedUav uav : uavs) {
      if (uav == null || uav.faults.isEmpty()) {
        continue;
      }
      uav.faults.removeIf(fault -> Double.isFinite(fault.untilS()) && due(fault.untilS()));
      if (uav instanceof PathUav
          && uav.faults.stream()
              .anyMatch(fault -> fault.kind().removes() && due(fault.atS() + LEAVING_S))) {
        uavs[uav.number] = null;
      }
    }
  }

  private boolean due(double timeS) {
    return faultsFromTick >= 0 && tick - faultsFromTick >= mission.fleet().ticks(timeS);
  }

  /** Begins a fault now. One for a UAV that is lost already does nothing. */
  public void strike(Fault fault) {
    if (fault.kind() == Fault.Kind.PERIMETER_CHANGES) {
      stretch = requireNonNull(fault.stretch());
    } else if (fault.uav() == Fault.NOBODY) {
      aircraft.forEach(uav -> uav.begin(fault));
    } else if (fault.kind() == Fault.Kind.UAV_JOINS) {
      join(fault);
    } else {
      SimulatedUav uav = uavs[fault.uav()];
      if (uav == null) {
        return;
      }
      uav.begin(fault);
      uavs[uav.number] = fault.kind() == Fault.Kind.UAV_LOST ? null : uav;
    }
    struck.add(fault);
  }

  /** A spare that stands on its pad is only called up; any other newcomer is a new aircraft. */
  private void join(Fault fault) {
    if (airfield == null || uavs[fault.uav()] == null) {
      Start drawn = Start.draw(plan, stretch, random);
      double positionM = requireNonNullElse(fault.positionM(), drawn.positionM());
      launch(fault.uav(), new Start(positionM, drawn.direction()));
    }
    if (airfield != null) {
      aircraft.get(fault.uav()).begin(fault);
    }
  }

  private void launch(int uav, Start start) {
    SplittableRandom own = random.split();
    joined.set(uav);
    if (airfield == null) {
      PathVehicle vehicle =
          new PathVehicle(
              plan, uav, start.positionM(), start.direction(), weather.windMps(), own.split());
      uavs[uav] =
          new PathUav(plan, uav, vehicle, start.direction(), firstEstimate(uav, start, own), own);
      return;
    }
    Multirotor vehicle =
        Multirotor.on(
            airfield.site(),
            airfield.pads().get(uav),
            Multirotor.Errors.of(mission.simulation()),
            weather,
            airfield.enduranceS(),
            mission.fleet().tickS(),
            own.split());
    FlyingUav flying =
        new FlyingUav(
            plan, uav, airfield, airwaves, vehicle, firstEstimate(uav, start, own), tick, own);
    uavs[uav] = flying;
    if (uav < aircraft.size()) {
      aircraft.set(uav, flying);
    } else {
      aircraft.add(flying);
    }
  }

  private @Nullable Estimate firstEstimate(int uav, Start start, SplittableRandom own) {
    int fleet = mission.fleet().uavs();
    if (mission.fleet().algorithm() == Fleet.Algorithm.A) {
      return null;
    }
    return switch (mission.simulation().firstEstimates()) {
      case NONE -> null;
      case RIGHT -> Estimate.of(stretch, uav, Math.max(fleet, uav + 1));
      case WRONG ->
          new Estimate(
              start.positionM() - own.nextDouble(2 * stretch.lengthM()),
              own.nextInt(2 * fleet + 1),
              start.positionM() + own.nextDouble(2 * stretch.lengthM()),
              own.nextInt(2 * fleet + 1));
    };
  }
}
