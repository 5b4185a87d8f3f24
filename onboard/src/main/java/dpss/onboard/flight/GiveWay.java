package dpss.onboard.flight;

import dpss.onboard.control.Peer;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Terrain;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.Movement;
import dpss.onboard.route.Course;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.route.Routes;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps clear of an aircraft that is off its layer, and of all others while we are off ours. It
 * predicts where each of a few manoeuvres would lead, the least disturbing first, and takes the
 * first that stays clear: going on, stepping aside within the corridor, or stopping.
 */
final class GiveWay {
  private static final double HORIZON_S = 10;
  private static final double STEP_S = 0.5;
  private static final double WIDEST_M = 13;

  /** Off the perimeter it first waits this long for the other to pass, before it steps aside. */
  private static final double PATIENT_S = 10;

  /** A manoeuvre is given up only when there is this much to spare, so that it does not flicker. */
  private static final double HYSTERESIS_M = 0.7;

  private static final double SLOW_MPS = 1.5;
  private static final double SIN_45 = Math.sqrt(0.5);

  /** A glitch in the position can carry an autopilot's own landing this far. */
  private static final double GLITCH_REACH_M = 25;

  /** Aircraft that come down within that reach of each other keep this far apart in height. */
  private static final double STAGGER_M = 4;

  /** Of two that are nearer than this in height, the lower number comes down first. */
  private static final double LEVEL_M = 1;

  private static final double CLIMBING_MPS = 0.5;

  private final int uav;
  private final PatrolPlan plan;
  private final Perimeter path;
  private final Terrain terrain;
  private final double layerM;
  private final double asideM;
  private final double verticalM;

  /** Whether to go on, along the course or up or down, and where to be beside the course. */
  record Manoeuvre(boolean proceeds, Offset aside) {
    static final Manoeuvre NONE = new Manoeuvre(true, Offset.ZERO);

    boolean yields() {
      return !proceeds || aside.lengthM() > 0;
    }
  }

  GiveWay(Aircraft aircraft) {
    uav = aircraft.uav();
    plan = aircraft.plan();
    path = plan.mission().perimeter();
    terrain = plan.mission().terrain();
    layerM = aircraft.layerM();
    asideM = Math.min(WIDEST_M, Routes.roomM(plan));
    verticalM =
        Math.max(plan.mission().limits().separationM(), 0.8 * plan.mission().layers().spacingM());
  }

  Manoeuvre choose(Guidance guidance, Steering.Goal goal, Situation now, boolean changingHeight) {
    if (now.positionTrouble() != null) {
      return new Manoeuvre(true, guidance.sidestep().goal());
    }
    boolean onLayer =
        !changingHeight && Math.abs(now.own().aboveSurfaceM() - layerM) < verticalM / 3;
    List<Threat> threats = threats(guidance, goal, now, onLayer);
    if (threats.isEmpty()) {
      return Manoeuvre.NONE;
    }
    Manoeuvre best = Manoeuvre.NONE;
    double leastIntrusion = Double.POSITIVE_INFINITY;
    for (Manoeuvre manoeuvre : manoeuvres(guidance, changingHeight)) {
      boolean current = manoeuvre.aside().equals(guidance.sidestep().goal());
      double intrusion = intrusion(guidance, goal, manoeuvre, threats, current ? 0 : HYSTERESIS_M);
      if (intrusion == 0) {
        return manoeuvre;
      }
      if (intrusion < leastIntrusion) {
        leastIntrusion = intrusion;
        best = manoeuvre;
      }
    }
    return best;
  }

