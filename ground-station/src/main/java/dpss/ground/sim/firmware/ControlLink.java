package dpss.ground.sim.firmware;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.HilStateQuaternion;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.ManualControl;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavLandedState;
import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.ParamSet;
import io.dronefleet.mavlink.common.SimState;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bench's own link to one simulator, apart from the flight program's. It is the crew's ground
 * control program and the pilot's transmitter, and it turns the simulator's knobs.
 */
final class ControlLink implements Closeable {
  private static final int STATION_SYSTEM = 255;
  private static final int STATION_COMPONENT = 190;
  private static final int ARMED = 128;
  private static final int READY_TO_ARM = 0x1000_0000;
  private static final int STREAM_US = 200_000;
  private static final int HALF_THROTTLE = 500;
  private static final int MAX_DATAGRAMS_AT_ONCE = 1_000;
  private static final int RETURN = 20;
  private static final int SET_MODE = 176;
  private static final int SET_MESSAGE_INTERVAL = 511;

  private final DatagramChannel channel = Loopback.open();
  private final ByteBuffer buffer = ByteBuffer.allocate(65_536);
  private final Codec codec =
      new Codec(
          Stream.concat(
                  Stream.of(SimState.class, HilStateQuaternion.class),
                  FenceUpload.MESSAGES.stream())
              .toList());
  private final int system;
  private final Map<String, Double> knobs = new HashMap<>();
  private @Nullable SocketAddress simulator;
  private @Nullable Heartbeat heartbeat;
  private @Nullable SysStatus status;
  private @Nullable Truth truth;
  private boolean hasHome;
  private boolean airborne;
  private double bootS;
  private double truthErrorDeg;

  /** Where the vehicle really is, and where its nose points. */
  record Truth(GeoPoint place, double amslM, double yawDeg) {}

  ControlLink(int system) throws IOException {
    this.system = system;
    channel.configureBlocking(false);
  }

  int port() {
    return channel.socket().getLocalPort();
  }

  /** Takes in what has come. What is not about the vehicle's state goes to {@code others}. */
  void listen(Consumer<Object> others) throws IOException {
    for (int count = 0; count < MAX_DATAGRAMS_AT_ONCE; count++) {
      SocketAddress from = channel.receive(buffer.clear());
      if (from == null) {
        return;
      }
      simulator = from;
      for (Frame frame : codec.decode(buffer.array(), buffer.position())) {
        if (frame.system() == system && frame.component() == 1 && !take(frame.message())) {
          others.accept(frame.message());
        }
      }
    }
  }

  private boolean take(Object message) {
    if (message instanceof Heartbeat beat) {
      heartbeat = beat;
    } else if (message instanceof SysStatus told) {
      status = told;
    } else if (message instanceof HomePosition) {
      hasHome = true;
    } else if (message instanceof GlobalPositionInt position) {
      bootS = position.timeBootMs() / 1e3;
    } else if (message instanceof ExtendedSysState state) {
      airborne = state.landedState().entry() != MavLandedState.MAV_LANDED_STATE_ON_GROUND;
    } else if (message instanceof SimState state) {
      truth =
          truthOf(
              state.latInt(),
              state.lonInt(),
              state.alt(),
              List.of(state.q1(), state.q2(), state.q3(), state.q4()));
    } else if (message instanceof HilStateQuaternion state) {
      truth = truthOf(state.lat(), state.lon(), state.alt() / 1e3, state.attitudeQuaternion());
    } else {
      return false;
    }
    return true;
  }

  private Truth truthOf(int latitudeE7, int longitudeE7, double amslM, List<Float> quaternion) {
    double w = quaternion.get(0);
    double x = quaternion.get(1);
    double y = quaternion.get(2);
    double z = quaternion.get(3);
    double yawDeg = Math.toDegrees(Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)));
    GeoPoint place = new GeoPoint(latitudeE7 / 1e7 - truthErrorDeg, longitudeE7 / 1e7);
    return new Truth(place, amslM, (yawDeg + 360) % 360);
  }

  /** PX4 tells its reasons only to a ground station that it hears. */
  void beat() {
    send(
        Heartbeat.builder()
            .type(MavType.MAV_TYPE_GCS)
            .autopilot(MavAutopilot.MAV_AUTOPILOT_INVALID)
            .baseMode(EnumValue.create(MavModeFlag.class, 0))
            .systemStatus(MavState.MAV_STATE_ACTIVE)
            .mavlinkVersion(3)
            .build());
  }

  void askForStreams(Class<?> truthMessage) {
    for (Class<?> type :
        List.of(
            truthMessage,
            SysStatus.class,
            HomePosition.class,
            GlobalPositionInt.class,
            ExtendedSysState.class)) {
      command(SET_MESSAGE_INTERVAL, Codec.idOf(type), STREAM_US, 0);
    }
  }

  boolean heard() {
    return heartbeat != null;
  }

  boolean readyToArm() {
    return hasHome
        && truth != null
        && status != null
        && (status.onboardControlSensorsHealth().value() & READY_TO_ARM) != 0;
  }

  boolean armed() {
    return heartbeat != null && (heartbeat.baseMode().value() & ARMED) != 0;
  }

  boolean airborne() {
    return armed() && airborne;
  }

  long mode() {
    return heartbeat == null ? 0 : heartbeat.customMode();
  }

  /** The simulator's own clock. */
  double bootS() {
    return bootS;
  }

  double batteryPercent() {
    return status == null || status.batteryRemaining() < 0 ? 100 : status.batteryRemaining();
  }

  @Nullable Truth truth() {
    return truth;
  }

  /** From now on the truth that it tells lies this far to the north. */
  void truthIsOffBy(double northDeg) {
    truthErrorDeg = northDeg;
  }

  /** Sends nothing if the parameter was last set to the same. */
  void set(String name, double value) {
    if (!Double.valueOf(value).equals(knobs.put(name, value))) {
      set(name, (float) value, MavParamType.MAV_PARAM_TYPE_REAL32);
    }
  }

  /** For PX4, which wants the bits of a whole number in the float. */
  void setWhole(String name, int value) {
    set(name, Float.intBitsToFloat(value), MavParamType.MAV_PARAM_TYPE_INT32);
  }

  private void set(String name, float value, MavParamType type) {
    send(
        ParamSet.builder()
            .targetSystem(system)
            .targetComponent(1)
            .paramId(name)
            .paramValue(value)
            .paramType(type)
            .build());
  }

  void setMode(int main, int sub) {
    command(SET_MODE, 1, main, sub);
  }

  void sendHome() {
    command(RETURN, 0, 0, 0);
  }

  void centreSticks() {
    send(ManualControl.builder().target(system).z(HALF_THROTTLE).build());
  }

  void command(int number, float first, float second, float third) {
    send(
        CommandLong.builder()
            .targetSystem(system)
            .targetComponent(1)
            .command(EnumValue.create(MavCmd.class, number))
            .param1(first)
            .param2(second)
            .param3(third)
            .build());
  }

  /** It is lost if the simulator has not been heard yet. */
  void send(Object message) {
    try {
      if (simulator != null) {
        byte[] bytes = codec.encode(new Frame(STATION_SYSTEM, STATION_COMPONENT, message));
        channel.send(ByteBuffer.wrap(bytes), simulator);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
