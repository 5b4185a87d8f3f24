package dpss.onboard.flight;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.route.Course;

/**
 * The point that the vehicle is to follow. It moves no harder than the vehicle can, because PX4
 * does not smooth set-points at all.
 *
 * @param heightM above the surface from which the layers count
 * @param attainedMps the greatest speed that the vehicle has lately been able to keep up
 * @param yieldedS for how long it has been giving way; 0 while it is not
 */
record Guidance(
    Course course,
    double heightM,
    double climbMps,
    Sidestep sidestep,
    double yawDeg,
    double attainedMps,
    double yieldedS) {

  /** How far from its course the point is, how fast that changes, and where it is to be. */
  record Sidestep(Offset offset, Offset velocityMps, Offset goal) {
    static final double SPEED_MPS = 4;
    static final double ACCELERATION_MPS2 = 1.5;
    static final Sidestep NONE = new Sidestep(Offset.ZERO, Offset.ZERO, Offset.ZERO);

    Sidestep towards(Offset wanted, double stepS) {
      Offset rest = wanted.minus(offset);
      double changeMps = ACCELERATION_MPS2 * stepS;
      if (rest.lengthM() < 0.05 && velocityMps.lengthM() <= changeMps) {
        return wanted.lengthM() == 0 ? NONE : new Sidestep(wanted, Offset.ZERO, wanted);
      }
      double speedMps =
          Math.min(SPEED_MPS, Steering.stoppingMps(rest.lengthM(), ACCELERATION_MPS2, stepS));
      Offset wantedMps = rest.times(1 / stepS).atMost(speedMps);
      Offset nextMps = velocityMps.plus(wantedMps.minus(velocityMps).atMost(changeMps));
      return new Sidestep(offset.plus(nextMps.times(stepS)), nextMps, wanted);
    }

    boolean none() {
      return offset.lengthM() == 0 && velocityMps.lengthM() == 0;
    }
  }

  Guidance with(Course next) {
    return new Guidance(next, heightM, climbMps, sidestep, yawDeg, attainedMps, yieldedS);
  }

  GeoPoint place(Perimeter path) {
    GeoPoint onCourse = course.place(path);
    return sidestep.none() ? onCourse : onCourse.plus(sidestep.offset);
  }

  Offset heading(Perimeter path) {
    return course.leg().heading(path, course.positionM());
  }

  boolean stands() {
    return course.velocityMps() == 0;
  }

  /** Whether it stands at the end of its course. */
  boolean arrived() {
    return stands() && course.legs().size() == 1 && course.positionM() == course.leg().toM();
  }
}
