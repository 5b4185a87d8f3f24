package dpss.ground.plan;

import dpss.ground.plan.field.Heights;
import dpss.ground.plan.perimeter.Candidate;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.TerrainTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between the missions that {@code dpss init} writes. What is null is left out.
 *
 * @param site what makes it a whole flight
 */
public record MissionDraft(
    String name,
    Candidate perimeter,
    int uavs,
    @Nullable Double enduranceS,
    @Nullable Heights heights,
    double lowestM,
    double spacingM,
    @Nullable Site site) {

  /**
   * @param pads the spares' too
   * @param farthestPadM from the perimeter
   */
  record Site(
      List<GeoPoint> pads,
      double farthestPadM,
      Launch.Route route,
      @Nullable TerrainTable terrain) {
    Site withSlope(double slope) {
      return terrain == null ? this : new Site(pads, farthestPadM, route, terrain.withSlope(slope));
    }
  }

  /** With the usual layers and no site. */
  public static MissionDraft of(
      String name,
      Candidate perimeter,
      int uavs,
      @Nullable Double enduranceS,
      @Nullable Heights heights) {
    return new MissionDraft(name, perimeter, uavs, enduranceS, heights, 20, 3, null);
  }

  MissionDraft with(double otherLowestM, double otherSpacingM, @Nullable Site otherSite) {
    return new MissionDraft(
        name, perimeter, uavs, enduranceS, heights, otherLowestM, otherSpacingM, otherSite);
  }
}
