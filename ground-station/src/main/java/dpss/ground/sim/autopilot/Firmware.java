package dpss.ground.sim.autopilot;

import static java.util.Objects.requireNonNull;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Multirotor;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one kind of autopilot flies its vehicle: its modes, its refusals and its failsafes. */
abstract sealed class Firmware permits ArduCopter, Px4 {
  static final int ACCEPTED = 0;
  static final int UNSUPPORTED = 3;
  static final int RETURN = 20;
  static final int LAND = 21;
  static final int TAKE_OFF = 22;
  static final int SET_MODE = 176;
  static final int ARM = 400;

  private static final double DISARM_ON_GROUND_S = 10;
  private static final double DISARM_AFTER_LANDING_S = 2;

  final Multirotor vehicle;
  final Airframe airframe;
  final Guidance guidance;
  final Map<String, Double> parameters = new HashMap<>();

  /** Since it was switched on. */
  double timeS;

  boolean armed;

  /** Whether its estimator has settled, and has a position. */
  boolean ready;

  /** Where it first had a position, until it arms somewhere else. */
  Home home;

  @Nullable String armingFault;

  /** How often a failsafe of its own has taken the vehicle. */
  int failsafes;

  private double onGroundS;
  private boolean hasFlown;
  private long flownMode;

  /** What the current sensor would have counted if this pack were empty. */
  private double emptyAtPercent;

  Firmware(Multirotor vehicle, double landMps) {
    this.vehicle = vehicle;
    airframe = vehicle.airframe();
    guidance = new Guidance(vehicle, landMps);
    home = here();
    emptyAtPercent = vehicle.battery().drawnPercent() + 100;
  }

  abstract MavAutopilot maker();

  /** The {@code custom_mode} of its heartbeat. */
  abstract long mode();

  /** The {@code custom_mode} in which it does that. */
  abstract long modeFor(EmulatedAutopilot.Flying how);

  /** As the mode switch of a transmitter would. */
  abstract void switchTo(long mode);

  /** The result to acknowledge a command with. */
  abstract int command(CommandLong command);

  abstract void setpoint(Target target);

  /** One step while it is armed. */
  abstract void control(double stepS);

  /** Once a tick, armed or not: acts on a low battery or a lost position. */
  abstract void watch();

  /** The result of asking for a stream that it does not have. */
  abstract int unknownStream();

  /** Takes over those of its {@link #parameters} that are not looked up each time. */
  abstract void configured();

  /** Whether it sends that parameter as the bits of a whole number. */
  boolean isInteger(String parameter) {
    return false;
  }

  /**
   * The charge that it reports: a full pack's, less what it has counted since it was told of one.
   */
  double batteryPercent() {
    return Math.max(0, emptyAtPercent - vehicle.battery().drawnPercent());
  }

  void resetBattery(double percent) {
    emptyAtPercent = vehicle.battery().drawnPercent() + percent;
  }

  boolean readyToArm() {
    return ready && vehicle.estimator().gpsWorks();
  }

  void disarmed() {}

  /** Takes the vehicle from whoever was flying it. */
  void failsafe(long mode) {
    if (mode() != mode) {
      failsafes++;
      switchTo(mode);
    }
  }

  void becomeReady() {
    ready = true;
    home = here();
  }

  void step(double stepS) {
    timeS += stepS;
    hasFlown = armed && (hasFlown || !airframe.onGround());
    onGroundS = armed && airframe.onGround() ? onGroundS + stepS : 0;
    if (armed
        && (vehicle.battery().percent() <= 0
            || onGroundS >= (hasFlown ? DISARM_AFTER_LANDING_S : DISARM_ON_GROUND_S))) {
      disarm();
    }
    if (armed) {
      long mode = mode();
      if (mode != flownMode) {
        flownMode = mode;
        guidance.restart();
      }
      control(stepS);
    } else if (!airframe.onGround()) {
      airframe.fall(stepS);
    }
  }

  void disarm() {
    armed = false;
    guidance.restart();
    disarmed();
  }

  /** Arms or disarms; false if it refuses. */
  boolean arm(CommandLong command) {
    boolean wanted = command.param1() == 1;
    boolean allowed = wanted ? armed || (readyToArm() && armingFault == null) : airframe.onGround();
    if (allowed && wanted && !armed) {
      home = here();
    }
    armed = allowed ? wanted : armed;
    return allowed;
  }

  double parameter(String name) {
    return requireNonNull(parameters.get(name), name);
  }

  private Home here() {
    return new Home(vehicle.estimator().place(), vehicle.estimator().heightM());
  }
}
