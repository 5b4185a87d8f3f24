package dpss.ground.sim.world;

import dpss.onboard.bench.Sense;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Peer;
import dpss.onboard.control.Pins;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Proximity;
import dpss.onboard.patrol.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One UAV as the world sees it: a vehicle, its sensors, and the faults that are at work on it. */
final class SimulatedUav {
  final int number;
  final Vehicle vehicle;

  /** Those that have begun and not ended. */
  final List<Fault> faults = new ArrayList<>();

  private final PatrolPlan plan;
  private final Sensors sensors;
  private int direction;
  private @Nullable Estimate firstEstimate;
  private @Nullable Estimate estimate;
  private long lateTicks;

  SimulatedUav(
      PatrolPlan plan,
      int number,
      Vehicle vehicle,
      int direction,
      @Nullable Estimate firstEstimate,
      SplittableRandom random) {
    this.plan = plan;
    this.number = number;
    this.vehicle = vehicle;
    this.direction = direction;
    this.firstEstimate = firstEstimate;
    this.sensors = new Sensors(plan, random);
  }

  private boolean suffers(Fault.Kind kind) {
    for (Fault fault : faults) {
      if (fault.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  boolean programRuns() {
    return !suffers(Fault.Kind.PROCESS_KILLED);
  }

  /** One that is flying home has left the path, where no sensor finds it. */
  boolean onPath() {
    return !suffers(Fault.Kind.LOW_BATTERY);
  }

  /** What it tells the UAVs in range; null if it cannot. */
  @Nullable Peer beacon() {
    boolean silent =
        !programRuns() || suffers(Fault.Kind.LINK_DOWN) || suffers(Fault.Kind.POSITION_LOST);
    Estimate told = estimate != null ? estimate : firstEstimate;
    return silent ? null : new Peer(number, vehicle.measuredM(), direction, told);
  }

  /** What its program is told, given the UAVs that were within range during the last tick. */
  Sense sense(long tick, List<SimulatedUav> inRange, Span stretch) {
    boolean lost = suffers(Fault.Kind.POSITION_LOST);
    Inputs inputs =
        new Inputs(
            lost ? null : vehicle.measuredM(),
            vehicle.measuredMps(),
            pins(inRange),
            peers(tick, inRange),
            lost ? Ends.NONE : Ends.inSight(plan, stretch, vehicle.measuredM()),
            suffers(Fault.Kind.LOW_BATTERY));
    Fix fix = lost ? null : vehicle.measuredFix();
    return new Sense(
        tick, direction, fix, inputs, firstEstimate, !suffers(Fault.Kind.LINK_DOWN), lateTicks);
  }

  /** Flies one tick; {@code answer} is null if its program is late or does not run. */
  void fly(@Nullable Outputs answer) {
    if (answer != null) {
      direction = answer.direction();
      estimate = answer.estimate();
      firstEstimate = null;
    } else if (programRuns()) {
      lateTicks++;
    } else {
      lateTicks = 0;
    }
    vehicle.fly(answer == null ? null : answer.velocityMps());
    if (!onPath()) {
      vehicle.peelOff();
    }
  }

  private Pins pins(List<SimulatedUav> inRange) {
    if (!plan.mission().proximity().usesPins()) {
      return Pins.QUIET;
    }
    boolean lower = !inRange.isEmpty() && inRange.get(0).number < number;
    boolean higher = !inRange.isEmpty() && inRange.get(inRange.size() - 1).number > number;
    Pins sound = sensors.pins(lower, higher);
    return faults.isEmpty() ? sound : new Pins(faulty(sound, -1), faulty(sound, 1), false);
  }

  private boolean faulty(Pins sound, int side) {
    return strikes(Fault.Kind.SENSOR_STUCK, side)
        || (sound.side(side) && !strikes(Fault.Kind.SENSOR_DEAD, side));
  }

  private List<Peer> peers(long tick, List<SimulatedUav> inRange) {
    Proximity proximity = plan.mission().proximity();
    if (!proximity.usesBeacons()) {
      return List.of();
    }
    List<Peer> beacons = new ArrayList<>();
    for (SimulatedUav other : inRange) {
      Peer beacon = other.beacon();
      // Without pins, the receiver is the sensor that a fault strikes.
      boolean deaf =
          suffers(Fault.Kind.LINK_DOWN)
              || (!proximity.usesPins() && strikes(Fault.Kind.SENSOR_DEAD, other.number - number));
      if (beacon != null && !deaf) {
        beacons.add(beacon);
      }
    }
    return sensors.peers(tick, beacons);
  }

  private boolean strikes(Fault.Kind kind, int side) {
    return faults.stream().anyMatch(fault -> fault.kind() == kind && fault.inputs().include(side));
  }
}
