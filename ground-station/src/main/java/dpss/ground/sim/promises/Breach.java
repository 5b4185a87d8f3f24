package dpss.ground.sim.promises;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;

/**
 * The first moment at which one aircraft broke one promise.
 *
 * @param timeS from the start command
 * @param what completes a sentence that begins with the UAV
 */
public record Breach(
    Promise promise, int uav, double timeS, GeoPoint place, double aboveGroundM, String what) {

  public String describe() {
    return Text.format(
        "%s: UAV %d %s, at %.1f s, %.0f m above %s.",
        Text.keyword(promise), uav, what, timeS, aboveGroundM, place.describe());
  }
}
