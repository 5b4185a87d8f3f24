package dpss.onboard.io.mavlink;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.support.text.Text;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.PositionTargetTypemask;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Speaks MAVLink to one autopilot, and listens to nobody else on the link. */
public final class MavlinkAutopilot implements Autopilot {
  /** MAV_COMP_ID_ONBOARD_COMPUTER; our system id is the vehicle's. */
  static final int COMPANION = 191;

  /** Position and velocity count; acceleration, yaw and yaw rate are ignored. */
  private static final int POSITION_AND_VELOCITY = 3520;

  private static final long HEARTBEAT_US = 1_000_000;
  private static final int MAX_FRAMES_PER_TICK = 1_024;

  private final FrameChannel channel;
  private final @Nullable Integer wantedSystem;
  private final Requests requests = new Requests();
  private @Nullable Own own;
  private @Nullable VehicleState state;
  private @Nullable PendingCommand pending;
  private @Nullable String stranger;
  private long heartbeatDueUs = Long.MIN_VALUE;

  /** The autopilot that we have settled on. */
  private record Own(int system, int component, Telemetry telemetry) {}

  /** Without a {@code wantedSystem}, the first autopilot that is heard is ours. */
  public MavlinkAutopilot(FrameChannel channel, @Nullable Integer wantedSystem) {
    this.channel = channel;
    this.wantedSystem = wantedSystem;
  }

  @Override
  public @Nullable VehicleState state(long nowUs) {
    for (int count = 0; count < MAX_FRAMES_PER_TICK; count++) {
      Frame frame = channel.receive();
      if (frame == null) {
        break;
      }
      hear(frame, nowUs);
    }
    state =
        own == null
            ? null
            : own.telemetry().state(nowUs, pending == null ? null : pending.refusal());
    return state;
  }

  private void hear(Frame frame, long nowUs) {
    if (own == null && frame.message() instanceof Heartbeat heartbeat) {
      adopt(frame, heartbeat);
    }
    if (own != null && frame.system() == own.system() && frame.component() == own.component()) {
      own.telemetry().hear(frame.message(), nowUs);
      if (pending != null) {
        pending.hear(frame.message(), nowUs);
      }
    }
  }

  private void adopt(Frame frame, Heartbeat heartbeat) {
    Firmware firmware = Firmware.of(heartbeat);
    if (firmware != null && (wantedSystem == null || wantedSystem == frame.system())) {
      own = new Own(frame.system(), frame.component(), new Telemetry(firmware));
    } else if (heartbeat.autopilot().entry() != MavAutopilot.MAV_AUTOPILOT_INVALID) {
      stranger =
          firmware != null
              ? Text.format(
                  "The autopilot there has system id %d, not %d. Correct autopilot.system_id.",
                  frame.system(), requireNonNull(wantedSystem))
              : Text.format(
                  "The one there (autopilot %d, vehicle type %d) is not an ArduCopter or PX4 multirotor.",
                  heartbeat.autopilot().value(), heartbeat.type().value());
    }
  }

  @Override
  public Map<String, Double> parameters() {
    return own == null ? Map.of() : own.telemetry().parameters();
  }

  @Override
  public String trouble() {
    return "no autopilot is heard on "
        + channel.describe()
        + ". "
        + requireNonNullElse(
            stranger, "Check the wiring, the baud rate, and that its port speaks MAVLink.");
  }

  @Override
  public void apply(long nowUs, Demand demand) {
    List<Object> messages = new ArrayList<>();
    if (nowUs >= heartbeatDueUs) {
      heartbeatDueUs = nowUs + HEARTBEAT_US;
      messages.add(heartbeat());
    }
    if (own != null && state != null) {
      addRequests(own, state, nowUs, messages);
      if (demand.setpoint() != null) {
        messages.add(setpoint(own, demand.setpoint(), nowUs));
      }
      address(own, command(own, state, demand, nowUs), messages);
    }
    int system = own != null ? own.system() : requireNonNullElse(wantedSystem, 1);
    channel.send(messages.stream().map(message -> new Frame(system, COMPANION, message)).toList());
  }

  private void addRequests(Own to, VehicleState vehicle, long nowUs, List<Object> messages) {
    address(to, requests.stream(to.telemetry(), nowUs), messages);
    String parameter = requests.parameter(to.telemetry(), vehicle.armed(), nowUs);
    if (parameter != null) {
      messages.add(
          ParamRequestRead.builder()
              .targetSystem(to.system())
              .targetComponent(to.component())
              .paramId(parameter)
              .paramIndex(-1)
              .build());
    }
  }

  private CommandLong.@Nullable Builder command(
      Own to, VehicleState vehicle, Demand demand, long nowUs) {
    Demand.Action action = demand.action();
    if (action == null) {
      pending = null;
      return null;
    }
    if (pending == null || pending.action != action) {
      VehicleState.Position position = vehicle.position();
      double homeAmslM = position == null ? Double.NaN : position.amslM() - position.aboveHomeM();
      pending =
          new PendingCommand(
              action, to.telemetry().firmware.command(action, demand.takeOffM(), homeAmslM));
    }
    return pending.due(nowUs);
  }

  private static void address(
      Own to, CommandLong.@Nullable Builder command, List<Object> messages) {
    if (command != null) {
      messages.add(command.targetSystem(to.system()).targetComponent(to.component()).build());
    }
  }

  /** Not a ground station's: that would hide the loss of the real one from the autopilot. */
  private static Heartbeat heartbeat() {
    return Heartbeat.builder()
        .type(MavType.MAV_TYPE_ONBOARD_CONTROLLER)
        .autopilot(MavAutopilot.MAV_AUTOPILOT_INVALID)
        .baseMode(EnumValue.create(MavModeFlag.class, 0))
        .systemStatus(MavState.MAV_STATE_ACTIVE)
        .mavlinkVersion(3)
        .build();
  }

  /**
   * Above sea level: PX4 drops one frame that counts from home, and has a sign slip in the other.
   */
  private static SetPositionTargetGlobalInt setpoint(Own to, Demand.Setpoint setpoint, long nowUs) {
    return SetPositionTargetGlobalInt.builder()
        .timeBootMs(nowUs / 1_000)
        .targetSystem(to.system())
        .targetComponent(to.component())
        .coordinateFrame(MavFrame.MAV_FRAME_GLOBAL_INT)
        .typeMask(EnumValue.create(PositionTargetTypemask.class, POSITION_AND_VELOCITY))
        .latInt((int) Math.round(setpoint.place().latitude() * 1e7))
        .lonInt((int) Math.round(setpoint.place().longitude() * 1e7))
        .alt((float) setpoint.amslM())
        .vx((float) setpoint.velocityMps().northM())
        .vy((float) setpoint.velocityMps().eastM())
        .vz((float) -setpoint.climbMps())
        .build();
  }
}
