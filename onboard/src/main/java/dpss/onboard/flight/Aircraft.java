package dpss.onboard.flight;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Span;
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
    return padHeightM != null || mission().layers().siteAmslM() != null;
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
    return position.amslM() - position.aboveHomeM() - requireNonNullElse(padHeightM, 0.0);
  }

  double heightM(VehicleState.Position position) {
    return position.amslM() - siteAmslM(position);
  }

  double layerAboveHomeM(VehicleState.Position position) {
    return layerM() - heightM(position) + position.aboveHomeM();
  }

  Fix fix(VehicleState.Position position) {
    return new Fix(position.place().latitude(), position.place().longitude(), heightM(position));
  }

  /**
   * The point of the path to fly to from {@code place}; at a seam or a fold, one of its own
   * segment.
   */
  double nearestM(GeoPoint place, Span stretch) {
    Perimeter path = mission().perimeter();
    Span own =
        stretch.part(Math.min(uav(), mission().fleet().uavs() - 1), mission().fleet().uavs());
    double anyM = path.nearestM(place, stretch.fromM(), stretch.toM());
    double ownM = path.nearestM(place, own.fromM(), own.toM());
    boolean elsewhere = Math.abs(ownM - anyM) > 4 * plan.padClearanceM();
    boolean asNear =
        place.distanceM(path.at(ownM)) <= place.distanceM(path.at(anyM)) + plan.padClearanceM() / 2;
    return elsewhere && asNear ? ownM : anyM;
  }
}
