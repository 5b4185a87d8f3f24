package dpss.ground.sim.autopilot;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Multirotor;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** ArduCopter 4.6 with its default parameters. */
final class ArduCopter extends Firmware {
  private static final long GUIDED = 4;
  private static final long LOITER = 5;
  private static final long RTL = 6;
  private static final long LANDING = 9;
  private static final int FAILED = 4;
  private static final int DENIED = 2;
  private static final int BATTERY_RESET = 42_651;
  private static final double LAND_MPS = 0.5;
  private static final double SPOOL_UP_S = 3.5;

  /** For about this long its estimator coasts without GPS; then the EKF failsafe lands it. */
  private static final double COASTS_S = 8;

  /** It was recorded to fly this much faster than WPNAV_SPEED, to catch up with its target. */
  private static final double CATCH_UP = 1.03;

  /** With the jerk limit, this gives the recorded 0.3 s before a vehicle reacts. */
  private static final double LATENCY_S = 0.1;

  /** What its greatest lean, of 30 degrees, gives. */
  private static final double LEAN_LIMIT_MPS2 = 5.6;

  private static final int MAX_ARRIVING = 64;

  private final Deque<Target> arriving = new ArrayDeque<>();
  private long mode;
  private @Nullable Target target;
  private double takeOffM = Double.NaN;
  private double liftOffS;
  private double guidedTimeoutS;
  private boolean positionLost;

  /** Both stay set, and keep it from arming, until it is rebooted or told of a new battery. */
  private boolean batteryLow;

  private boolean batteryCritical;

  ArduCopter(Multirotor vehicle) {
    super(vehicle, LAND_MPS);
    parameters.putAll(
        Map.of(
            "GUID_TIMEOUT",
            3.0,
            "RTL_ALT",
            1500.0,
            "RTL_CLIMB_MIN",
            0.0,
            "WPNAV_SPEED",
            1000.0,
            "WPNAV_ACCEL",
            250.0,
            "PSC_JERK_XY",
            5.0));
    parameters.putAll(
        Map.of(
            "BATT_CAPACITY",
            3300.0,
            "BATT_FS_LOW_ACT",
            0.0,
            "BATT_LOW_VOLT",
            10.5,
            "BATT_LOW_MAH",
            0.0,
            "BATT_FS_CRT_ACT",
            0.0,
            "BATT_CRT_VOLT",
            0.0,
            "BATT_CRT_MAH",
            0.0,
            "BATT_ARM_VOLT",
            0.0));
  }

  @Override
  void configured() {
    guidedTimeoutS = parameter("GUID_TIMEOUT");
    airframe.limitTo(
        new Airframe.Limits(
            CATCH_UP * parameter("WPNAV_SPEED") / 100,
            Math.min(LEAN_LIMIT_MPS2, parameter("WPNAV_ACCEL") / 100),
            parameter("PSC_JERK_XY")));
  }

  @Override
  long modeFor(EmulatedAutopilot.Flying how) {
    return switch (how) {
      case BY_SETPOINTS -> GUIDED;
      case HOVERING -> LOITER;
      case RETURNING -> RTL;
      case LANDING -> LANDING;
    };
  }

  @Override
  boolean readyToArm() {
    return super.readyToArm()
        && !batteryLow
        && !batteryCritical
        && vehicle.battery().volts() >= parameter("BATT_ARM_VOLT");
  }

  @Override
  void watch() {
    boolean lost = armed && vehicle.estimator().withoutGpsS() > COASTS_S;
    if (lost && !positionLost) {
      failsafe(LANDING);
    }
    positionLost = lost;
    if (armed && !batteryCritical && batteryUnder("BATT_CRT_VOLT", "BATT_CRT_MAH")) {
      batteryCritical = true;
      batteryFailsafe(parameter("BATT_FS_CRT_ACT"));
    } else if (armed && !batteryLow && batteryUnder("BATT_LOW_VOLT", "BATT_LOW_MAH")) {
      batteryLow = true;
      batteryFailsafe(parameter("BATT_FS_LOW_ACT"));
    }
  }

  private boolean batteryUnder(String volts, String milliampHours) {
    return vehicle.battery().volts() < parameter(volts)
        || batteryPercent() / 100 * parameter("BATT_CAPACITY") < parameter(milliampHours);
  }

  private void batteryFailsafe(double action) {
    switch ((int) action) {
      case 0 -> {
        // It only warns.
      }
      case 1 -> failsafe(LANDING);
      case 5 -> disarm();
      default -> failsafe(positionLost || mode == LANDING ? LANDING : RTL);
    }
  }

  @Override
  MavAutopilot maker() {
    return MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA;
  }

  @Override
  long mode() {
    return mode;
  }

  @Override
  void switchTo(long next) {
    if (next != mode) {
      disarmed();
    }
    mode = next;
  }

  @Override
  void disarmed() {
    target = null;
    arriving.clear();
    takeOffM = Double.NaN;
  }

  @Override
  int unknownStream() {
    return DENIED;
  }

  @Override
  int command(CommandLong command) {
    switch (command.command().value()) {
      case SET_MODE -> {
        if (positionLost && (long) command.param2() != LANDING) {
          return FAILED;
        }
        switchTo((long) command.param2());
      }
      case RETURN -> {
        if (positionLost) {
          return FAILED;
        }
        switchTo(RTL);
      }
      case BATTERY_RESET -> {
        resetBattery(command.param2());
        batteryLow = false;
        batteryCritical = false;
      }
      case LAND -> switchTo(LANDING);
      case ARM -> {
        // A landing leaves it in a mode in which it does not arm.
        boolean barred = !armed && command.param1() == 1 && (mode == RTL || mode == LANDING);
        return !barred && arm(command) ? ACCEPTED : FAILED;
      }
      case TAKE_OFF -> {
        if (mode != GUIDED || !armed || !airframe.onGround()) {
          return FAILED;
        }
        takeOffM = home.heightM() + command.param7();
        liftOffS = timeS + SPOOL_UP_S;
      }
      default -> {
        return UNSUPPORTED;
      }
    }
    return ACCEPTED;
  }

  @Override
  void setpoint(Target next) {
    if (mode != GUIDED || !armed || arriving.size() == MAX_ARRIVING) {
      return;
    }
    takeOffM = Double.NaN;
    // It needs all three axes of a group, and answers anything else by stopping.
    boolean whole =
        (next.mask() & Target.POSITION_BITS) % Target.POSITION_BITS == 0
            && (next.mask() & Target.VELOCITY_BITS) % Target.VELOCITY_BITS == 0;
    arriving.add(whole ? next : next.stop());
  }

  @Override
  void control(double stepS) {
    while (!arriving.isEmpty() && timeS - arriving.element().timeS() >= LATENCY_S) {
      target = arriving.remove();
    }
    if (mode == RTL) {
      guidance.goHome(home, parameter("RTL_ALT") / 100, stepS);
    } else if (mode == LANDING) {
      guidance.land(home, stepS);
    } else if (!Double.isNaN(takeOffM) && timeS >= liftOffS) {
      guidance.stayAndClimb(guidance.climbTowards(takeOffM), stepS);
    } else if (target != null && !airframe.onGround()) {
      double ageS = timeS - target.timeS();
      guidance.follow(
          target, Math.min(ageS, guidedTimeoutS), ageS <= guidedTimeoutS + LATENCY_S, stepS);
    } else {
      guidance.hover(stepS);
    }
  }
}
