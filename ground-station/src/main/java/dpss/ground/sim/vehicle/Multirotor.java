package dpss.ground.sim.vehicle;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Envelope;
import dpss.onboard.mission.Simulation;
import dpss.onboard.mission.Terrain;
import java.util.SplittableRandom;

/** An aircraft of a whole flight, but for its autopilot and its program. */
public record Multirotor(
    Site site, Pad pad, Airframe airframe, Estimator estimator, Battery battery) {

  /**
   * How it differs from a perfect one.
   *
   * @param accelerationMps2 infinite for that of the recorded vehicles
   * @param positionM a standard deviation, as is {@code heightM}
   */
  public record Errors(
      double accelerationMps2,
      double speedSpread,
      double positionM,
      double heightM,
      double scaleSpread) {
    private static final Errors NONE = new Errors(Double.POSITIVE_INFINITY, 0, 0, 0, 0);

    public static Errors of(Simulation simulation) {
      Envelope envelope = simulation.envelope();
      return new Errors(
          envelope.accelerationMps2(),
          envelope.speedSpread(),
          envelope.positionErrorM(),
          envelope.altitudeErrorM(),
          simulation.heightErrors().scaleSpread());
    }
  }

  /** On its pad, with a full battery. It is to be stepped every {@code tickS}. */
  public static Multirotor on(
      Site site,
      Pad pad,
      Errors errors,
      Weather weather,
      double enduranceS,
      double tickS,
      SplittableRandom random) {
    double speedFactor = 1 + errors.speedSpread() * (2 * random.nextDouble() - 1);
    Airframe airframe =
        new Airframe(site, pad, errors.accelerationMps2(), speedFactor, weather.windMps());
    return new Multirotor(
        site,
        pad,
        airframe,
        new Estimator(airframe, errors, weather, tickS, random),
        new Battery(enduranceS));
  }

  /** One without errors, on level ground in still air, whose battery lasts for ever. */
  public static Multirotor perfect(GeoPoint pad, double amslM) {
    return on(
        new Site(pad, amslM, Terrain.LEVEL),
        new Pad(pad, 0),
        Errors.NONE,
        Weather.CALM,
        Double.POSITIVE_INFINITY,
        0.1,
        new SplittableRandom(0));
  }

  /** How far it really is from its pad. */
  public double fromPadM() {
    return airframe.place().minus(site.offsetOf(pad.place())).lengthM();
  }

  /** Moves all on by a tick but the airframe, which the autopilot flies in finer steps. */
  public void step(boolean armed, double tickS) {
    airframe.findGround();
    estimator.step(armed);
    battery.step(armed, tickS);
  }
}
