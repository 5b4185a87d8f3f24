package dpss.onboard.mission;

import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;

/**
 * What every UAV of a fleet is told: one TOML file, read by {@link MissionFile}.
 *
 * @param text the file itself, which every log embeds
 * @param fingerprint the same for two files that say the same
 * @param stretch the part of the perimeter that is patrolled at the start; all of it under A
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
    Simulation simulation) {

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
