package dpss.onboard.mission;

import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;

/**
 * How far the vehicles are from the paper's. The controller brakes by it, the simulated world flies
 * by it, and the judge derives its tolerances from it.
 *
 * @param accelerationMps2 infinite if turns are instant
 * @param positionErrorM a standard deviation, as is {@code altitudeErrorM}
 * @param speedSpread each UAV's speed is within this share of the mission's
 * @param windMps the part of the wind that the autopilot does not cancel
 */
public record Envelope(
    double accelerationMps2,
    double positionErrorM,
    double altitudeErrorM,
    double speedSpread,
    double windMps,
    double sensorDelayS,
    double commandDelayS) {
  /** The paper's vehicles. */
  static final Envelope IDEAL = new Envelope(Double.POSITIVE_INFINITY, 0, 0, 0, 0, 0, 0);

  /** Errors are taken to stay within this many standard deviations. */
  public static final double SIGMAS = 3;

  static Envelope read(Section section, Envelope usual, Fleet fleet) {
    Envelope envelope =
        new Envelope(
            section.number("acceleration_mps2", 0.1, 100, usual.accelerationMps2),
            section.number("position_error_m", 0, 100, usual.positionErrorM),
            section.number("altitude_error_m", 0, 100, usual.altitudeErrorM),
            section.number("speed_spread", 0, 0.4, usual.speedSpread),
            section.number("wind_mps", 0, 50, usual.windMps),
            section.number("sensor_delay_s", 0, 5, usual.sensorDelayS),
            section.number("command_delay_s", 0, 5, usual.commandDelayS));
    if (envelope.windMps > fleet.speedMps() / 2) {
      section.reject(
          "wind_mps",
          Text.format(
              "is more than half of fleet.speed_mps. Lower it to %s, or fly faster.",
              Text.plain(fleet.speedMps() / 2)));
    }
    return envelope;
  }

  /** Whether the vehicles move and sense along the path exactly as the paper's do. */
  public boolean ideal() {
    return Double.isInfinite(accelerationMps2)
        && positionErrorM + speedSpread + windMps + sensorDelayS + commandDelayS == 0;
  }

  public double greatestPositionErrorM() {
    return SIGMAS * positionErrorM;
  }

  double greatestAltitudeErrorM() {
    return SIGMAS * altitudeErrorM;
  }

  /** The greatest speed over the ground when {@code speedMps} is commanded. */
  public double fastestMps(double speedMps) {
    return speedMps * (1 + speedSpread) + windMps;
  }

  /** The least speed over the ground, corners aside, when {@code speedMps} is commanded. */
  public double slowestMps(double speedMps) {
    return speedMps * (1 - speedSpread) - windMps;
  }

  /** How far the vehicle flies on after it is told to turn, with the sign of its velocity. */
  public double brakingM(double velocityMps) {
    return velocityMps * (Math.abs(velocityMps) / (2 * accelerationMps2) + commandDelayS);
  }
}
