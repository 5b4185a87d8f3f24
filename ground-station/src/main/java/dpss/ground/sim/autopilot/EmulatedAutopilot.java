package dpss.ground.sim.autopilot;

import dpss.onboard.geo.Offset;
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
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An aircraft that speaks MAVLink. It has no clock or socket: the caller steps it and carries its
 * frames.
 */
public final class EmulatedAutopilot {
  private static final double STEP_S = 0.02;
  private static final int SET_MESSAGE_INTERVAL = 511;
  private static final int REQUEST_MESSAGE = 512;
  private static final int LAST_KNOWN_STREAM = 255;
  private static final int MAX_ANSWERS = 256;

  private final int system;
  private final Firmware firmware;
  private final Instruments instruments;
  private final SortedMap<Integer, Stream> streams = new TreeMap<>();
  private final List<Object> answers = new ArrayList<>();
  private double readyAfterS = 3;
  private double enduranceS = Double.POSITIVE_INFINITY;
  private long toldMode;

  private record Stream(double intervalS, double dueS) {}

  public EmulatedAutopilot(Autopilot.Kind kind, int system, Pad pad) {
    this.system = system;
    firmware = kind == Autopilot.Kind.PX4 ? new Px4(pad) : new ArduCopter(pad);
    instruments = new Instruments(firmware);
    toldMode = firmware.mode();
    streams.put(0, new Stream(1, 0));
    if (kind == Autopilot.Kind.PX4) {
      streams.put(Codec.idOf(GlobalPositionInt.class), new Stream(0.02, 0));
    }
  }

  /** Sets the parameters as docs/flying.md tells a user to, for a layer this high above the pad. */
  public EmulatedAutopilot configuredFor(double layerM) {
    Map<String, Double> advised =
        Map.of(
            "BATT_FS_LOW_ACT",
            2.0,
            "RTL_ALT",
            100 * layerM,
            "COM_OBL_RC_ACT",
            5.0,
            "COM_LOW_BAT_ACT",
            3.0,
            "RTL_RETURN_ALT",
            layerM);
    advised.forEach(firmware.parameters::replace);
    return this;
  }

  public void setReadyAfterS(double timeS) {
    readyAfterS = timeS;
  }

  /** How long a full battery lasts while it is armed. */
  public void setEnduranceS(double durationS) {
    enduranceS = durationS;
  }

  public void setBatteryPercent(double percent) {
    instruments.batteryPercent = percent;
  }

  /** Without GPS it goes on sending its estimate, as the real ones do for a while. */
  public void setGpsWorks(boolean works) {
    instruments.gpsWorks = works;
  }

  /** From now on it fails a check that it only makes when it is told to arm. */
  public void refuseArming(String reason) {
    firmware.armingFault = reason;
  }

  /** The pilot moves the mode switch. */
  public void switchTo(long customMode) {
    firmware.switchTo(customMode);
  }

  /** A gust, or a jump of its estimate. */
  public void displace(Offset by) {
    firmware.airframe.place = firmware.airframe.place.plus(by);
  }

  public long mode() {
    return firmware.mode();
  }

  public boolean armed() {
    return firmware.armed;
  }

  /** Where it is, counted from its pad. */
  public Offset place() {
    return firmware.airframe.place;
  }

  public Offset velocityMps() {
    return firmware.airframe.velocityMps;
  }

  public double heightM() {
    return firmware.airframe.heightM;
  }

  public Pad pad() {
    return firmware.pad;
  }

  public void hear(Frame frame) {
    Object message = frame.message();
    Target target = Target.of(message, firmware.pad, firmware.timeS);
    if (target != null) {
      firmware.setpoint(target);
    } else if (answers.size() >= MAX_ANSWERS) {
      return;
    } else if (message instanceof CommandLong command && command.targetSystem() == system) {
      acknowledge(frame, command);
    } else if (message instanceof ParamRequestRead request
        && firmware.parameters.containsKey(request.paramId())) {
      answers.add(parameter(request.paramId()));
    }
  }

  private void acknowledge(Frame from, CommandLong command) {
    int number = command.command().value();
    int result =
        number == SET_MESSAGE_INTERVAL || number == REQUEST_MESSAGE
            ? stream(command)
            : firmware.command(command);
    answers.add(
        CommandAck.builder()
            .command(command.command())
            .result(EnumValue.create(MavResult.class, result))
            .targetSystem(from.system())
            .targetComponent(from.component())
            .build());
    String fault = firmware.ready ? firmware.armingFault : "Arm: Need Alt Estimate";
    if (number == Firmware.ARM && fault != null && firmware instanceof ArduCopter) {
      answers.add(
          Statustext.builder().severity(MavSeverity.MAV_SEVERITY_CRITICAL).text(fault).build());
    }
  }

  private int stream(CommandLong command) {
    int id = (int) command.param1();
    if (id < 0 || id > LAST_KNOWN_STREAM) {
      return firmware.unknownStream();
    }
    if (command.param2() > 0) {
      streams.put(id, new Stream(command.param2() / 1e6, firmware.timeS));
    } else if (command.param2() < 0) {
      streams.remove(id);
    }
    return Firmware.ACCEPTED;
  }

  private ParamValue parameter(String name) {
    double value = firmware.parameter(name);
    boolean bits = firmware instanceof Px4 && name.endsWith("_ACT");
    return ParamValue.builder()
        .paramId(name)
        .paramValue(bits ? Float.intBitsToFloat((int) value) : (float) value)
        .paramType(bits ? MavParamType.MAV_PARAM_TYPE_INT32 : MavParamType.MAV_PARAM_TYPE_REAL32)
        .paramCount(firmware.parameters.size())
        .build();
  }

  /** Flies on, and returns what it sends meanwhile; each stream at most once. */
  public List<Frame> fly(double durationS) {
    int steps = (int) Math.ceil(durationS / STEP_S - 1e-9);
    for (int step = 0; step < steps; step++) {
      firmware.step(durationS / steps);
    }
    firmware.ready = firmware.timeS >= readyAfterS;
    instruments.batteryPercent -= firmware.armed ? 100 * durationS / enduranceS : 0;
    List<Object> messages = new ArrayList<>(answers);
    answers.clear();
    // ArduCopter tells of a new mode at once; PX4 only with its next heartbeat.
    boolean newMode = firmware instanceof ArduCopter && firmware.mode() != toldMode;
    toldMode = firmware.mode();
    for (Map.Entry<Integer, Stream> entry : streams.entrySet()) {
      Stream stream = entry.getValue();
      if (stream.dueS() <= firmware.timeS + 1e-6 || (newMode && entry.getKey() == 0)) {
        entry.setValue(new Stream(stream.intervalS(), firmware.timeS + stream.intervalS()));
        Optional.ofNullable(instruments.read(entry.getKey())).ifPresent(messages::add);
      }
    }
    return messages.stream().map(message -> new Frame(system, 1, message)).toList();
  }
}
