package dpss.ground.sim.autopilot;

import static java.util.Objects.requireNonNull;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.port.autopilot.Parameter;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A multirotor on PX4 1.15, with its default parameters, and no transmitter. */
final class Px4 extends Firmware {
  private static final long POSCTL = mode(3, 0);
  private static final long OFFBOARD = mode(6, 0);
  private static final long TAKEOFF = mode(4, 2);
  private static final long HOLD = mode(4, 3);
  private static final long RTL = mode(4, 5);
  private static final long LANDING = mode(4, 6);
  private static final int NOT_NOW = 1;
  private static final int FAILED = 4;
  private static final Set<Integer> FRAMES = Set.of(1, 8, 5, 6, 11);
  private static final Set<String> WHOLE_NUMBERS =
      Stream.of(Parameter.values())
          .flatMap(parameter -> parameter.spellings().stream())
          .filter(Parameter.Spelling::whole)
          .map(Parameter.Spelling::name)
          .collect(Collectors.toUnmodifiableSet());
  private static final double LAND_MPS = 0.7;
  private static final double SPOOL_UP_S = 2;
  private static final double TAKE_OFF_MPS = 1.3;
  private static final double SINK_MPS = 0.7;

  /** For about this long its estimator coasts without GPS; then it descends. */
  private static final double COASTS_S = 5.3;

  /** What it was last told; a failsafe overrides this without changing it. */
  private long intended = HOLD;

  private long beforeLanding = HOLD;
  private @Nullable Target target;
  private double takeOffM;
  private double liftOffS;
  private double offboardLossS;
  private boolean offboardLost;
  private boolean positionLost;

  /** In flight they only ever get graver; on the ground they are worked out afresh. */
  private boolean batteryCritical;

  private boolean batteryEmergency;

  Px4(Multirotor vehicle) {
    super(vehicle, LAND_MPS);
    parameters.putAll(
        Map.of(
            "COM_OF_LOSS_T",
            1.0,
            "COM_OBL_RC_ACT",
            0.0,
            "RTL_RETURN_ALT",
            30.0,
            "MPC_XY_VEL_MAX",
            12.0));
    parameters.putAll(
        Map.of(
            "COM_LOW_BAT_ACT",
            0.0,
            "BAT_LOW_THR",
            0.15,
            "BAT_CRIT_THR",
            0.07,
            "BAT_EMERGEN_THR",
            0.05));
  }

  @Override
  void configured() {
    offboardLossS = parameter("COM_OF_LOSS_T");
    airframe.limitTo(new Airframe.Limits(parameter("MPC_XY_VEL_MAX"), 9, 30));
  }

  @Override
  boolean isInteger(String parameter) {
    return WHOLE_NUMBERS.contains(parameter);
  }

  @Override
  long modeFor(EmulatedAutopilot.Flying how) {
    return switch (how) {
      case BY_SETPOINTS -> OFFBOARD;
      case HOVERING -> POSCTL;
      case RETURNING -> RTL;
      case LANDING -> LANDING;
    };
  }

  /** It judges by the voltage too, so it is not fooled by a half-empty pack. */
  @Override
  double batteryPercent() {
    return Math.min(super.batteryPercent(), vehicle.battery().percent());
  }

  @Override
  void watch() {
    boolean quiet = armed && intended == OFFBOARD && !streamed();
    failsafes += quiet && !offboardLost ? 1 : 0;
    offboardLost = quiet;
    boolean lost = armed && vehicle.estimator().withoutGpsS() > COASTS_S;
    if (lost && !positionLost) {
      failsafe(LANDING);
    }
    positionLost = lost;
    watchBattery();
  }

  private void watchBattery() {
    boolean critical = batteryPercent() < 100 * parameter("BAT_CRIT_THR");
    boolean emergency = batteryPercent() < 100 * parameter("BAT_EMERGEN_THR");
    boolean graver = (critical && !batteryCritical) || (emergency && !batteryEmergency);
    if (armed && graver && parameter("COM_LOW_BAT_ACT") != 0) {
      boolean returns =
          parameter("COM_LOW_BAT_ACT") == 3 && !emergency && !positionLost && mode() != LANDING;
      failsafe(returns ? RTL : LANDING);
    }
    batteryCritical = critical;
    batteryEmergency = emergency;
  }

  private static long mode(long main, long sub) {
    return main << 16 | sub << 24;
  }

  @Override
  MavAutopilot maker() {
    return MavAutopilot.MAV_AUTOPILOT_PX4;
  }

  /** So it goes back into OFFBOARD by itself as soon as set-points come again. */
  @Override
  long mode() {
    if (intended != OFFBOARD || !armed || streamed()) {
      return intended;
    }
    return switch ((int) parameter("COM_OBL_RC_ACT")) {
      case 3 -> RTL;
      case 4 -> LANDING;
      case 5 -> HOLD;
      default -> POSCTL;
    };
  }

  private boolean streamed() {
    return target != null && timeS - target.timeS() <= offboardLossS;
  }

  @Override
  boolean readyToArm() {
    return super.readyToArm() && !batteryCritical && (intended != OFFBOARD || streamed());
  }

  @Override
  void switchTo(long next) {
    beforeLanding = intended == RTL || intended == LANDING ? beforeLanding : intended;
    intended = next;
  }

  @Override
  void disarmed() {
    intended = intended == RTL || intended == LANDING ? beforeLanding : intended;
  }

  @Override
  int unknownStream() {
    return FAILED;
  }

  @Override
  int command(CommandLong command) {
    switch (command.command().value()) {
      case SET_MODE -> {
        long next = mode((long) command.param2(), (long) command.param3());
        if (next == OFFBOARD && armed && (!streamed() || positionLost)) {
          return NOT_NOW;
        }
        switchTo(next);
      }
      case RETURN -> {
        if (positionLost) {
          return NOT_NOW;
        }
        switchTo(RTL);
      }
      case LAND -> switchTo(LANDING);
      case ARM -> {
        return arm(command) ? ACCEPTED : NOT_NOW;
      }
      case TAKE_OFF -> {
        // A height below the pad is accepted too, and it stays where it is.
        takeOffM = command.param7() - vehicle.site().amslM();
        liftOffS = timeS + SPOOL_UP_S;
        switchTo(TAKEOFF);
      }
      default -> {
        return UNSUPPORTED;
      }
    }
    return ACCEPTED;
  }

  @Override
  void setpoint(Target next) {
    target = FRAMES.contains(next.frame()) ? next : target;
  }

  @Override
  void control(double stepS) {
    long mode = mode();
    if (mode == OFFBOARD) {
      guidance.follow(requireNonNull(target), 0, true, stepS);
    } else if (mode == RTL) {
      guidance.goHome(home, parameter("RTL_RETURN_ALT"), stepS);
    } else if (mode == LANDING) {
      guidance.land(home, stepS);
    } else if (mode == TAKEOFF && timeS >= liftOffS && takeOffM > home.heightM()) {
      guidance.stayAndClimb(Math.min(TAKE_OFF_MPS, guidance.climbTowards(takeOffM)), stepS);
      intended = vehicle.estimator().heightM() > takeOffM - 0.3 ? HOLD : TAKEOFF;
    } else if (mode == POSCTL && intended == OFFBOARD) {
      guidance.stayAndClimb(-SINK_MPS, stepS);
    } else {
      guidance.hover(stepS);
    }
  }
}
