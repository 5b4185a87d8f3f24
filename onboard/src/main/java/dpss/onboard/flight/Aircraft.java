package dpss.onboard.flight;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.log.Identity;
import org.jspecify.annotations.Nullable;

/**
 * One UAV of a mission, with what only it knows.
 *
 * @param padHeightM its pad's height above the site, if that has been surveyed
 */
public record Aircraft(PatrolPlan plan, Identity identity, @Nullable Double padHeightM) {
  public Mission mission() {
    return plan.mission();
  }

  public int uav() {
    return identity.uav();
  }

  double layerM() {
    return mission().layers().altitudeM(uav());
  }

  boolean knowsSiteHeight() {
    return padHeightM != null || mission().layers().siteAmslM() != null || mission().wholeFlight();
  }

  /**
   * The zero of the layers, in this autopilot's own heights above sea level. A surveyed pad is
   * preferred: two GPS receivers can disagree about sea level by more than a layer.
   */
  double siteAmslM(VehicleState.Position position) {
    Double givenM = mission().layers().siteAmslM();
    if (padHeightM == null && givenM != null) {
      return givenM;
    }
    return position.amslM() - position.aboveHomeM() - padAboveSiteM();
  }

  /** The pad that a whole flight gives it; null in any other mission. */
  @Nullable GeoPoint surveyedPad() {
    Launch launch = mission().launch();
    return launch == null ? null : launch.pads().get(uav());
  }

  double padAboveSiteM() {
    if (padHeightM != null) {
      return padHeightM;
    }
    GeoPoint pad = surveyedPad();
    return pad == null ? 0 : mission().terrain().groundM(pad);
  }

  double heightM(VehicleState.Position position) {
    return position.amslM() - siteAmslM(position);
  }

  double layerAboveHomeM(VehicleState.Position position) {
    return mission().terrain().surfaceM(position.place())
        + layerM()
        - heightM(position)
        + position.aboveHomeM();
  }
}
