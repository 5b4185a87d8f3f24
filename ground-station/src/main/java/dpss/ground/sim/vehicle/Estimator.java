package dpss.ground.sim.vehicle;

import dpss.onboard.geo.Offset;
import java.util.SplittableRandom;

/**
 * Where an autopilot believes its vehicle to be. It steers by this and reports it, so that each
 * error moves the real vehicle and shows in no log.
 */
public final class Estimator {
  /** How fast the position runs away without GPS. */
  private static final double DEAD_RECKONING_MPS = 0.15;

  private final Airframe airframe;
  private final Wander east;
  private final Wander north;
  private final Wander up;
  private final double tickS;
  private final double driftMPerS;
  private final double scaleError;
  private final Offset runawayMps;

  private boolean gpsWorks = true;
  private double withoutGpsS;
  private Offset glitch = Airframe.STILL;
  private Offset error;
  private double armedS;
  private double armedAtM;

  Estimator(
      Airframe airframe,
      Multirotor.Errors errors,
      Weather weather,
      double tickS,
      SplittableRandom random) {
    this.airframe = airframe;
    this.tickS = tickS;
    east = new Wander(errors.positionM(), tickS, random);
    north = new Wander(errors.positionM(), tickS, random);
    up = new Wander(errors.heightM(), tickS, random);
    driftMPerS = weather.driftMPerS();
    scaleError = weather.scaleError() + errors.scaleSpread() * (random.nextDouble() - 0.5);
    double runawayRad = 2 * Math.PI * random.nextDouble();
    runawayMps =
        new Offset(StrictMath.sin(runawayRad), StrictMath.cos(runawayRad))
            .times(DEAD_RECKONING_MPS);
    error = new Offset(east.value(), north.value());
    zeroHeight();
  }

  public Offset place() {
    return airframe.place().plus(error);
  }

  /** Above the site. */
  public double heightM() {
    return airframe.heightM()
        + scaleError * (airframe.heightM() - armedAtM)
        + driftMPerS * armedS
        + up.value();
  }

  public boolean gpsWorks() {
    return gpsWorks;
  }

  public double withoutGpsS() {
    return withoutGpsS;
  }

  public void setGpsWorks(boolean works) {
    gpsWorks = works;
  }

  /** From the next tick on the position is off by this much more, with a good fix. */
  public void setGlitch(Offset offset) {
    glitch = offset;
  }

  void step(boolean armed) {
    east.step();
    north.step();
    up.step();
    withoutGpsS = gpsWorks ? 0 : withoutGpsS + tickS;
    error =
        new Offset(east.value(), north.value()).plus(glitch).plus(runawayMps.times(withoutGpsS));
    armedS += tickS;
    if (!armed) {
      zeroHeight();
    }
  }

  /** The barometer is zeroed until the autopilot arms, so its errors count from then. */
  private void zeroHeight() {
    up.zero();
    armedS = 0;
    armedAtM = airframe.heightM();
  }
}
