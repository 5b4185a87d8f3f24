package dpss.ground.sim.vehicle;

import dpss.onboard.geo.Offset;
import dpss.onboard.mission.HeightErrors;
import dpss.onboard.mission.Simulation;
import java.util.SplittableRandom;

/**
 * What all aircraft of a run share.
 *
 * @param windMps the part of the wind that an autopilot does not cancel
 * @param driftMPerS how fast the air's pressure makes a barometer's height rise
 * @param scaleError the share of a climb that a barometer adds in this air
 */
public record Weather(Offset windMps, double driftMPerS, double scaleError) {
  public static final Weather CALM = new Weather(Airframe.STILL, 0, 0);

  /** Within the limits that {@code simulation} sets. */
  public static Weather draw(Simulation simulation, double fromDeg, SplittableRandom random) {
    double fromRad = Math.toRadians(fromDeg);
    HeightErrors errors = simulation.heightErrors();
    return new Weather(
        new Offset(StrictMath.sin(fromRad), StrictMath.cos(fromRad))
            .times(-simulation.envelope().windMps()),
        errors.driftMPerH() / 3600 * (2 * random.nextDouble() - 1),
        Math.max(0, errors.scaleError() - errors.scaleSpread() / 2)
            * (2 * random.nextDouble() - 1));
  }
}
