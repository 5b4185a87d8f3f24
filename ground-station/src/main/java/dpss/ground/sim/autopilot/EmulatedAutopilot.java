package dpss.ground.sim.autopilot;

import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.port.autopilot.Autopilot;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.MavResult;
import io.dronefleet.mavlink.common.MavSeverity;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.util.EnumValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An autopilot that speaks MAVLink and flies a {@link Multirotor}, from one boot to the next. It
 * has no clock or socket: the caller steps it and carries its frames.
 */
public final class EmulatedAutopilot {
  private static final double STEP_S = 0.02;
  private static final int SET_MESSAGE_INTERVAL = 511;
  private static final int REQUEST_MESSAGE = 512;
  private static final int LAST_KNOWN_STREAM = 255;

  private static final int MAX_ANSWERS = 256;

  private static final Set<Integer> FLIGHT_COMMANDS =
      Set.of(Firmware.RETURN, Firmware.LAND, Firmware.TAKE_OFF, Firmware.SET_MODE, Firmware.ARM);

  // The library makes each of these by reflection, which is slow.
  private static final List<EnumValue<MavResult>> RESULTS =
      IntStream.range(0, 5).mapToObj(result -> EnumValue.create(MavResult.class, result)).toList();
  private static final EnumValue<MavParamType> INTEGER =
      EnumValue.of(MavParamType.MAV_PARAM_TYPE_INT32);
  private static final EnumValue<MavParamType> REAL =
      EnumValue.of(MavParamType.MAV_PARAM_TYPE_REAL32);

  private final int system;
  private final Firmware firmware;
  private final Instruments instruments;
  private final List<Stream> streams = new ArrayList<>();
  private final List<Object> answers = new ArrayList<>();
  private double readyAfterS = 3;
  private long toldMode;

  /** What a pilot can have it do, whichever kind it is. */
  public enum Flying {
    BY_SETPOINTS,
    HOVERING,
    RETURNING,
    LANDING
  }

  private static final class Stream {
    private final int id;
    private final double intervalS;
    private double dueS;

    Stream(int id, double intervalS) {
      this.id = id;
      this.intervalS = intervalS;
    }
  }

  /** With its default parameters; {@code boot} is the GPS time at which it is switched on. */
  public EmulatedAutopilot(Autopilot.Kind kind, int system, Multirotor vehicle, Instant boot) {
    this.system = system;
    firmware = kind == Autopilot.Kind.PX4 ? new Px4(vehicle) : new ArduCopter(vehicle);
    firmware.configured();
    instruments = new Instruments(firmware, boot);
    toldMode = firmware.mode();
    streams.add(new Stream(Instruments.HEARTBEAT, 1));
    if (kind == Autopilot.Kind.PX4) {
      streams.add(new Stream(Codec.idOf(GlobalPositionInt.class), 0.02));
    }
  }

  /** Whether the message is a set-point. */
  public static boolean isSetpoint(Object message) {
    return message instanceof SetPositionTargetGlobalInt
        || message instanceof SetPositionTargetLocalNed;
  }

  /** Whether the message is a command that arms a vehicle, moves it or changes its mode. */
  public static boolean isFlightCommand(Object message) {
    return message instanceof CommandLong command
        && FLIGHT_COMMANDS.contains(command.command().value());
  }

  /** Sets these parameters, as loading a file of them would. */
  public void configure(Map<String, Double> parameters) {
    firmware.parameters.putAll(parameters);
    firmware.configured();
  }

  public void setReadyAfterS(double timeS) {
    readyAfterS = timeS;
  }

  /** From now on it fails a check that it only makes when it is told to arm. */
  public void refuseArming(String reason) {
    firmware.armingFault = reason;
  }

  /** The pilot moves the mode switch. */
  public void switchTo(Flying how) {
    firmware.switchTo(firmware.modeFor(how));
  }

  public boolean is(Flying how) {
    return firmware.mode() == firmware.modeFor(how);
  }

  /** The {@code custom_mode} of its heartbeat. */
  public long mode() {
    return firmware.mode();
  }

  public boolean armed() {
    return firmware.armed;
  }

  /** Whether it is coming down in order to land. */
  public boolean descending() {
    return firmware.guidance.descending();
  }

