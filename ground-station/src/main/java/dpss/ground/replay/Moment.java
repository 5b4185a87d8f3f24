package dpss.ground.replay;

import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The UAV, time and place that a finding is about.
 *
 * @param uav null if it is about a point of the perimeter
 * @param timeS from the start of the patrol
 * @param positionM along the perimeter; null if the UAV was elsewhere, or did not know
 */
public record Moment(@Nullable Integer uav, double timeS, @Nullable Double positionM) {

  /** A sentence with this as its subject: "UAV 2 at 41.3 s turned too early." */
  public String sentence(String predicate) {
    return describe() + (positionM == null ? " " : ", ") + predicate + ".";
  }

  /** "UAV 2 at 41.3 s, 212.5 m along the perimeter" */
  public String describe() {
    String place = positionM == null ? "" : Text.format(", %.1f m along the perimeter", positionM);
    return Text.format("%s at %.1f s%s", uav == null ? "The fleet" : "UAV " + uav, timeS, place);
  }
}
