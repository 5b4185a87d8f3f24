package dpss.ground.replay.recording.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.control.Inputs;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a tick of the supervisor differs from the same tick decided again. A number may differ
 * in its last digit, because the geodesics of the perimeter are not bit for bit alike on all
 * machines.
 */
final class FlightDifference {
  private static final double DEGREES = 1.5e-7;
  private static final double METRES = 0.015;
  private static final double YAW_DEG = 0.15;

  private FlightDifference() {}

  /** A sentence without its full stop; null if they agree. */
  static @Nullable String between(Tick recorded, Tick again) {
    FlightOutputs was = recorded.decided();
    FlightOutputs is = requireNonNull(again.decided());
    if (was == null || !alike(was, is)) {
      return describe("the decision", was, is);
    }
    if (!alike(recorded.fix(), again.fix())) {
      return describe("the position", recorded.fix(), again.fix());
    }
    if (!alike(recorded.inputs(), again.inputs())) {
      return describe("the rule's inputs", recorded.inputs(), again.inputs());
    }
    return Objects.equals(recorded.outputs(), again.outputs())
        ? null
        : describe("the rule's decision", recorded.outputs(), again.outputs());
  }

  private static String describe(String what, @Nullable Record recorded, @Nullable Record again) {
    return Text.format(
        "It recorded %s %s, but they give %s",
        what,
        recorded == null ? "none" : Json.write(recorded),
        again == null ? "none" : Json.write(again));
  }

  private static boolean alike(FlightOutputs one, FlightOutputs other) {
    return one.stage() == other.stage()
        && Objects.equals(one.place(), other.place())
        && one.intent() == other.intent()
        && one.givingWay() == other.givingWay()
        && Objects.equals(one.refusal(), other.refusal())
        && one.demand().action() == other.demand().action()
        && near(one.demand().takeOffM(), other.demand().takeOffM(), METRES)
        && alike(one.demand().setpoint(), other.demand().setpoint());
  }

  private static boolean alike(Demand.@Nullable Setpoint one, Demand.@Nullable Setpoint other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return near(one.place(), other.place())
        && near(one.amslM(), other.amslM(), METRES)
        && one.velocityMps().minus(other.velocityMps()).lengthM() < METRES
        && near(one.climbMps(), other.climbMps(), METRES)
        && near(one.yawDeg(), other.yawDeg(), YAW_DEG);
  }

  private static boolean alike(@Nullable Fix one, @Nullable Fix other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return near(one.place(), other.place()) && near(one.altitudeM(), other.altitudeM(), METRES);
  }

  private static boolean alike(@Nullable Inputs one, @Nullable Inputs other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return near(
            requireNonNullElse(one.positionM(), Double.NaN),
            requireNonNull(other.positionM()),
            METRES)
        && near(one.velocityMps(), other.velocityMps(), METRES)
        && one.pins().equals(other.pins())
        && one.peers().equals(other.peers())
        && one.ends().equals(other.ends())
        && one.batteryLow() == other.batteryLow();
  }

  private static boolean near(GeoPoint one, GeoPoint other) {
    return near(one.latitude(), other.latitude(), DEGREES)
        && near(one.longitude(), other.longitude(), DEGREES);
  }

  private static boolean near(double one, double other, double tolerance) {
    return Math.abs(one - other) < tolerance;
  }
}
