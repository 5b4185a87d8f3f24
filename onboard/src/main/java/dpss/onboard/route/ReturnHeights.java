package dpss.onboard.route;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Places;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Terrain;

/**
 * How high an autopilot must fly when it takes an aircraft home by itself. It knows nothing of the
 * ground: it climbs to its return height, unless it is higher already, and flies straight and
 * level.
 */
public final class ReturnHeights {
  private static final double STEP_M = 20;

  /**
   * One aircraft's return height. Those of a fleet are as far apart as its layers.
   *
   * @param abovePadM the autopilot's setting; it clears the ground from anywhere on the perimeter
   * @param greatestAboveGroundM over the lowest ground on any straight way home
   * @param underCeiling if false, the autopilot's failsafes should land the aircraft in place
   */
  public record ReturnHeight(double abovePadM, double greatestAboveGroundM, boolean underCeiling) {}

  private ReturnHeights() {}

  public static ReturnHeight of(Mission mission, int aircraft) {
    double layerM = mission.layers().altitudeM(aircraft);
    Launch launch = mission.launch();
    Terrain terrain = mission.terrain();
    if (launch == null || terrain.steepestSlope() == 0) {
      // The return stays on the layer, which is under the ceiling or the mission is refused.
      return new ReturnHeight(layerM, layerM + LayerSpacing.greatestErrorM(mission, layerM), true);
    }
    GeoPoint pad = launch.pads().get(aircraft);
    double highestM = Double.NEGATIVE_INFINITY;
    double lowestM = Double.POSITIVE_INFINITY;
    for (GeoPoint end : Places.along(mission.perimeter(), STEP_M)) {
      for (GeoPoint place : Places.between(pad, end, STEP_M)) {
        highestM = Math.max(highestM, terrain.surfaceM(place));
        lowestM = Math.min(lowestM, terrain.groundM(place));
      }
    }
    double abovePadM = Math.ceil(highestM + layerM - terrain.groundM(pad));
    double greatestM =
        terrain.groundM(pad)
            + abovePadM
            - lowestM
            + LayerSpacing.greatestErrorM(mission, abovePadM);
    return new ReturnHeight(abovePadM, greatestM, greatestM <= mission.layers().ceilingM());
  }
}
