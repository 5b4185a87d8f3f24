package dpss.onboard.io.mavlink;

import static java.util.Map.entry;

import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.Parameter;
import dpss.onboard.port.autopilot.VehicleState.Mode;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What differs between the two autopilots. */
enum Firmware {
  ARDUCOPTER(Autopilot.Kind.ARDUPILOT),
  PX4(Autopilot.Kind.PX4);

  private static final int COPTER_GUIDED = 4;
  private static final Map<Long, Mode> COPTER_MODES =
      Map.of((long) COPTER_GUIDED, Mode.GUIDED, 6L, Mode.RETURN, 9L, Mode.LAND);

  // PX4 has main modes, and under AUTO sub-modes.
  private static final int PX4_AUTO = 4;
  private static final int PX4_OFFBOARD = 6;
  private static final int PX4_LOITER = 3;
  private static final Map<Long, Mode> PX4_MODES =
      Map.ofEntries(
          entry(px4(PX4_OFFBOARD, 0), Mode.GUIDED),
          entry(px4(PX4_AUTO, 2), Mode.TAKEOFF),
          entry(px4(PX4_AUTO, PX4_LOITER), Mode.HOLD),
          entry(px4(PX4_AUTO, 5), Mode.RETURN),
          entry(px4(PX4_AUTO, 6), Mode.LAND));

  /** ArduPilot's own command, which the common dialect lacks. */
  private static final int BATTERY_RESET = 42_651;

  private static final float CUSTOM_MODE = 1;

  final Autopilot.Kind kind;

  @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
  final List<String> parameters;

  Firmware(Autopilot.Kind kind) {
    this.kind = kind;

    parameters = Parameter.namesOn(kind);
  }

  private static long px4(long main, long sub) {
    return main << 16 | sub << 24;
  }

  /**
   * Null for any other autopilot, and for a plane or a rover, whose mode numbers mean other things.
   */
  static @Nullable Firmware of(Heartbeat heartbeat) {
    MavType type = heartbeat.type().entry();
    boolean multirotor =
        type != null
            && EnumSet.of(
                    MavType.MAV_TYPE_QUADROTOR,
                    MavType.MAV_TYPE_COAXIAL,
                    MavType.MAV_TYPE_HELICOPTER,
                    MavType.MAV_TYPE_HEXAROTOR,
                    MavType.MAV_TYPE_OCTOROTOR,
                    MavType.MAV_TYPE_TRICOPTER,
                    MavType.MAV_TYPE_DODECAROTOR,
                    MavType.MAV_TYPE_DECAROTOR)
                .contains(type);
    MavAutopilot autopilot = heartbeat.autopilot().entry();
    if (multirotor && autopilot == MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA) {
      return ARDUCOPTER;
    }
    return multirotor && autopilot == MavAutopilot.MAV_AUTOPILOT_PX4 ? PX4 : null;
  }

  Mode mode(long customMode) {
    return (this == PX4 ? PX4_MODES : COPTER_MODES).getOrDefault(customMode, Mode.OTHER);
  }

  /** PX4 refuses to change the rate of its heartbeat, but sends one more whenever it is asked. */
  boolean hasFixedHeartbeat() {
    return this == PX4;
  }

  /** PX4 has no command to reset its battery: it judges the charge anew while it is disarmed. */
  boolean knows(Demand.Action action) {
    return this != PX4 || action != Demand.Action.RESET_BATTERY;
  }

  /** PX4 puts the bits of a whole number into the float; ArduPilot converts it. */
  double parameter(ParamValue value) {
    boolean bits = this == PX4 && value.paramType().entry() == MavParamType.MAV_PARAM_TYPE_INT32;
    return bits ? (double) Float.floatToRawIntBits(value.paramValue()) : value.paramValue();
  }

  CommandLong.Builder command(Demand.Action action, double aboveHomeM, double homeAmslM) {
    return switch (action) {
      case PREPARE -> this == PX4 ? setMode(PX4_AUTO, PX4_LOITER) : setMode(COPTER_GUIDED, 0);
      case ENGAGE -> this == PX4 ? setMode(PX4_OFFBOARD, 0) : setMode(COPTER_GUIDED, 0);
      case RESET_BATTERY ->
          CommandLong.builder()
              .command(EnumValue.create(MavCmd.class, BATTERY_RESET))
              .param1(1)
              .param2(100);
      case ARM -> CommandLong.builder().command(MavCmd.MAV_CMD_COMPONENT_ARM_DISARM).param1(1);
      case TAKE_OFF ->
          here(MavCmd.MAV_CMD_NAV_TAKEOFF)
              .param7((float) (this == PX4 ? homeAmslM + aboveHomeM : aboveHomeM));
      case RETURN -> here(MavCmd.MAV_CMD_NAV_RETURN_TO_LAUNCH);
      case LAND -> here(MavCmd.MAV_CMD_NAV_LAND);
    };
  }

  private static CommandLong.Builder setMode(int main, int sub) {
    return CommandLong.builder()
        .command(MavCmd.MAV_CMD_DO_SET_MODE)
        .param1(CUSTOM_MODE)
        .param2(main)
        .param3(sub);
  }

  /** To PX4 a zero is a place in the Atlantic; "here" is NaN. */
  private CommandLong.Builder here(MavCmd command) {
    float unset = this == PX4 ? Float.NaN : 0;
    return CommandLong.builder()
        .command(command)
        .param4(unset)
        .param5(unset)
        .param6(unset)
        .param7(unset);
  }
}
