package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.flight.Guidance.Sidestep;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Terrain;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.route.Course;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.route.Leg;
import dpss.onboard.route.Routes;

/** Moves the {@link Guidance} along its course, a tick at a time, and makes set-points of it. */
final class Steering {
  static final double CLIMB_ACCELERATION_MPS2 = 1;

  /** The point waits for a vehicle that is further behind, as one in a strong wind will be. */
  private static final double MAX_LEAD_M = 8;

  private static final double SLOWING_M = 4;
  private static final double MAX_HEIGHT_LEAD_M = 5;
  private static final double ARRIVED_M = 0.05;
  private static final double COAST_S = 1.5;
  private static final double YAW_DEG_PER_S = 40;

  /** A vehicle follows about this much later, so the slope is read that far ahead. */
  private static final double LAG_S = 0.4;

  /** How long it takes to forget a wind that held the vehicle back. */
  private static final double RECOVERY_S = 2_400;

  private static final double SMOOTHING_S = 4;
  private static final double SLOWEST_MPS = 0.2;

  /** A vehicle without set-points comes to rest within this distance, and this long a run. */
  private static final double RUN_ON_M = 30;

  private static final double RUN_ON_S = 8;

  /** It is looked for from this far behind its last set-point, to as far beyond its run. */
  private static final int SEARCH_M = 10;

  /** Of two places that fit alike, the one nearer its last set-point is taken. */
  private static final double NEARER_WEIGHT = 0.1;

  private final Mission mission;
  private final Perimeter path;
  private final Terrain terrain;
  private final FlyingTimes times;
  private final GiveWay giveWay;
  private final double accelerationMps2;

  /**
   * What a stage wants in one tick. The course is flown only at that height, so that layers are
   * crossed in one place.
   *
   * @param speedMps 0 to stop
   */
  record Goal(double heightM, double speedMps) {}

  /** Where along its leg the vehicle is, how fast it moves along it, and how the leg runs there. */
  record OnLeg(double positionM, double velocityMps, Offset heading) {}

  Steering(Routes routes, GiveWay giveWay) {
    this.giveWay = giveWay;
    mission = routes.plan().mission();
    path = mission.perimeter();
    terrain = mission.terrain();
    times = routes.times();
    accelerationMps2 = routes.plan().envelope().accelerationMps2();
  }

  /** Where the vehicle is, with that course before it. */
  Guidance begin(Course course, Situation now) {
    double yawDeg = requireNonNullElse(now.position().reported().yawDeg(), 0.0);
    return placed(
        new Guidance(course, 0, 0, Sidestep.NONE, yawDeg, times.speedMps(), 0),
        course.positionM(),
        now);
  }

  /** The same, but at rest, so that a vehicle which has strayed brakes as hard as it can. */
  Guidance beginAtRest(Course course, Situation now) {
    Guidance moving = begin(course, now);
    return new Guidance(
        new Course(course.legs(), course.positionM(), 0),
        moving.heightM(),
        0,
        new Sidestep(moving.sidestep().offset(), Offset.ZERO, Offset.ZERO),
        moving.yawDeg(),
        moving.attainedMps(),
        0);
  }

  /** How far from its last set-point a vehicle that nobody else has flown can have come to rest. */
  double runOnM(Guidance guidance) {
    return RUN_ON_M + RUN_ON_S * Math.abs(guidance.course().velocityMps());
  }

  /**
   * Takes the vehicle up again after a time without set-points. Only the part of the leg that it
   * can have reached is searched, so it never lands on the other side of a fold.
   */
  Guidance rejoin(Guidance guidance, Situation now) {
    Course course = guidance.course();
    double sign = course.velocityMps() < 0 ? -1 : 1;
    double bestM = course.positionM();
    double leastM = Double.POSITIVE_INFINITY;
    double furthestM = SEARCH_M + RUN_ON_S * Math.abs(course.velocityMps());
    for (int aheadM = -SEARCH_M; aheadM < furthestM; aheadM++) {
      double thereM = course.positionM() + sign * aheadM;
      double offM =
          course.leg().at(path, thereM).offsetTo(now.own().place()).lengthM()
              + NEARER_WEIGHT * Math.abs(aheadM);
      if (offM < leastM) {
        leastM = offM;
        bestM = thereM;
      }
    }
    return placed(guidance, bestM, now);
  }

