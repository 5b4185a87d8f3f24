package dpss.ground.sim.world;

import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.control.Pins;
import dpss.onboard.geo.Ecef;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.PatrolPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One UAV as the world sees it: where it is, its proximity sensors, and the faults at work on it.
 */
public abstract sealed class SimulatedUav permits PathUav, FlyingUav {
  final int number;
  final PatrolPlan plan;
  final Sensors sensors;

  /** Those that have begun and not ended. */
  final List<Fault> faults = new ArrayList<>();

  private Ecef place;
  private Ecef placeBefore;

  SimulatedUav(PatrolPlan plan, int number, Ecef place, SplittableRandom random) {
    this.plan = plan;
    this.number = number;
    this.place = place;
    placeBefore = place;
    sensors = new Sensors(plan, random);
  }

  /** What its program is told; null if that stands still in this tick. */
  abstract @Nullable BenchInput sense(long tick, List<SimulatedUav> inRange, Span stretch);

  /** Flies one tick; {@code answer} is null if its program is late or does not run. */
  abstract void fly(@Nullable BenchOutput answer);

  /** Whether the sensors of others can find it. */
  abstract boolean detectable();

  void begin(Fault fault) {
    faults.add(fault);
  }

  public int number() {
    return number;
  }

  public boolean programRuns() {
    return !suffers(Fault.Kind.PROCESS_KILLED);
  }

  public boolean suffers(Fault.Kind kind) {
    for (Fault fault : faults) {
      if (fault.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** {@code next} is on the ground below it. */
  void moveTo(Ecef next) {
    placeBefore = place;
    place = next;
  }

  /** The least horizontal distance to {@code other} at any moment of the last tick. */
  double closestM(SimulatedUav other) {
    Ecef before = placeBefore.minus(other.placeBefore);
    Ecef now = place.minus(other.place);
    Ecef zero = new Ecef(0, 0, 0);
    return before.towards(now, zero.nearestShare(before, now)).distanceM(zero);
  }

  /** Its inputs, given the UAVs that were within range during the last tick. */
  Pins pins(List<SimulatedUav> inRange) {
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

  /** Without pins, the receiver of beacons is the sensor that a fault strikes. */
  boolean deafTo(int other) {
    return !faults.isEmpty()
        && (suffers(Fault.Kind.LINK_DOWN)
            || (!plan.mission().proximity().usesPins()
                && strikes(Fault.Kind.SENSOR_DEAD, other - number)));
  }

  private boolean strikes(Fault.Kind kind, int side) {
    return faults.stream().anyMatch(fault -> fault.kind() == kind && fault.inputs().include(side));
  }
}
