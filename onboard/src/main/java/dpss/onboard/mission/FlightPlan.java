package dpss.onboard.mission;

import dpss.onboard.support.toml.Section;
import org.jspecify.annotations.Nullable;

/**
 * The mission's {@code [flight]}: what holds when an autopilot carries the UAVs.
 *
 * @param corridorM how far to either side of its route a UAV may be
 * @param reservePercent the battery that is to be left after landing
 * @param maxFlightS from take-off to landing; null for no limit
 * @param returnWithoutBrokerS null to patrol on, however long the broker is away
 * @param positionTimeoutS how long a UAV hovers with a poor position before it lands
 * @param radioRangeM how far a beacon carries
 * @param lipoCells of the battery; null to tell from its voltage, and 0 if it is no LiPo
 */
public record FlightPlan(
    Envelope envelope,
    double corridorM,
    double reservePercent,
    @Nullable Double maxFlightS,
    @Nullable Double returnWithoutBrokerS,
    double positionTimeoutS,
    double maxPadDistanceM,
    HeightErrors heightErrors,
    double radioRangeM,
    Facing facing,
    @Nullable Integer lipoCells) {

  private static final double USUAL_RADIO_RANGE_M = 1_000;
  private static final Envelope MULTIROTOR = new Envelope(2, 1, 0.15, 0.05, 0, 0.3, 0.3);

  /** Where an aircraft's nose, and so a fixed camera, points on the perimeter. */
  public enum Facing {
    /** Towards the path's last point, whichever way the aircraft flies. */
    ALONG(0),
    /** To the left of that. */
    LEFT(-90),
    RIGHT(90);

    private final double turnDeg;

    Facing(double turnDeg) {
      this.turnDeg = turnDeg;
    }

    /** Clockwise from the direction of the path. */
    public double turnDeg() {
      return turnDeg;
    }
  }

  /** With heights that only wander, and the usual radio and heading. */
  public FlightPlan(
      Envelope envelope,
      double corridorM,
      double reservePercent,
      @Nullable Double maxFlightS,
      @Nullable Double returnWithoutBrokerS,
      double positionTimeoutS,
      double maxPadDistanceM) {
    this(
        envelope,
        corridorM,
        reservePercent,
        maxFlightS,
        returnWithoutBrokerS,
        positionTimeoutS,
        maxPadDistanceM,
        HeightErrors.NONE,
        USUAL_RADIO_RANGE_M,
        Facing.ALONG,
        null);
  }

  static FlightPlan read(Section section, Fleet fleet) {
    return new FlightPlan(
        Envelope.read(section, MULTIROTOR, fleet),
        section.number("corridor_m", 3, 10_000, 20),
        section.number("reserve_percent", 0, 90, 20),
        section.optionalNumber("max_flight_s", 10, 10_000_000),
        section.optionalNumber("return_without_broker_s", 1, 10_000_000),
        section.number("position_timeout_s", 1, 3_600, 30),
        section.number("max_pad_distance_m", 1, 100_000, 500),
        HeightErrors.read(section, HeightErrors.NONE),
        section.number("radio_range_m", 50, 1_000_000, USUAL_RADIO_RANGE_M),
        section.choice("facing", Facing.ALONG),
        section.optionalInteger("lipo_cells", 0, 24));
  }
}