  private Guidance placed(Guidance guidance, double positionM, Situation now) {
    Leg leg = guidance.course().leg();
    Offset heading = leg.heading(path, positionM);
    double alongMps = now.velocityMps().dot(heading);
    Offset aside = leg.at(path, positionM).offsetTo(now.own().place());
    return new Guidance(
        new Course(guidance.course().legs(), positionM, alongMps),
        now.own().aboveSurfaceM(),
        0,
        new Sidestep(aside, now.velocityMps().minus(heading.times(alongMps)), Offset.ZERO),
        guidance.yawDeg(),
        guidance.attainedMps(),
        0);
  }

  /** Measured from the point, so that it cannot jump across a fold. */
  OnLeg locate(Guidance guidance, Situation now) {
    Offset heading = guidance.heading(path);
    double aheadM = guidance.place(path).offsetTo(now.own().place()).dot(heading);
    return new OnLeg(
        guidance.course().positionM() + aheadM, now.velocityMps().dot(heading), heading);
  }

  /** How far the vehicle may be from its layer and still count as on it. */
  double onLayerM() {
    return Math.max(1.2, 0.2 * mission.layers().spacingM());
  }

  Guidance step(Guidance guidance, Goal goal, Situation now) {
    // After a stall the point has been put where the vehicle is, and goes on by one tick.
    double stepS = now.stepS() < Hazards.STALL_S ? now.stepS() : mission.fleet().tickS();
    boolean atHeight = Math.abs(guidance.heightM() - goal.heightM()) < onLayerM();
    boolean nearCourse = guidance.sidestep().offset().lengthM() <= mission.flight().corridorM();
    Goal wanted = atHeight && nearCourse ? goal : new Goal(goal.heightM(), 0);
    GiveWay.Manoeuvre manoeuvre = giveWay.choose(guidance, wanted, now, !atHeight);

    Course course = guidance.course();
    double sign = Math.signum(course.leg().toM() - course.positionM());
    OnLeg vehicle = locate(guidance, now);
    double lagM = sign * (course.positionM() - vehicle.positionM());
    double speedShare = Math.max(0, Math.min(1, 1 - (lagM - MAX_LEAD_M) / SLOWING_M));
    Course moved =
        advance(course, manoeuvre.proceeds() ? wanted.speedMps() * speedShare : 0, stepS);

    double climbMps =
        climbMps(guidance, goal.heightM(), manoeuvre.proceeds() || atHeight, now, stepS);
    double heightM = guidance.heightM() + climbMps * stepS;
    boolean level =
        Math.abs(goal.heightM() - heightM) < ARRIVED_M
            && Math.abs(climbMps) <= CLIMB_ACCELERATION_MPS2 * stepS;
    return new Guidance(
        moved,
        level ? goal.heightM() : heightM,
        level ? 0 : climbMps,
        guidance.sidestep().towards(manoeuvre.aside(), stepS),
        yawDeg(guidance, vehicle.heading(), stepS),
        attainedMps(guidance, speedShare < 1 ? wanted.speedMps() : 0, vehicle, stepS),
        manoeuvre.yields() ? guidance.yieldedS() + stepS : 0);
  }

  private Course advance(Course course, double speedMps, double stepS) {
    Leg leg = course.leg();
    double restM = leg.toM() - course.positionM();
    if (Math.abs(restM) < ARRIVED_M && Math.abs(course.velocityMps()) <= accelerationMps2 * stepS) {
      return course.legs().size() > 1 ? course.next() : new Course(course.legs(), leg.toM(), 0);
    }
    double limitMps =
        speedMps == 0 ? 0 : Math.min(speedMps, times.limitMps(leg, course.positionM()));
    // A vehicle cannot go from full thrust to full braking at once, so it coasts in between.
    double flownMps = Math.max(0, Math.signum(restM) * course.velocityMps());
    double gatherMps =
        stoppingMps(Math.max(0, Math.abs(restM) - COAST_S * flownMps), accelerationMps2, stepS);
    limitMps = Math.min(limitMps, Math.max(flownMps, gatherMps));
    double velocityMps = approach(restM, course.velocityMps(), limitMps, accelerationMps2, stepS);
    return new Course(course.legs(), course.positionM() + velocityMps * stepS, velocityMps);
  }

  private double climbMps(
      Guidance guidance, double goalM, boolean proceeds, Situation now, double stepS) {
    double restM = goalM - guidance.heightM();
    boolean tooFarAhead =
        Math.signum(restM) * (guidance.heightM() - now.own().aboveSurfaceM()) > MAX_HEIGHT_LEAD_M;
    double limitMps = restM > 0 ? FlyingTimes.CLIMB_MPS : FlyingTimes.DESCENT_MPS;
    return approach(
        restM,
        guidance.climbMps(),
        proceeds && !tooFarAhead ? limitMps : 0,
        CLIMB_ACCELERATION_MPS2,
        stepS);
  }

