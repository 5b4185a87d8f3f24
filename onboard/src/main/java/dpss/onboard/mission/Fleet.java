package dpss.onboard.mission;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.support.toml.Section;
import org.jspecify.annotations.Nullable;

/**
 * The mission's {@code [fleet]}.
 *
 * @param spares further aircraft, numbered after the others: reliefs under Algorithm A, and UAVs
 *     that may join under B
 * @param footprintM a point is visited while a UAV is within this distance along the path
 * @param enduranceS how long a battery lasts, if the mission says
 */
public record Fleet(
    int uavs,
    int spares,
    double speedMps,
    Algorithm algorithm,
    int tickHz,
    double footprintM,
    @Nullable Double enduranceS) {
  public static final int MAX_UAVS = 250;

  /** The battery of a whole flight whose mission names none. */
  public static final double USUAL_ENDURANCE_S = 1_500;

  /** Under A each UAV knows its segment; under B it estimates it. */
  public enum Algorithm {
    A,
    B
  }

  static Fleet read(Section section) {
    section.require("uavs", "5");
    section.require("speed_mps", "5.0");
    return new Fleet(
        section.integer("uavs", 1, MAX_UAVS, 1),
        section.integer("spares", 0, MAX_UAVS, 0),
        section.number("speed_mps", 0.1, 100, 100),
        section.choice("algorithm", Algorithm.A),
        section.integer("tick_hz", 1, 100, 10),
        section.number("footprint_m", 1, 10_000, 5),
        section.optionalNumber("endurance_s", 1, 10_000_000));
  }

  public double enduranceOrUsualS() {
    return requireNonNullElse(enduranceS, USUAL_ENDURANCE_S);
  }

  public double tickS() {
    return 1.0 / tickHz;
  }

  /** When tick number {@code tick} is due, counted from tick 0. */
  public long tickTimeUs(long tick) {
    return tick * 1_000_000 / tickHz;
  }

  /** The whole number of ticks that is nearest to {@code durationS}. */
  public long ticks(double durationS) {
    return Math.round(durationS * tickHz);
  }
}
