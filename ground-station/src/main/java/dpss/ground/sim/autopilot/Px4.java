package dpss.ground.sim.autopilot;

import static java.util.Objects.requireNonNull;

import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A PX4 multirotor of August 2024 with its default parameters, and no transmitter. */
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
  private static final double SPOOL_UP_S = 2;
  private static final double TAKE_OFF_MPS = 1.3;
  private static final double SINK_MPS = 0.7;

  /** What it was last told; a failsafe overrides this without changing it. */
  private long intended = HOLD;

  private long beforeLanding = HOLD;
  private @Nullable Target target;
  private double takeOffM;
  private double liftOffS;

  Px4(Pad pad) {
    super(new Airframe(9, 30), pad);
    parameters.putAll(
        Map.of(
            "COM_OF_LOSS_T",
            1.0,
            "COM_OBL_RC_ACT",
            0.0,
            "COM_LOW_BAT_ACT",
            0.0,
            "RTL_RETURN_ALT",
            30.0));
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
    return target != null && timeS - target.timeS() <= parameter("COM_OF_LOSS_T");
  }

  @Override
  boolean readyToArm() {
    return ready && (intended != OFFBOARD || streamed());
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
        if (next == OFFBOARD && armed && !streamed()) {
          return NOT_NOW;
        }
        switchTo(next);
      }
      case RETURN -> switchTo(RTL);
      case LAND -> switchTo(LANDING);
      case ARM -> {
        return arm(command) ? ACCEPTED : NOT_NOW;
      }
      case TAKE_OFF -> {
        // A height below the pad is accepted too, and it stays where it is.
        takeOffM = command.param7() - pad.amslM();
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
      requireNonNull(target).follow(airframe, 0, true, stepS);
    } else if (mode == RTL) {
      goHome(parameter("RTL_RETURN_ALT"), stepS);
    } else if (mode == LANDING) {
      land(stepS);
    } else if (mode == TAKEOFF && timeS >= liftOffS && takeOffM > 0) {
      airframe.fly(Airframe.STILL, Math.min(TAKE_OFF_MPS, airframe.climbTowards(takeOffM)), stepS);
      intended = airframe.heightM > takeOffM - 0.3 ? HOLD : TAKEOFF;
    } else {
      airframe.fly(Airframe.STILL, mode == POSCTL && intended == OFFBOARD ? -SINK_MPS : 0, stepS);
    }
  }
}
