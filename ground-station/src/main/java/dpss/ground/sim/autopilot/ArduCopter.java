package dpss.ground.sim.autopilot;

import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** ArduCopter 4.6 with its default parameters. */
final class ArduCopter extends Firmware {
  private static final long GUIDED = 4;
  private static final long RTL = 6;
  private static final long LANDING = 9;
  private static final int FAILED = 4;
  private static final int DENIED = 2;
  private static final double SPOOL_UP_S = 3.5;

  /** With the jerk limit, this gives the recorded 0.3 s before a vehicle reacts. */
  private static final double LATENCY_S = 0.1;

  private static final int MAX_ARRIVING = 64;

  private final Deque<Target> arriving = new ArrayDeque<>();
  private long mode;
  private @Nullable Target target;
  private double takeOffM = Double.NaN;
  private double liftOffS;

  ArduCopter(Pad pad) {
    super(new Airframe(2.5, 5), pad);
    parameters.putAll(
        Map.of(
            "GUID_TIMEOUT", 3.0, "BATT_FS_LOW_ACT", 0.0, "RTL_ALT", 1500.0, "RTL_CLIMB_MIN", 0.0));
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
      case SET_MODE -> switchTo((long) command.param2());
      case RETURN -> switchTo(RTL);
      case LAND -> switchTo(LANDING);
      case ARM -> {
        return arm(command) ? ACCEPTED : FAILED;
      }
      case TAKE_OFF -> {
        if (mode != GUIDED || !armed || !airframe.onGround()) {
          return FAILED;
        }
        takeOffM = command.param7();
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
        IntStream.of(Target.POSITION_BITS, Target.VELOCITY_BITS)
            .allMatch(bits -> (next.mask() & bits) % bits == 0);
    arriving.add(whole ? next : new Target(timeS, next.frame(), 0, null, null, Airframe.STILL, 0));
  }

  @Override
  void control(double stepS) {
    while (!arriving.isEmpty() && timeS - arriving.element().timeS() >= LATENCY_S) {
      target = arriving.remove();
    }
    if (mode == RTL) {
      goHome(parameter("RTL_ALT") / 100, stepS);
    } else if (mode == LANDING) {
      land(stepS);
    } else if (!Double.isNaN(takeOffM) && timeS >= liftOffS) {
      airframe.fly(Airframe.STILL, airframe.climbTowards(takeOffM), stepS);
    } else if (target != null && !airframe.onGround()) {
      double ageS = timeS - target.timeS();
      double timeoutS = parameter("GUID_TIMEOUT");
      target.follow(airframe, Math.min(ageS, timeoutS), ageS <= timeoutS + LATENCY_S, stepS);
    } else {
      hover(stepS);
    }
  }
}
