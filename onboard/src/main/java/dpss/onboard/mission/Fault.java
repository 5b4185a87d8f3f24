package dpss.onboard.mission;

import dpss.onboard.geo.Span;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One of the mission's {@code [[simulation.faults]]}.
 *
 * @param uav whom it strikes; {@link #NOBODY} for a change of the perimeter, and for a broker that
 *     is down for all
 * @param durationS infinite if it lasts
 * @param inputs which ones a sensor fault strikes
 * @param positionM where a UAV joins; null for a place drawn from the seed
 * @param stretch what is patrolled after a change of the perimeter
 * @param size the charge in percent that a low battery is left with, how many times as fast a weak
 *     one drains, or a glitch's jump in metres; null for the usual one
 * @param ways which ways of the link to the autopilot are down
 */
public record Fault(
    double atS,
    Kind kind,
    int uav,
    double durationS,
    Inputs inputs,
    @Nullable Double positionM,
    @Nullable Span stretch,
    @Nullable Double size,
    Ways ways) {

  public static final int NOBODY = -1;

  /** Of the usual size, and on both ways of a link. */
  public Fault(
      double atS,
      Kind kind,
      int uav,
      double durationS,
      Inputs inputs,
      @Nullable Double positionM,
      @Nullable Span stretch) {
    this(atS, kind, uav, durationS, inputs, positionM, stretch, null, Ways.BOTH);
  }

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
    PERIMETER_CHANGES,
    WEAK_BATTERY,
    POSITION_GLITCH,
    LOOP_STALL,
    AUTOPILOT_LINK_DOWN,
    BROKER_DOWN,
    PILOT_TAKEOVER;

    /** Whether it strikes a part that only a flight from pad to pad has. */
    public boolean needsAutopilot() {
      return compareTo(WEAK_BATTERY) >= 0;
    }

    /** Whether the UAV is out of the patrol from then on, until it joins again. */
    public boolean removes() {
      return this == UAV_LOST || this == LOW_BATTERY;
    }

    /** Whether it is a condition that can end, rather than a change. */
    public boolean hasDuration() {
      return !removes() && this != UAV_JOINS && this != PERIMETER_CHANGES && this != WEAK_BATTERY;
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

  /** The ways of the link between the program and its autopilot. */
  public enum Ways {
    TO_AUTOPILOT,
    FROM_AUTOPILOT,
    BOTH
  }

  public double untilS() {
    return atS + durationS;
  }

  /** What {@link #describe} leaves out, to follow it: ", for 3.5 s, to-autopilot". */
  public String details() {
    return (Double.isFinite(durationS) ? ", for " + Text.plain(durationS) + " s" : "")
        + (size == null ? "" : ", size " + Text.plain(size))
        + (inputs == Inputs.BOTH ? "" : ", " + Text.keyword(inputs))
        + (ways == Ways.BOTH ? "" : ", " + Text.keyword(ways));
  }

  /** For a message or a label: "uav-lost, UAV 2". */
  public String describe() {
    if (kind == Kind.BROKER_DOWN && uav == NOBODY) {
      return Text.keyword(kind);
    }
    String subject =
        stretch == null
            ? "UAV " + uav
            : Text.format("now %.0f to %.0f m", stretch.fromM(), stretch.toM());
    return Text.keyword(kind) + ", " + subject;
  }
}
