package dpss.ground.sim.world;

import dpss.ground.sim.vehicle.Delay;
import dpss.onboard.control.Peer;
import dpss.onboard.control.Pins;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Simulation;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** One UAV's two proximity inputs and its beacon receiver, with their errors and their delay. */
final class Sensors {
  private final Simulation.Noise noise;
  private final SplittableRandom random;
  private final double falseChance;
  private final long freshTicks;
  private final Delay<Pins> pinDelay;
  private final Delay<List<Peer>> peerDelay;
  private final Input left = new Input();
  private final Input right = new Input();
  private final SortedMap<Integer, HeardPeer> heard = new TreeMap<>();

  private record HeardPeer(long tick, Peer peer) {}

  Sensors(PatrolPlan plan, SplittableRandom random) {
    Fleet fleet = plan.mission().fleet();
    this.random = random;
    noise = plan.mission().simulation().noise();
    falseChance = noise.falseDetectionsPerH() / 3600 * fleet.tickS();
    freshTicks = fleet.ticks(Peer.FRESH_S);
    long delayTicks = fleet.ticks(plan.envelope().sensorDelayS());
    pinDelay = new Delay<>(delayTicks, Pins.QUIET);
    peerDelay = new Delay<>(delayTicks, List.of());
  }

  /** What the inputs show, given whether a lower and a higher numbered UAV are in range. */
  Pins pins(boolean lowerInRange, boolean higherInRange) {
    return pinDelay.pass(new Pins(left.read(lowerInRange), right.read(higherInRange), false));
  }

  /** The peers that count as heard, given the beacons sent within range in this tick. */
  List<Peer> peers(long tick, List<Peer> beacons) {
    for (Peer beacon : beacons) {
      if (!losesBeacon()) {
        heard.put(beacon.uav(), new HeardPeer(tick, beacon));
      }
    }
    if (heard.isEmpty()) {
      return peerDelay.pass(List.of());
    }
    heard.values().removeIf(peer -> tick - peer.tick() > freshTicks);
    return peerDelay.pass(heard.values().stream().map(HeardPeer::peer).toList());
  }

  boolean losesBeacon() {
    return happens(noise.messageLoss());
  }

  private boolean happens(double chance) {
    return chance > 0 && random.nextDouble() < chance;
  }

  private final class Input {
    private boolean wasInRange;
    private boolean missesThisMeeting;

    boolean read(boolean inRange) {
      if (inRange && !wasInRange) {
        missesThisMeeting = happens(noise.missedMeetings());
      }
      wasInRange = inRange;
      return inRange
          ? !missesThisMeeting && !happens(noise.missedDetections())
          : happens(falseChance);
    }
  }
}
