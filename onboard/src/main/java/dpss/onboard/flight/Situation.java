package dpss.onboard.flight;

import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.FlightInputs;
import org.jspecify.annotations.Nullable;

/**
 * One tick's inputs, once an autopilot has been heard and has told a position.
 *
 * @param stepS since the last tick
 */
record Situation(
    double stepS,
    FlightInputs inputs,
    VehicleState vehicle,
    PositionFilter position,
    Own own,
    Span stretch) {
  /** A pilot's takeover must be seen within a second and a half. */
  private static final double FRESH_HEARTBEAT_S = 1.3;

  /** PX4 leaves the guided mode a second after the last set-point that reached it. */
  private static final double FRESH_ANSWER_PX4_S = 0.8;

  /**
   * Where the aircraft is taken to be.
   *
   * @param heightM above the site
   * @param aboveSurfaceM above the surface from which the layers count
   * @param siteAmslM the site, in the autopilot's own heights above sea level
   */
  record Own(GeoPoint place, double heightM, double aboveSurfaceM, double siteAmslM) {}

  static Situation of(
      Aircraft aircraft,
      double stepS,
      FlightInputs inputs,
      VehicleState vehicle,
      PositionFilter position,
      Span stretch) {
    GeoPoint place = position.place();
    double siteAmslM = aircraft.siteAmslM(position.reported());
    double heightM = position.reported().amslM() - siteAmslM;
    Own own =
        new Own(place, heightM, heightM - aircraft.mission().terrain().surfaceM(place), siteAmslM);
    return new Situation(stepS, inputs, vehicle, position, own, stretch);
  }

  /** Null while the position cannot be flown by. */
  @Nullable Fix fix() {
    return positionTrouble() != null
        ? null
        : new Fix(
            Rounding.degrees(own.place().latitude()),
            Rounding.degrees(own.place().longitude()),
            Rounding.thousandths(own.heightM()));
  }

  /** Whether its mode is known well enough to command it, and it hears us. */
  static boolean inContact(VehicleState vehicle) {
    double answerS = vehicle.kind() == Autopilot.Kind.PX4 ? FRESH_ANSWER_PX4_S : FRESH_HEARTBEAT_S;
    return vehicle.heartbeatAgeS() <= FRESH_HEARTBEAT_S && vehicle.answerAgeS() <= answerS;
  }

  boolean inContact() {
    return inContact(vehicle);
  }

  boolean px4() {
    return vehicle.kind() == Autopilot.Kind.PX4;
  }

  /** Why the position cannot be flown by; null if it can. */
  @Nullable String positionTrouble() {
    String trouble = vehicle.positionTrouble();
    return trouble != null ? trouble : position.trouble();
  }

  Offset velocityMps() {
    return position.reported().velocityMps();
  }
}
