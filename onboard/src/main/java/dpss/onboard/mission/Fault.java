package dpss.onboard.mission;

import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One of the mission's {@code [[simulation.faults]]}.
 *
 * @param uav whom it strikes; {@link #NOBODY} for a change of the perimeter
 * @param durationS infinite if it lasts
 * @param inputs which ones a sensor fault strikes
 * @param positionM where a UAV joins; null for a place drawn from the seed
 * @param stretch what is patrolled after a change of the perimeter
 */
public record Fault(
    double atS,
    Kind kind,
    int uav,
    double durationS,
    Inputs inputs,
    @Nullable Double positionM,
    @Nullable Span stretch) {
  public static final int NOBODY = -1;

  /** What happens. */
  public enum Kind {
    UAV_LOST,
    SENSOR_DEAD,
    SENSOR_STUCK,
    POSITION_LOST,
    LINK_DOWN,
    PROCESS_KILLED,
    LOW_BATTERY,
    UAV_JOINS,
    PERIMETER_CHANGES;

    /** Whether the UAV is out of the patrol from then on, until it joins again. */
    public boolean removes() {
      return this == UAV_LOST || this == LOW_BATTERY;
    }

    /** Whether it is a condition that can end, rather than a change. */
    public boolean hasDuration() {
      return !removes() && this != UAV_JOINS && this != PERIMETER_CHANGES;
    }
  }

  /** The proximity inputs that a sensor fault strikes. */
  public enum Inputs {
    LEFT,
    RIGHT,
    BOTH;

    /** Whether the input on the side of {@code direction}, 1 or -1, is among them. */
    public boolean include(int direction) {
      return this != (direction > 0 ? LEFT : RIGHT);
    }
  }

  public double untilS() {
    return atS + durationS;
  }

  /** For a message or a label: "uav-lost, UAV 2". */
  public String describe() {
    String subject =
        stretch == null
            ? "UAV " + uav
            : Text.format("now %.0f to %.0f m", stretch.fromM(), stretch.toM());
    return Text.keyword(kind) + ", " + subject;
  }
}
