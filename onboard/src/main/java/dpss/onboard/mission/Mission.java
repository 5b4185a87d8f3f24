package dpss.onboard.mission;

import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
import org.jspecify.annotations.Nullable;

/**
 * What every UAV of a fleet is told: one TOML file, read by {@link MissionFile}.
 *
 * @param text the file itself, which every log embeds
 * @param fingerprint the same for two files that say the same
 * @param stretch the part of the perimeter that is patrolled at the start; all of it under A
 * @param launch null unless it is a whole flight
 */
public record Mission(
    String name,
    String text,
    String fingerprint,
    Perimeter perimeter,
    Span stretch,
    Fleet fleet,
    Layers layers,
    Proximity proximity,
    Limits limits,
    FlightPlan flight,
    Simulation simulation,
    @Nullable Launch launch,
    Terrain terrain) {

  /** A mission of the rule alone, over level ground. */
  public Mission(
      String name,
      String text,
      String fingerprint,
      Perimeter perimeter,
      Span stretch,
      Fleet fleet,
      Layers layers,
      Proximity proximity,
      Limits limits,
      FlightPlan flight,
      Simulation simulation) {
    this(
        name,
        text,
        fingerprint,
        perimeter,
        stretch,
        fleet,
        layers,
        proximity,
        limits,
        flight,
        simulation,
        null,
        Terrain.LEVEL);
  }

  /** Whether it is flown from pad to pad wherever it is flown, in the simulator too. */
  public boolean wholeFlight() {
    return launch != null;
  }

  /** Whether its spares relieve the UAVs on patrol. Under Algorithm B they join them instead. */
  public boolean hasReliefs() {
    return fleet.spares() > 0 && fleet.algorithm() == Fleet.Algorithm.A;
  }

  /** The paper's S. */
  public double segmentM() {
    return stretch.lengthM() / fleet.uavs();
  }

  /** The paper's unit of time: one segment at cruising speed. */
  public double segmentTimeS() {
    return segmentM() / fleet.speedMps();
  }

  /** The paper's 2T-1, in seconds. */
  public double boundS() {
    return (2 * fleet.uavs() - 1) * segmentTimeS();
  }

  /** The longest wait for a visit once ideal vehicles have converged. */
  public double idealRevisitS() {
    return 2 * segmentTimeS();
  }

  /** The segment that {@code uav} owns while the fleet is as it began. */
  public Span segment(int uav) {
    return stretch.part(uav, fleet.uavs());
  }

  /** How many UAV numbers, and so layers, are in use: the fleet's and those that join later. */
  public int numbers() {
    int numbers = fleet.uavs() + fleet.spares();
    for (Fault fault : simulation.faults()) {
      numbers = Math.max(numbers, fault.uav() + 1);
    }
    return numbers;
  }

  /** What the vehicles are taken to be like in {@code setting}. */
  public Envelope envelope(Setting setting) {
    return setting == Setting.FLIGHT ? flight.envelope() : simulation.envelope();
  }
}
