package dpss.onboard.control;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.PatrolPlan;
import org.jspecify.annotations.Nullable;

/**
 * The ends of the patrolled stretch that a UAV has reached. Under Algorithm B that is the only way
 * in which it learns where they are; under A the mission says.
 */
public record Ends(@Nullable Double leftM, @Nullable Double rightM) {
  public static final Ends NONE = new Ends(null, null);

  /** The ends of {@code stretch} that are passed, or so near that it is time to brake. */
  public static Ends inSight(PatrolPlan plan, Span stretch, double positionM) {
    Fleet fleet = plan.mission().fleet();
    if (fleet.algorithm() == Fleet.Algorithm.A) {
      return NONE;
    }
    double sightM = plan.brakingM() + 2 * plan.fastestMps() * fleet.tickS();
    return new Ends(
        positionM <= stretch.fromM() + sightM ? stretch.fromM() : null,
        positionM >= stretch.toM() - sightM ? stretch.toM() : null);
  }

  /** The end on the side of {@code direction}, 1 or -1. */
  public @Nullable Double side(int direction) {
    return direction > 0 ? rightM : leftM;
  }
}