  /** How often a failsafe of its own has taken the vehicle. */
  public int failsafes() {
    return firmware.failsafes;
  }

  /** The motors stop, as in a crash. */
  public void disarm() {
    firmware.disarm();
  }

  public void hear(Frame frame) {
    Object message = frame.message();
    Target target = Target.of(message, firmware.vehicle, firmware.home, firmware.timeS);
    if (target != null) {
      firmware.setpoint(target);
    } else if (answers.size() >= MAX_ANSWERS) {
      return;
    } else if (message instanceof CommandLong command && command.targetSystem() == system) {
      acknowledge(frame, command);
    } else if (message instanceof ParamRequestRead request
        && firmware.parameters.containsKey(request.paramId())) {
      answers.add(parameter(request.paramId()));
    } else if (message instanceof Timesync request && request.tc1() == 0) {
      answers.add(
          Timesync.builder()
              .tc1(Math.max(1, Math.round(firmware.timeS * 1e9)))
              .ts1(request.ts1())
              .build());
    }
  }

  private void acknowledge(Frame from, CommandLong command) {
    int number = command.command().value();
    int result =
        number == SET_MESSAGE_INTERVAL || number == REQUEST_MESSAGE
            ? stream(command, number == REQUEST_MESSAGE)
            : firmware.command(command);
    answers.add(
        CommandAck.builder()
            .command(command.command())
            .result(RESULTS.get(result))
            .targetSystem(from.system())
            .targetComponent(from.component())
            .build());
    String fault = firmware.ready ? firmware.armingFault : "Arm: Need Alt Estimate";
    if (number == Firmware.ARM && fault != null && firmware instanceof ArduCopter) {
      answers.add(
          Statustext.builder().severity(MavSeverity.MAV_SEVERITY_CRITICAL).text(fault).build());
    }
  }

  private int stream(CommandLong command, boolean once) {
    int id = (int) command.param1();
    boolean fixedRate = id == Instruments.HEARTBEAT && !once && firmware instanceof Px4;
    if (id < 0 || id > LAST_KNOWN_STREAM || fixedRate) {
      return firmware.unknownStream();
    }
    if (once) {
      Optional.ofNullable(instruments.read(id)).ifPresent(answers::add);
    } else if (command.param2() != 0) {
      streams.removeIf(stream -> stream.id == id);
      if (command.param2() > 0) {
        streams.add(new Stream(id, command.param2() / 1e6));
      }
    }
    return Firmware.ACCEPTED;
  }

  private ParamValue parameter(String name) {
    double value = firmware.parameter(name);
    boolean bits = firmware.isInteger(name);
    return ParamValue.builder()
        .paramId(name)
        .paramValue(bits ? Float.intBitsToFloat((int) value) : (float) value)
        .paramType(bits ? INTEGER : REAL)
        .paramCount(firmware.parameters.size())
        .build();
  }

  /** Flies one tick, and returns what it sends meanwhile; each stream at most once. */
  public List<Frame> fly(double tickS) {
    int steps = (int) Math.ceil(tickS / STEP_S - 1e-9);
    for (int step = 0; step < steps; step++) {
      firmware.step(tickS / steps);
    }
    firmware.vehicle.step(firmware.armed, tickS);
    if (!firmware.ready && firmware.timeS >= readyAfterS) {
      firmware.becomeReady();
    }
    firmware.watch();
    return takeFrames();
  }

  private List<Frame> takeFrames() {
    List<Frame> frames = new ArrayList<>();
    for (Object answer : answers) {
      frames.add(new Frame(system, 1, answer));
    }
    answers.clear();
    // ArduCopter tells of a new mode at once; PX4 only with its next heartbeat.
    boolean newMode = firmware instanceof ArduCopter && firmware.mode() != toldMode;
    toldMode = firmware.mode();
    for (Stream stream : streams) {
      if (stream.dueS <= firmware.timeS + 1e-6 || (newMode && stream.id == Instruments.HEARTBEAT)) {
        stream.dueS = firmware.timeS + stream.intervalS;
        Object message = instruments.read(stream.id);
        if (message != null) {
          frames.add(new Frame(system, 1, message));
        }
      }
    }
    return frames;
  }
}
