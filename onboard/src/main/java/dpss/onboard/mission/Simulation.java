package dpss.onboard.mission;

import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mission's {@code [simulation]}. What is null is drawn from the seed or derived.
 *
 * @param windFromDeg where the wind comes from, clockwise from north
 * @param faults in the order of their times
 * @param firmware the autopilot of a whole flight
 * @param randomFaults how many further faults each run draws from its seed
 */
public record Simulation(
    long seed,
    @Nullable Double durationS,
    @Nullable List<Double> startM,
    @Nullable List<Integer> startDirection,
    Order startOrder,
    FirstEstimates firstEstimates,
    Envelope envelope,
    @Nullable Double windFromDeg,
    Noise noise,
    List<Fault> faults,
    Firmware firmware,
    HeightErrors heightErrors,
    double radioRangeM,
    int randomFaults) {
  /** The greatest whole number that every JSON reader keeps exact. */
  public static final long MAX_SEED = (1L << 53) - 1;

  public static final double MAX_DURATION_S = 1_000_000;

  private static final int MAX_RANDOM_FAULTS = 100;

  /** For the rule alone, which has no autopilot, barometer or distant radio. */
  public Simulation(
      long seed,
      @Nullable Double durationS,
      @Nullable List<Double> startM,
      @Nullable List<Integer> startDirection,
      Order startOrder,
      FirstEstimates firstEstimates,
      Envelope envelope,
      @Nullable Double windFromDeg,
      Noise noise,
      List<Fault> faults) {
    this(
        seed,
        durationS,
        startM,
        startDirection,
        startOrder,
        firstEstimates,
        envelope,
        windFromDeg,
        noise,
        faults,
        Firmware.ARDUPILOT,
        HeightErrors.NONE,
        Double.POSITIVE_INFINITY,
        0);
  }

  /** The autopilots that are emulated. */
  public enum Firmware {
    ARDUPILOT,
    PX4
  }

  /** How drawn starts are handed out. */
  public enum Order {
    ORDERED,
    ANY
  }

  /** What UAVs believe when they start under Algorithm B. */
  public enum FirstEstimates {
    /** As in flight: each takes itself to be alone on the whole path. */
    NONE,
    RIGHT,
    /** Drawn from the seed. */
    WRONG
  }

  /**
   * How sensors and radios err.
   *
   * @param missedDetections the chance that one reading misses a UAV in range
   * @param missedMeetings the chance that an input misses a whole meeting
   * @param falseDetectionsPerH how often each input pulses with nobody there
   * @param messageLoss the chance that one beacon does not reach one UAV
   */
  public record Noise(
      double missedDetections,
      double missedMeetings,
      double falseDetectionsPerH,
      double messageLoss) {}

  /** In a whole flight the vehicles err as {@code flight} assumes, unless the section says more. */
  static Simulation read(
      Section section,
      Fleet fleet,
      FlightPlan flight,
      boolean wholeFlight,
      Span path,
      Span stretch) {
    for (String key : List.of("start_m", "start_direction", "start_order")) {
      if (wholeFlight && section.has(key)) {
        section.reject(
            key, "a whole flight starts on the pads of [launch]. Delete this line, or that table.");
      }
    }
    return new Simulation(
        section.wholeNumber("seed", -MAX_SEED, MAX_SEED, 1),
        section.optionalNumber("duration_s", 0.1, MAX_DURATION_S),
        readStarts(section, fleet, stretch),
        readDirections(section, fleet),
        section.choice("start_order", Order.ORDERED),
        section.choice("first_estimates", FirstEstimates.NONE),
        Envelope.read(section, wholeFlight ? flight.envelope() : Envelope.IDEAL, fleet),
        section.optionalNumber("wind_from_deg", 0, 360),
        new Noise(
            section.number("missed_detections", 0, 1, 0),
            section.number("missed_meetings", 0, 1, 0),
            section.number("false_detections_per_h", 0, 36_000, 0),
            section.number("message_loss", 0, 1, 0)),
        FaultReader.read(section.sections("faults"), fleet, wholeFlight, path, stretch),
        section.choice("autopilot", Firmware.ARDUPILOT),
        HeightErrors.read(section, wholeFlight ? flight.heightErrors() : HeightErrors.NONE),
        section.number("radio_range_m", 1, 1_000_000, flight.radioRangeM()),
        section.integer("random_faults", 0, MAX_RANDOM_FAULTS, 0));
  }

  private static @Nullable List<Double> readStarts(Section section, Fleet fleet, Span stretch) {
    List<Double> starts = onePerUav(section, "start_m", fleet);
    if (starts == null) {
      return null;
    }
    return starts.stream()
        .map(startM -> Positions.onPath(section, "start_m", startM, stretch))
        .toList();
  }

  private static @Nullable List<Integer> readDirections(Section section, Fleet fleet) {
    List<Double> directions = onePerUav(section, "start_direction", fleet);
    if (directions == null) {
      return null;
    }
    if (directions.stream().anyMatch(direction -> Math.abs(direction) != 1)) {
      section.reject("start_direction", "may hold only 1 (towards the last point) and -1.");
    }
    return directions.stream().map(Double::intValue).toList();
  }

  private static @Nullable List<Double> onePerUav(Section section, String key, Fleet fleet) {
    List<Double> values = section.optionalNumbers(key);
    if (values != null && values.size() != fleet.uavs()) {
      section.reject(
          key,
          Text.format(
              "has %s, but fleet.uavs is %d. Give one for each UAV, or delete the line.",
              Text.count(values.size(), "value"), fleet.uavs()));
    }
    return values;
  }
}
