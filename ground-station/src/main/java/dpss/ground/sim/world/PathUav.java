package dpss.ground.sim.world;

import dpss.ground.sim.vehicle.PathVehicle;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Peer;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A UAV that flies the rule alone: its controller's velocity moves it along the path. */
final class PathUav extends SimulatedUav {
  final PathVehicle vehicle;

  private int direction;
  private @Nullable Estimate firstEstimate;
  private @Nullable Estimate estimate;
  private long lateTicks;

  PathUav(
      PatrolPlan plan,
      int number,
      PathVehicle vehicle,
      int direction,
      @Nullable Estimate firstEstimate,
      SplittableRandom random) {
    super(plan, number, vehicle.place(), random);
    this.vehicle = vehicle;
    this.direction = direction;
    this.firstEstimate = firstEstimate;
  }

  /** One that is flying home has left the path, where no sensor finds it. */
  @Override
  boolean detectable() {
    return !suffers(Fault.Kind.LOW_BATTERY);
  }

  @Override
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

  @Override
  void fly(@Nullable BenchOutput answer) {
    Outputs outputs = answer instanceof BenchOutput.Decision decision ? decision.outputs() : null;
    if (outputs != null) {
      direction = outputs.direction();
      estimate = outputs.estimate();
      firstEstimate = null;
    } else if (programRuns()) {
      lateTicks++;
    } else {
      lateTicks = 0;
    }
    vehicle.fly(outputs == null ? null : outputs.velocityMps());
    moveTo(vehicle.place());
    if (!detectable()) {
      vehicle.peelOff();
    }
  }

  /** What it tells the UAVs in range; null if it cannot. */
  private @Nullable Peer beacon() {
    boolean silent =
        !programRuns() || suffers(Fault.Kind.LINK_DOWN) || suffers(Fault.Kind.POSITION_LOST);
    Estimate told = estimate != null ? estimate : firstEstimate;
    return silent ? null : new Peer(number, vehicle.measuredM(), direction, told);
  }

  private List<Peer> peers(long tick, List<SimulatedUav> inRange) {
    if (!plan.mission().proximity().usesBeacons()) {
      return List.of();
    }
    List<Peer> beacons = new ArrayList<>();
    for (SimulatedUav other : inRange) {
      Peer beacon = other instanceof PathUav sender ? sender.beacon() : null;
      if (beacon != null && !deafTo(other.number)) {
        beacons.add(beacon);
      }
    }
    return sensors.peers(tick, beacons);
  }
}
