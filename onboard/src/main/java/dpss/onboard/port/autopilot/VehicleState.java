package dpss.onboard.port.autopilot;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the autopilot last said. What it has not said is null.
 *
 * @param answerAgeS since it last showed that it hears us
 * @param modeNumber its own number, which also tells two {@link Mode#OTHER}s apart
 * @param home where it took off, or stands now if it has not
 * @param gpsClockUs Unix time by GPS, now
 * @param refusal why it refused the action that is demanded
 */
public record VehicleState(
    Autopilot.Kind kind,
    double heartbeatAgeS,
    double answerAgeS,
    Mode mode,
    long modeNumber,
    boolean armed,
    @Nullable Boolean airborne,
    boolean readyToArm,
    @Nullable Position position,
    @Nullable Home home,
    Status.@Nullable Gps gps,
    @Nullable Long gpsClockUs,
    @Nullable Double batteryPercent,
    @Nullable Double batteryVolts,
    @Nullable String refusal) {
  /** Three heartbeats. */
  private static final double LINK_TIMEOUT_S = 3;

  /** Less than PX4's timeout, so that we know of a broken link before PX4 has acted on it. */
  public static final double MAX_POSITION_AGE_S = 0.7;

  private static final double MAX_ACCURACY_M = 5;
  private static final int FIX_3D = 3;

  /** The modes that we tell apart. */
  public enum Mode {
    /** It follows our set-points: ArduCopter's GUIDED, PX4's OFFBOARD. */
    GUIDED,
    HOLD,
    TAKEOFF,
    RETURN,
    LAND,
    OTHER
  }

  /** Its estimate; {@code bootMs} is on its own clock, which outlives a restart of ours. */
  public record Position(
      GeoPoint place,
      double amslM,
      double aboveHomeM,
      Offset velocityMps,
      double climbMps,
      @Nullable Double yawDeg,
      double ageS,
      long bootMs) {}

  /** The pad. */
  public record Home(GeoPoint place, double amslM) {}

  public boolean linkUp() {
    return heartbeatAgeS <= LINK_TIMEOUT_S;
  }

  public boolean flying() {
    return armed && Boolean.TRUE.equals(airborne);
  }

  /**
   * Why its position cannot be flown by; null if it can. ArduCopter goes on sending a failed one.
   */
  public @Nullable String positionTrouble() {
    if (position == null || position.ageS() > MAX_POSITION_AGE_S) {
      return "the autopilot sends no fresh position";
    }
    if (gps == null || gps.fixType() < FIX_3D) {
      return "GPS has no 3D fix";
    }
    Double accuracyM = gps.accuracyM();
    return accuracyM != null && accuracyM > MAX_ACCURACY_M
        ? Text.format("GPS is only good to %.0f m", accuracyM)
        : null;
  }
}
