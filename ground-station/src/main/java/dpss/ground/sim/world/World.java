package dpss.ground.sim.world;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.bench.Sense;
import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The truth of a simulated run. The same mission, starts and seed always give the same world. */
public final class World {
  /** How long a UAV with a low battery is still followed as it leaves. */
  public static final double LEAVING_S = 10;

  private final PatrolPlan plan;
  private final Mission mission;
  private final SplittableRandom random;
  private final Offset windMps;
  private final Deque<Fault> coming;
  private final @Nullable SimulatedUav[] uavs;
  private final BitSet joined = new BitSet();
  private Span stretch;
  private long tick;

  /** Where a UAV really is. */
  public record Truth(int uav, double positionM, double velocityMps, double altitudeM) {}

  public World(PatrolPlan plan, List<Start> starts, long seed) {
    this.plan = plan;
    mission = plan.mission();
    random = new SplittableRandom(~seed);
    double fromDeg =
        requireNonNullElse(mission.simulation().windFromDeg(), 360 * random.nextDouble());
    double fromRad = Math.toRadians(fromDeg);
    windMps =
        new Offset(StrictMath.sin(fromRad), StrictMath.cos(fromRad))
            .times(-plan.envelope().windMps());
    coming = new ArrayDeque<>(mission.simulation().faults());
    uavs = new SimulatedUav[mission.numbers()];
    stretch = mission.stretch();
    for (int uav = 0; uav < starts.size(); uav++) {
      launch(uav, starts.get(uav));
    }
    applyFaults();
  }

  /** What each UAV's program is told in this tick; null where none runs. Call it once a tick. */
  public @Nullable Sense[] sense() {
    @Nullable Sense[] senses = new Sense[uavs.length];
    List<List<SimulatedUav>> inRange = inRange();
    for (SimulatedUav uav : uavs) {
      if (uav != null && uav.programRuns()) {
        senses[uav.number] = uav.sense(tick, inRange.get(uav.number), stretch);
      }
    }
    return senses;
  }

  /** Whether {@code uav} is a new aircraft in this tick, even if its number was flying before. */
  public boolean justJoined(int uav) {
    return joined.get(uav);
  }

  /** Flies to the next tick. A UAV without an answer keeps its last command for a while. */
  public void advance(@Nullable Outputs[] answers) {
    for (SimulatedUav uav : uavs) {
      if (uav != null) {
        uav.fly(answers[uav.number]);
      }
    }
    tick++;
    joined.clear();
    applyFaults();
  }

  public List<Truth> truth() {
    List<Truth> all = new ArrayList<>();
    for (SimulatedUav uav : uavs) {
      if (uav != null) {
        Vehicle vehicle = uav.vehicle;
        all.add(
            new Truth(uav.number, vehicle.positionM(), vehicle.velocityMps(), vehicle.altitudeM()));
      }
    }
    return all;
  }

  /** For each number, the UAVs on the path that came within its range, in the order of theirs. */
  private List<List<SimulatedUav>> inRange() {
    List<List<SimulatedUav>> near = new ArrayList<>(uavs.length);
    double rangeM = mission.proximity().rangeM();
    for (SimulatedUav uav : uavs) {
      near.add(new ArrayList<>());
      for (int number = 0; uav != null && number < uav.number; number++) {
        SimulatedUav other = uavs[number];
        if (other == null || uav.vehicle.closestM(other.vehicle) > rangeM) {
          continue;
        }
        if (other.onPath()) {
          near.get(uav.number).add(other);
        }
        if (uav.onPath()) {
          near.get(number).add(uav);
        }
      }
    }
    return near;
  }

  private void applyFaults() {
    while (!coming.isEmpty() && due(coming.element().atS())) {
      begin(coming.remove());
    }
    for (SimulatedUav uav : uavs) {
      if (uav == null || uav.faults.isEmpty()) {
        continue;
      }
      uav.faults.removeIf(fault -> Double.isFinite(fault.untilS()) && due(fault.untilS()));
      if (uav.faults.stream()
          .anyMatch(fault -> fault.kind().removes() && due(fault.atS() + LEAVING_S))) {
        uavs[uav.number] = null;
      }
    }
  }

  private boolean due(double timeS) {
    return tick >= mission.fleet().ticks(timeS);
  }

  private void begin(Fault fault) {
    switch (fault.kind()) {
      case PERIMETER_CHANGES -> stretch = requireNonNull(fault.stretch());
      case UAV_LOST -> uavs[fault.uav()] = null;
      case UAV_JOINS -> {
        Start drawn = Start.draw(plan, stretch, random);
        double positionM = requireNonNullElse(fault.positionM(), drawn.positionM());
        launch(fault.uav(), new Start(positionM, drawn.direction()));
      }
      default -> requireNonNull(uavs[fault.uav()]).faults.add(fault);
    }
  }

  private void launch(int uav, Start start) {
    SplittableRandom own = random.split();
    Vehicle vehicle = new Vehicle(plan, uav, start, windMps, own.split());
    uavs[uav] =
        new SimulatedUav(
            plan, uav, vehicle, start.direction(), firstEstimate(uav, start, own), own);
    joined.set(uav);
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
