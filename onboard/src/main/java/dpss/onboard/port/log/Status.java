package dpss.onboard.port.log;

import dpss.onboard.control.Outputs;
import dpss.onboard.geo.Fix;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.radio.DutyReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A UAV's telemetry: logged and sent to the ground once a second.
 *
 * @param wallClockUs Unix time by the board, which may be days off and may jump
 * @param gpsClockUs Unix time by GPS, at {@code timeUs}
 * @param outputs null while the UAV is not on patrol
 * @param linkUp whether the broker can be reached
 * @param alerts what is wrong now, a sentence each
 * @param duty null where the rule flies alone, and from release 1
 */
public record Status(
    long timeUs,
    int uav,
    String bootId,
    @Nullable String runId,
    String fingerprint,
    @Nullable Long wallClockUs,
    @Nullable Long gpsClockUs,
    Stage stage,
    @Nullable Fix fix,
    @Nullable Double positionM,
    @Nullable Outputs outputs,
    @Nullable Double batteryPercent,
    @Nullable Gps gps,
    boolean linkUp,
    Loop loop,
    List<String> alerts,
    @Nullable DutyReport duty)
    implements LogRecord {
  /** The alert of a spare that is about to arm by itself. */
  public static final String STAND_CLEAR = "Stand clear: it is about to take off by itself.";

  /** Of the rule alone. */
  public Status(
      long timeUs,
      int uav,
      String bootId,
      @Nullable String runId,
      String fingerprint,
      @Nullable Long wallClockUs,
      @Nullable Long gpsClockUs,
      Stage stage,
      @Nullable Fix fix,
      @Nullable Double positionM,
      @Nullable Outputs outputs,
      @Nullable Double batteryPercent,
      @Nullable Gps gps,
      boolean linkUp,
      Loop loop,
      List<String> alerts) {
    this(
        timeUs,
        uav,
        bootId,
        runId,
        fingerprint,
        wallClockUs,
        gpsClockUs,
        stage,
        fix,
        positionM,
        outputs,
        batteryPercent,
        gps,
        linkUp,
        loop,
        alerts,
        null);
  }

  /** The last level of its topic. */
  public static final String KIND = "status";

  /** Only a loop in flight has a clock, and so a lateness, of its own. */
  public Setting setting() {
    return loop.worstLatenessUs() == null ? Setting.SIMULATION : Setting.FLIGHT;
  }

  /**
   * The quality of the position.
   *
   * @param fixType MAVLink's, where 3 is a 3D fix
   * @param geoidM the height of sea level above the WGS-84 ellipsoid here, if the receiver says
   */
  public record Gps(
      int fixType,
      @Nullable Integer satellites,
      @Nullable Double accuracyM,
      @Nullable Double geoidM) {
    public Gps(int fixType, @Nullable Integer satellites, @Nullable Double accuracyM) {
      this(fixType, satellites, accuracyM, null);
    }
  }

  /**
   * How the loop has kept time since the program started.
   *
   * @param lateTicks those that were not finished before the next was due
   * @param worstLatenessUs null where the loop has no clock of its own
   */
  public record Loop(long ticks, long lateTicks, @Nullable Long worstLatenessUs) {}
}
