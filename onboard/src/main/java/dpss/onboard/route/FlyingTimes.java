package dpss.onboard.route;

import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Terrain;
import java.util.List;

/** How fast a leg is flown out or home, and how long that takes, with corners, slopes and wind. */
public final class FlyingTimes {
  public static final double CLIMB_MPS = 2;

  public static final double DESCENT_MPS = Terrain.CLIMB_MPS;

  /** The autopilot itself takes off to this height, and lands from it. */
  public static final double LOW_M = 7;

  private static final double LAND_MPS = 0.5;

  /** To set the mode, arm, spin up, reach the low height and follow set-points. */
  private static final double TAKE_OFF_S = 14;

  /** To settle over the pad, and to be heard by the autopilot. */
  private static final double SETTLE_S = 5;

  private static final double STEP_M = 1;
  private static final int MAX_STEPS = 250_000;
  private static final double SLOPE_STEP_M = 10;
  private static final int MAX_SLOPE_STEPS = 100;

  private final PatrolPlan plan;
  private final Terrain terrain;
  private final double speedMps;
  private final double stepM;

  /**
   * The time from the perimeter's first point to each step of it, so that no answer needs a walk.
   */
  private final float[] elapsedS;

  FlyingTimes(PatrolPlan plan) {
    this.plan = plan;
    Mission mission = plan.mission();
    Launch launch = mission.launch();
    terrain = mission.terrain();
    speedMps = launch == null ? mission.fleet().speedMps() : launch.speedMps();
    int steps = (int) Math.min(MAX_STEPS, Math.ceil(mission.perimeter().lengthM() / STEP_M));
    stepM = mission.perimeter().lengthM() / steps;
    elapsedS = new float[steps + 1];
    double totalS = 0;
    for (int step = 0; step < steps; step++) {
      totalS += stepM / Math.min(upwindMps(), plan.corners().limitMps((step + 0.5) * stepM));
      elapsedS[step + 1] = (float) totalS;
    }
  }

  /** On the way out and home. */
  public double speedMps() {
    return speedMps;
  }

  /** The greatest speed at a place on a leg, for the corners and slopes that lie ahead. */
  public double limitMps(Leg leg, double positionM) {
    if (leg instanceof Leg.Along) {
      return plan.corners().limitMps(positionM);
    }
    double limitMps = Double.POSITIVE_INFINITY;
    if (terrain.steepestSlope() * speedMps > DESCENT_MPS) {
      double accelerationMps2 = plan.envelope().accelerationMps2();
      double sightM = speedMps * speedMps / (2 * accelerationMps2);
      for (double aheadM = 0; aheadM <= sightM; aheadM += SLOPE_STEP_M) {
        double thereMps = slopeLimitMps(leg, positionM + aheadM, SLOPE_STEP_M);
        double brakingM2ps2 = aheadM == 0 ? 0 : 2 * accelerationMps2 * aheadM;
        limitMps = Math.min(limitMps, Math.sqrt(thereMps * thereMps + brakingM2ps2));
      }
    }
    return limitMps;
  }

  /** What is left of a course, to the end of its last leg. */
  public double remainingS(Course course) {
    Leg leg = course.leg();
    double totalS = legS(leg, course.positionM());
    if (course.velocityMps() * (leg.toM() - course.positionM()) < 0) {
      totalS += 2 * Math.abs(course.velocityMps()) / plan.envelope().accelerationMps2();
    }
    for (Leg later : course.legs().subList(1, course.legs().size())) {
      totalS += legS(later, later.fromM());
    }
    return totalS;
  }

  /** From rest to rest. */
  public double wayS(List<Leg> way) {
    return remainingS(Course.of(way));
  }

  /** From the start command until it is {@code heightM} above its pad. */
  public static double takeOffS(double heightM) {
    return TAKE_OFF_S + Math.max(0, heightM - LOW_M) / CLIMB_MPS;
  }

  /** From {@code heightM} above the ground until it stands on it. */
  public static double landingS(double heightM) {
    double lowM = Math.max(0, Math.min(LOW_M, heightM));
    return SETTLE_S + Math.max(0, heightM - lowM) / DESCENT_MPS + lowM / LAND_MPS;
  }

  double alongS(double fromM, double toM) {
    return Math.abs(elapsedS[step(toM)] - elapsedS[step(fromM)]);
  }

  private int step(double positionM) {
    return (int) Math.max(0, Math.min(elapsedS.length - 1, Math.round(positionM / stepM)));
  }

  private double legS(Leg leg, double fromM) {
    double lengthM = Math.abs(leg.toM() - fromM);
    double accelerationMps2 = plan.envelope().accelerationMps2();
    double startAndStopS =
        Math.min(speedMps / accelerationMps2, 2 * Math.sqrt(lengthM / accelerationMps2));
    return startAndStopS
        + (leg instanceof Leg.Along ? alongS(fromM, leg.toM()) : straightS(leg, fromM, lengthM));
  }

  private double straightS(Leg leg, double fromM, double lengthM) {
    if (terrain.steepestSlope() * speedMps <= DESCENT_MPS || lengthM < SLOPE_STEP_M) {
      return lengthM / upwindMps();
    }
    int steps = (int) Math.min(MAX_SLOPE_STEPS, Math.ceil(lengthM / (2 * SLOPE_STEP_M)));
    double totalS = 0;
    for (int step = 0; step < steps; step++) {
      double limitMps = slopeLimitMps(leg, fromM + lengthM * step / steps, lengthM / steps);
      totalS += lengthM / steps / Math.min(upwindMps(), limitMps);
    }
    return totalS;
  }

  private double slopeLimitMps(Leg leg, double fromM, double overM) {
    Perimeter path = plan.mission().perimeter();
    double riseM =
        terrain.surfaceM(leg.at(path, fromM + overM)) - terrain.surfaceM(leg.at(path, fromM));
    return DESCENT_MPS * overM / Math.abs(riseM);
  }

  /** The wind may come from anywhere, so each leg is taken to lead into it. */
  private double upwindMps() {
    return Math.max(speedMps / 3, speedMps - plan.envelope().windMps());
  }
}
