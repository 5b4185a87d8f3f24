package dpss.onboard.port.autopilot;

import static dpss.onboard.port.autopilot.Autopilot.Kind.ARDUPILOT;
import static dpss.onboard.port.autopilot.Autopilot.Kind.PX4;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The autopilots' parameters that a mission depends on, by their own names.
 *
 * <p>A firmware may be built without a feature, and then never tells its parameters. Those that
 * every firmware has are asked for last, so once they are known, the others have had their turn.
 */
public enum Parameter {
  SYSID_THISMAV(ARDUPILOT, Unit.WHOLE, "MAV_SYSID"),
  WPNAV_SPEED(ARDUPILOT, Unit.CENTIMETRES, "WP_SPD"),
  WPNAV_ACCEL(ARDUPILOT, Unit.CENTIMETRES, "WP_ACC"),
  PSC_JERK_XY(ARDUPILOT, Unit.REAL, "PSC_NE_JERK"),
  WPNAV_SPEED_UP(ARDUPILOT, Unit.CENTIMETRES, "WP_SPD_UP"),
  WPNAV_SPEED_DN(ARDUPILOT, Unit.CENTIMETRES, "WP_SPD_DN"),
  FENCE_ENABLE(ARDUPILOT, Unit.WHOLE),
  FENCE_TYPE(ARDUPILOT, Unit.WHOLE),
  FENCE_ACTION(ARDUPILOT, Unit.WHOLE),
  FENCE_RADIUS(ARDUPILOT, Unit.REAL),
  FENCE_ALT_MAX(ARDUPILOT, Unit.REAL),
  AVD_ENABLE(ARDUPILOT, Unit.WHOLE),
  AVD_F_ACTION(ARDUPILOT, Unit.WHOLE),
  FS_OPTIONS(ARDUPILOT, Unit.WHOLE),
  BATT_CAPACITY(ARDUPILOT, Unit.WHOLE),
  BATT_LOW_MAH(ARDUPILOT, Unit.REAL),
  BATT_LOW_VOLT(ARDUPILOT, Unit.REAL),
  BATT_CRT_MAH(ARDUPILOT, Unit.REAL),
  BATT_FS_CRT_ACT(ARDUPILOT, Unit.WHOLE),
  RTL_ALT_FINAL(ARDUPILOT, Unit.CENTIMETRES, "RTL_ALT_FINAL_M"),
  GUID_TIMEOUT(ARDUPILOT, Unit.REAL),
  BATT_FS_LOW_ACT(ARDUPILOT, Unit.WHOLE),
  RTL_ALT(ARDUPILOT, Unit.CENTIMETRES, "RTL_ALT_M"),
  RTL_CLIMB_MIN(ARDUPILOT, Unit.CENTIMETRES, "RTL_CLIMB_MIN_M"),

  MAV_SYS_ID(PX4, Unit.WHOLE),
  MPC_XY_VEL_MAX(PX4, Unit.REAL),
  MPC_Z_VEL_MAX_UP(PX4, Unit.REAL),
  MPC_Z_VEL_MAX_DN(PX4, Unit.REAL),
  GF_ACTION(PX4, Unit.WHOLE),
  GF_MAX_HOR_DIST(PX4, Unit.REAL),
  GF_MAX_VER_DIST(PX4, Unit.REAL),
  NAV_TRAFF_AVOID(PX4, Unit.WHOLE),
  BAT_CRIT_THR(PX4, Unit.REAL),
  RTL_CONE_ANG(PX4, Unit.WHOLE),
  RTL_LAND_DELAY(PX4, Unit.REAL),
  COM_OF_LOSS_T(PX4, Unit.REAL),
  COM_OBL_RC_ACT(PX4, Unit.WHOLE),
  COM_LOW_BAT_ACT(PX4, Unit.WHOLE),
  RTL_RETURN_ALT(PX4, Unit.REAL);

  private final Autopilot.Kind kind;
  private final Unit unit;
  private final @Nullable String laterName;

  private enum Unit {
    WHOLE,
    REAL,
    /** A length, speed or acceleration that is in metres under its later name. */
    CENTIMETRES
  }

  /**
   * One name of a parameter. Copter 4.7 renames some, and changes their unit.
   *
   * @param scale its value under this name, for a value of 1 in metres and seconds
   * @param whole whether the autopilot keeps it as a whole number
   */
  public record Spelling(String name, double scale, boolean whole) {}

  Parameter(Autopilot.Kind kind, Unit unit) {
    this(kind, unit, null);
  }

  Parameter(Autopilot.Kind kind, Unit unit, @Nullable String laterName) {
    this.kind = kind;
    this.unit = unit;
    this.laterName = laterName;
  }

  /** Every name under which that kind of autopilot may know one, in the order of asking. */
  public static List<String> namesOn(Autopilot.Kind kind) {
    return Arrays.stream(values())
        .filter(parameter -> parameter.kind == kind)
        .flatMap(parameter -> parameter.spellings().stream())
        .map(Spelling::name)
        .toList();
  }

  /** The oldest comes first. */
  public List<Spelling> spellings() {
    boolean whole = unit == Unit.WHOLE;
    Spelling first = new Spelling(name(), unit == Unit.CENTIMETRES ? 100 : 1, whole);
    return laterName == null ? List.of(first) : List.of(first, new Spelling(laterName, 1, whole));
  }
}