  /** The next velocity on the way to a stop {@code restM} further on. */
  static double approach(
      double restM, double velocityMps, double limitMps, double accelerationMps2, double stepS) {
    double distanceM = Math.abs(restM);
    double wantedMps =
        Math.min(
            limitMps, Math.min(stoppingMps(distanceM, accelerationMps2, stepS), distanceM / stepS));
    double changeMps = accelerationMps2 * stepS;
    return velocityMps
        + Math.max(-changeMps, Math.min(changeMps, Math.copySign(wantedMps, restM) - velocityMps));
  }

  /** The speed from which it can still stop, counting the tick that it flies before it brakes. */
  static double stoppingMps(double restM, double accelerationMps2, double stepS) {
    double changeMps = accelerationMps2 * stepS;
    return Math.sqrt(changeMps * changeMps / 4 + 2 * accelerationMps2 * restM) - changeMps / 2;
  }

  /** {@code missedMps} is the speed that the vehicle is failing to keep up with; 0 if it is not. */
  private double attainedMps(Guidance guidance, double missedMps, OnLeg vehicle, double stepS) {
    double beforeMps = guidance.attainedMps();
    // Lagging round a corner says nothing of the wind.
    Course course = guidance.course();
    if (missedMps == 0 || times.limitMps(course.leg(), course.positionM()) < missedMps) {
      return Math.min(times.speedMps(), beforeMps + times.speedMps() * stepS / RECOVERY_S);
    }
    double flownMps = Math.abs(vehicle.velocityMps());
    double smoothedMps = beforeMps + (flownMps - beforeMps) * stepS / SMOOTHING_S;
    return Math.max(SLOWEST_MPS, Math.min(times.speedMps(), smoothedMps));
  }

  /** Whether the vehicle has stopped following the point altogether. */
  boolean stuck(Guidance guidance) {
    return guidance.attainedMps() < 2 * SLOWEST_MPS;
  }

  /** On the perimeter the nose keeps its bearing to the line, so a reversal needs no half turn. */
  private double yawDeg(Guidance guidance, Offset heading, double stepS) {
    if (!guidance.course().onPerimeter() && guidance.stands()) {
      return guidance.yawDeg();
    }
    double wantedDeg = Math.toDegrees(StrictMath.atan2(heading.eastM(), heading.northM()));
    if (guidance.course().onPerimeter()) {
      wantedDeg += mission.flight().facing().turnDeg();
    }
    double turnDeg = wantedDeg - guidance.yawDeg();
    turnDeg -= 360 * Math.rint(turnDeg / 360);
    double mostDeg = YAW_DEG_PER_S * stepS;
    double yawDeg = guidance.yawDeg() + Math.max(-mostDeg, Math.min(mostDeg, turnDeg));
    return yawDeg - 360 * Math.floor(yawDeg / 360);
  }

  /** A set-point that keeps the vehicle where it is. */
  Demand.Setpoint hover(Situation now) {
    VehicleState.Position position = now.position().reported();
    return new Demand.Setpoint(
        position.place(),
        position.amslM(),
        Offset.ZERO,
        0,
        requireNonNullElse(position.yawDeg(), 0.0));
  }

  Demand.Setpoint setpoint(Guidance guidance, Situation now) {
    GeoPoint place = guidance.place(path);
    Offset velocityMps =
        guidance
            .heading(path)
            .times(guidance.course().velocityMps())
            .plus(guidance.sidestep().velocityMps());
    double surfaceM = terrain.surfaceM(place);
    double climbMps = guidance.climbMps();
    if (terrain.steepestSlope() > 0) {
      climbMps +=
          (terrain.surfaceM(place.plus(velocityMps.times(2 * LAG_S))) - surfaceM) / (2 * LAG_S);
    }
    GeoPoint sent = now.position().doubts() ? place.plus(now.position().jump()) : place;
    return new Demand.Setpoint(
        new GeoPoint(Rounding.degrees(sent.latitude()), Rounding.degrees(sent.longitude())),
        Rounding.hundredths(now.own().siteAmslM() + surfaceM + guidance.heightM()),
        new Offset(
            Rounding.hundredths(velocityMps.eastM()), Rounding.hundredths(velocityMps.northM())),
        Rounding.hundredths(climbMps),
        Rounding.tenths(guidance.yawDeg()));
  }
}
