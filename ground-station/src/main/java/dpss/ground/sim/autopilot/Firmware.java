package dpss.ground.sim.autopilot;

import static java.util.Objects.requireNonNull;

import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of autopilot flies an {@link Airframe}: its modes, its refusals and its timeouts.
 */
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
  private static final double LAND_MPS = 0.6;
  private static final double LAND_SLOWLY_BELOW_M = 10;

  final Airframe airframe;
  final Pad pad;
  final Map<String, Double> parameters = new TreeMap<>();
  double timeS;
  boolean armed;

  /** Whether its estimator has settled, and has a position. */
  boolean ready;

  @Nullable String armingFault;

  private double onGroundS;
  private boolean hasFlown;
  private double returnHeightM = Double.NaN;

  Firmware(Airframe airframe, Pad pad) {
    this.airframe = airframe;
    this.pad = pad;
  }

  abstract MavAutopilot maker();

  /** The {@code custom_mode} of its heartbeat. */
  abstract long mode();

  /** As the mode switch of a transmitter would. */
  abstract void switchTo(long mode);

  /** The result to acknowledge a command with. */
  abstract int command(CommandLong command);

  abstract void setpoint(Target target);

  /** One step while it is armed. */
  abstract void control(double stepS);

  /** The result of asking for a stream that it does not have. */
  abstract int unknownStream();

  boolean readyToArm() {
    return ready;
  }

  void disarmed() {}

  void step(double stepS) {
    timeS += stepS;
    hasFlown = armed && (hasFlown || !airframe.onGround());
    onGroundS = armed && airframe.onGround() ? onGroundS + stepS : 0;
    if (onGroundS >= (hasFlown ? DISARM_AFTER_LANDING_S : DISARM_ON_GROUND_S)) {
      armed = false;
      returnHeightM = Double.NaN;
      disarmed();
    } else if (armed) {
      control(stepS);
    }
  }

  /** Arms or disarms; false if it refuses. */
  boolean arm(CommandLong command) {
    boolean wanted = command.param1() == 1;
    boolean allowed = wanted ? armed || (readyToArm() && armingFault == null) : airframe.onGround();
    armed = allowed ? wanted : armed;
    return allowed;
  }

  double parameter(String name) {
    return requireNonNull(parameters.get(name), name);
  }

  void hover(double stepS) {
    airframe.fly(Airframe.STILL, 0, stepS);
  }

  void land(double stepS) {
    airframe.fly(
        Airframe.STILL,
        airframe.heightM > LAND_SLOWLY_BELOW_M ? -Double.MAX_VALUE : -LAND_MPS,
        stepS);
  }

  /** Up to the return height if it is lower, straight to the pad, and down. */
  void goHome(double leastHeightM, double stepS) {
    returnHeightM =
        Double.isNaN(returnHeightM) ? Math.max(leastHeightM, airframe.heightM) : returnHeightM;
    if (airframe.place.lengthM() < 0.5) {
      land(stepS);
    } else {
      boolean high = airframe.heightM > returnHeightM - 0.5;
      airframe.fly(
          high ? airframe.towards(Airframe.STILL) : Airframe.STILL,
          airframe.climbTowards(returnHeightM),
          stepS);
    }
  }
}
