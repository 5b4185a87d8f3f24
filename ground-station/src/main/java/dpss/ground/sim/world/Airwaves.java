package dpss.ground.sim.world;

import dpss.ground.sim.vehicle.Delay;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Simulation;
import dpss.onboard.port.radio.Beacon;
import java.util.ArrayList;
import java.util.List;

/**
 * The beacons that are on their way. Each takes a tick, or the sensors' delay if that is longer.
 */
final class Airwaves {
  private final double rangeM;
  private final Delay<List<Transmission>> delay;
  private List<Transmission> sending = new ArrayList<>();
  private List<Transmission> arriving = List.of();

  /** {@code from} is where its sender really was. */
  record Transmission(int sender, Offset from, Beacon beacon) {}

  Airwaves(Mission mission) {
    Simulation simulation = mission.simulation();
    rangeM = simulation.radioRangeM();
    delay = new Delay<>(mission.fleet().ticks(simulation.envelope().sensorDelayS()) - 1, List.of());
  }

  void send(Transmission transmission) {
    sending.add(transmission);
  }

  /** Ends a tick. */
  void advance() {
    arriving = delay.pass(sending);
    sending = new ArrayList<>(sending.size());
  }

  List<Transmission> arriving() {
    return arriving;
  }

  boolean carries(Transmission transmission, Offset to) {
    Offset way = to.minus(transmission.from());
    return way.dot(way) <= rangeM * rangeM;
  }
}
