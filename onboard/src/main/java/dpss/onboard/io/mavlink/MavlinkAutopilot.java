package dpss.onboard.io.mavlink;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.support.text.Text;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.PositionTargetTypemask;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Speaks MAVLink to one autopilot, and listens to nobody else on the link. */
public final class MavlinkAutopilot implements Autopilot {
  /** MAV_COMP_ID_ONBOARD_COMPUTER; our system id is the vehicle's. */
  static final int COMPANION = 191;

  /** Position, velocity and yaw count; acceleration and yaw rate are ignored. */
  private static final EnumValue<PositionTargetTypemask> POSITION_VELOCITY_YAW =
      EnumValue.create(PositionTargetTypemask.class, 2_496);

  /** PX4 drops one frame that counts from home, and has a sign slip in the other. */
  private static final EnumValue<MavFrame> ABOVE_SEA_LEVEL =
      EnumValue.of(MavFrame.MAV_FRAME_GLOBAL_INT);

  /** Not a ground station's: that would hide the loss of the real one from the autopilot. */
  private static final Heartbeat HEARTBEAT =
      Heartbeat.builder()
          .type(MavType.MAV_TYPE_ONBOARD_CONTROLLER)
          .autopilot(MavAutopilot.MAV_AUTOPILOT_INVALID)
          .baseMode(EnumValue.create(MavModeFlag.class, 0))
          .systemStatus(MavState.MAV_STATE_ACTIVE)
          .mavlinkVersion(3)
          .build();

  private static final int MAX_FRAMES_PER_TICK = 1_024;

  private final FrameChannel channel;
  private final @Nullable Integer wantedSystem;
  private final Metronome heartbeats = new Metronome(1);
  private final Echoes echoes = new Echoes();
  private @Nullable Own own;
  private @Nullable VehicleState state;
  private @Nullable PendingCommand pending;
  private @Nullable String stranger;

  /** The autopilot that we have settled on, since it last booted. */
  private record Own(Address address, Telemetry telemetry, Requests requests, int reboots) {
    Own(Address address, Telemetry telemetry) {
      this(address, telemetry, new Requests(telemetry, address), telemetry.reboots());
    }
  }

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
    if (own != null) {
      state =
          own.telemetry()
              .state(nowUs, echoes.ageS(nowUs), pending == null ? null : pending.refusal());
    }
    return state;
  }

  private void hear(Frame frame, long nowUs) {
    if (own == null && frame.message() instanceof Heartbeat heartbeat) {
      adopt(frame, heartbeat);
    }
    if (own == null || !own.address().sent(frame)) {
      return;
    }
    own.telemetry().hear(frame.message(), nowUs);
    echoes.hear(frame.message(), nowUs);
    if (own.telemetry().reboots() != own.reboots()) {
      own = new Own(own.address(), own.telemetry());
    }
    if (pending != null) {
      pending.hear(frame.message(), nowUs);
    }
  }

  private void adopt(Frame frame, Heartbeat heartbeat) {
    Firmware firmware = Firmware.of(heartbeat);
    if (firmware != null && (wantedSystem == null || wantedSystem == frame.system())) {
      own = new Own(new Address(frame.system(), frame.component()), new Telemetry(firmware));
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
    int system = own != null ? own.address().system() : requireNonNullElse(wantedSystem, 1);
    List<Frame> frames = new ArrayList<>(4);
    Consumer<Object> out =
        message -> {
          frames.add(new Frame(system, COMPANION, message));
          echoes.sent(message, nowUs);
        };
    if (heartbeats.isDue(nowUs)) {
      out.accept(HEARTBEAT);
    }
    if (own != null && state != null) {
      Timesync request = echoes.due(nowUs);
      if (request != null) {
        out.accept(request);
      }
      own.requests().sendDue(nowUs, state.armed(), out);
      if (demand.setpoint() != null) {
        out.accept(setpoint(own.address(), demand.setpoint(), nowUs));
      }
      CommandLong.Builder command = command(own.telemetry().firmware, state, demand, nowUs);
      if (command != null) {
        out.accept(own.address().on(command));
      }
    }
    channel.send(frames);
  }

  private CommandLong.@Nullable Builder command(
      Firmware firmware, VehicleState vehicle, Demand demand, long nowUs) {
    Demand.Action action = demand.action();
    if (action == null || !firmware.knows(action)) {
      pending = null;
      return null;
    }
    if (pending == null || pending.action != action) {
      VehicleState.Position position = vehicle.position();
      double homeAmslM = position == null ? Double.NaN : position.amslM() - position.aboveHomeM();
      pending = new PendingCommand(action, firmware.command(action, demand.takeOffM(), homeAmslM));
    }
    return pending.due(nowUs);
  }

  private static SetPositionTargetGlobalInt setpoint(
      Address to, Demand.Setpoint setpoint, long nowUs) {
    return SetPositionTargetGlobalInt.builder()
        .timeBootMs((nowUs / 1_000) & 0xFFFF_FFFFL)
        .targetSystem(to.system())
        .targetComponent(to.component())
        .coordinateFrame(ABOVE_SEA_LEVEL)
        .typeMask(POSITION_VELOCITY_YAW)
        .latInt((int) Math.round(setpoint.place().latitude() * 1e7))
        .lonInt((int) Math.round(setpoint.place().longitude() * 1e7))
        .alt((float) setpoint.amslM())
        .vx((float) setpoint.velocityMps().northM())
        .vy((float) setpoint.velocityMps().eastM())
        .vz((float) -setpoint.climbMps())
        .yaw((float) Math.toRadians(Math.IEEEremainder(setpoint.yawDeg(), 360)))
        .build();
  }
}