  /** Whether nobody is under the aircraft, or will be before they could stop. */
  boolean clearBelow(Situation now) {
    for (Contact contact : now.inputs().traffic()) {
      Threat other = Threat.of(contact, now.own().place(), plan.padClearanceM(), terrain);
      for (double afterS = 0; afterS <= HORIZON_S / 2; afterS += STEP_S) {
        if (other.heightM() < now.own().aboveSurfaceM() + verticalM / 2
            && other.roomM(Offset.ZERO, afterS) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * How low it may come for now, above the surface, so as to stay over those that land beside it.
   */
  double floorM(Situation now) {
    double floorM = Double.NEGATIVE_INFINITY;
    for (Contact contact : now.inputs().traffic()) {
      Movement movement = contact.movement();
      double aboveUsM = movement.heightM() - now.own().heightM();
      boolean comesDown =
          movement.intent() == Movement.Intent.LANDING
              || (movement.intent() == Movement.Intent.CHANGING_HEIGHT
                  && movement.climbMps() < CLIMBING_MPS);
      boolean first = aboveUsM < (contact.uav() < uav ? LEVEL_M : -LEVEL_M);
      if (comesDown
          && first
          && contact.ageS() <= Peer.FRESH_S
          && now.own().place().offsetTo(contact.place()).lengthM() < GLITCH_REACH_M) {
        floorM = Math.max(floorM, now.own().aboveSurfaceM() + aboveUsM + STAGGER_M);
      }
    }
    return floorM;
  }

  private List<Threat> threats(
      Guidance guidance, Steering.Goal goal, Situation now, boolean onLayer) {
    List<Threat> threats = new ArrayList<>(0);
    for (Contact contact : now.inputs().traffic()) {
      if (onLayer && Threat.keepsItsLayer(contact.movement(), contact.ageS(), terrain)) {
        continue;
      }
      Threat threat =
          Threat.of(contact, guidance.course().place(path), plan.padClearanceM(), terrain);
      double ownMps = Math.max(goal.speedMps(), Math.abs(guidance.course().velocityMps()));
      double reachM = HORIZON_S * (ownMps + threat.velocityMps().lengthM());
      // Once it has left its course, it must also mind those that only stand nearby.
      if (threat.roomM(Offset.ZERO, 0) < reachM + 2 * asideM && mayComeLevel(guidance, threat)) {
        threats.add(threat);
      }
    }
    return threats;
  }

  /** In a large fleet most of those near the pads are too far above or below to matter. */
  private boolean mayComeLevel(Guidance guidance, Threat threat) {
    double ownMps =
        Math.max(
            Math.abs(guidance.climbMps()),
            Math.max(FlyingTimes.CLIMB_MPS, FlyingTimes.DESCENT_MPS));
    return threat.heightGapM(guidance.heightM(), HORIZON_S) < verticalM + HORIZON_S * ownMps;
  }

  private List<Manoeuvre> manoeuvres(Guidance guidance, boolean changingHeight) {
    Offset ahead = guidance.heading(path).times(asideM);
    Offset right = ahead.toTheRight();
    Offset current = guidance.sidestep().goal();
    List<Manoeuvre> all = new ArrayList<>(List.of(Manoeuvre.NONE));
    if ((changingHeight || !guidance.course().onPerimeter()) && guidance.yieldedS() < PATIENT_S) {
      all.add(new Manoeuvre(false, Offset.ZERO));
    }
    List<Offset> places = new ArrayList<>(List.of(current, right, right.times(-1)));
    // Under way, its braking takes all the acceleration that it has along the course.
    if (Math.abs(guidance.course().velocityMps()) < SLOW_MPS) {
      for (Offset diagonal : List.of(right.plus(ahead), right.minus(ahead))) {
        places.addAll(List.of(diagonal.times(SIN_45), diagonal.times(-SIN_45)));
      }
      places.addAll(List.of(ahead, ahead.times(-1)));
    }
    Offset detour = guidance.course().leg().detour();
    places.removeIf(place -> detour.lengthM() > 0 && place.plus(detour).lengthM() > asideM + 1);
    places.forEach(place -> all.add(new Manoeuvre(true, place)));
    all.add(new Manoeuvre(false, Offset.ZERO));
    places.forEach(place -> all.add(new Manoeuvre(false, place)));
    return all;
  }

  /** How deep and how long a manoeuvre would come too near; 0 if it stays clear. */
  private double intrusion(
      Guidance guidance,
      Steering.Goal goal,
      Manoeuvre manoeuvre,
      List<Threat> threats,
      double extraM) {
    Course course = guidance.course();
    GeoPoint origin = course.place(path);
    double speedMps = manoeuvre.proceeds() ? goal.speedMps() : 0;
    double verticalMps =
        goal.heightM() > guidance.heightM() ? FlyingTimes.CLIMB_MPS : FlyingTimes.DESCENT_MPS;
    double positionM = course.positionM();
    double velocityMps = course.velocityMps();
    double heightM = guidance.heightM();
    double climbMps = guidance.climbMps();
    Guidance.Sidestep sidestep = guidance.sidestep();
    Offset onCourse = Offset.ZERO;
    double intrusion = 0;
    for (double afterS = STEP_S; afterS <= HORIZON_S; afterS += STEP_S) {
      if (speedMps > 0 || velocityMps != 0) {
        double limitMps =
            course.onPerimeter()
                ? Math.min(speedMps, plan.corners().limitMps(positionM))
                : speedMps;
        velocityMps =
            Steering.approach(
                course.leg().toM() - positionM,
                velocityMps,
                limitMps,
                plan.envelope().accelerationMps2(),
                STEP_S);
        positionM += velocityMps * STEP_S;
        onCourse = origin.offsetTo(course.leg().at(path, positionM));
      }
      climbMps =
          Steering.approach(
              goal.heightM() - heightM,
              climbMps,
              manoeuvre.proceeds() ? verticalMps : 0,
              Steering.CLIMB_ACCELERATION_MPS2,
              STEP_S);
      heightM += climbMps * STEP_S;
      sidestep = sidestep.towards(manoeuvre.aside(), STEP_S);
      Offset place = onCourse.plus(sidestep.offset());
      for (Threat threat : threats) {
        double depthM =
            Math.min(
                extraM - threat.roomM(place, afterS),
                2 * (verticalM - threat.heightGapM(heightM, afterS)));
        intrusion += depthM > 0 ? depthM * depthM : 0;
      }
    }
    return intrusion;
  }
}
