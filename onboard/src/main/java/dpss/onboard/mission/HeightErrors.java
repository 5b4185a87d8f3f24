package dpss.onboard.mission;

import dpss.onboard.support.toml.Section;

/**
 * How a barometer errs, besides the wander of {@link Envelope#altitudeErrorM}.
 *
 * @param driftMPerH with the weather, the same for all, counted from each aircraft's own arming
 * @param scaleError the greatest share by which the height climbed is off
 * @param scaleSpread within which the fleet agrees on that share
 */
public record HeightErrors(double driftMPerH, double scaleError, double scaleSpread) {
  public static final HeightErrors NONE = new HeightErrors(0, 0, 0);

  static HeightErrors read(Section section, HeightErrors usual) {
    return new HeightErrors(
        section.number("altitude_drift_m_per_h", 0, 100, usual.driftMPerH),
        section.number("altitude_scale_error", 0, 0.2, usual.scaleError),
        section.number("altitude_scale_spread", 0, 0.2, usual.scaleSpread));
  }
}
