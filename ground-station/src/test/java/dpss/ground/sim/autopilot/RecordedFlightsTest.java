package dpss.ground.sim.autopilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.testing.Missions;
import dpss.testing.Recorded;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavFrame;
import io.dronefleet.mavlink.common.PositionTargetTypemask;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.util.EnumValue;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulators against what the real autopilots were recorded to do. */
class RecordedFlightsTest {
  private static final double STEP_S = 0.02;

  private static void command(EmulatedAutopilot autopilot, CommandLong.Builder command) {
    autopilot.hear(new Frame(1, 191, command.targetSystem(1).build()));
  }

  /** A tenth of a second with a velocity set-point. */
  private static void flyNorth(EmulatedAutopilot autopilot, double speedMps) {
    autopilot.hear(
        new Frame(
            1,
            191,
            SetPositionTargetLocalNed.builder()
                .coordinateFrame(MavFrame.MAV_FRAME_LOCAL_NED)
                .typeMask(EnumValue.create(PositionTargetTypemask.class, 3527))
                .vx((float) speedMps)
                .build()));
    autopilot.fly(0.1);
  }

  private final Multirotor vehicle = Multirotor.perfect(Missions.ORIGIN, 100);

  private EmulatedAutopilot cruising(double speedMps) {
    EmulatedAutopilot copter = new EmulatedAutopilot(Kind.ARDUPILOT, 1, vehicle, Instant.EPOCH);
    copter.fly(5);
    copter.switchTo(EmulatedAutopilot.Flying.BY_SETPOINTS);
    command(copter, CommandLong.builder().command(MavCmd.MAV_CMD_COMPONENT_ARM_DISARM).param1(1));
    command(copter, CommandLong.builder().command(MavCmd.MAV_CMD_NAV_TAKEOFF).param7(20));
    copter.fly(20);
    IntStream.range(0, 150).forEach(tick -> flyNorth(copter, speedMps));
    return copter;
  }

  @ParameterizedTest
  @CsvSource({"5, 6.8, 4.19", "10, 23.7, 8.31"})
  void arduCopterReversesAsRecorded(double speedMps, double overshootM, double reversalS) {
    EmulatedAutopilot copter = cruising(speedMps);
    double turnM = vehicle.airframe().place().northM();
    double furthestM = turnM;
    int ticks = 0;
    for (; vehicle.airframe().velocityMps().northM() > -0.9 * speedMps && ticks < 200; ticks++) {
      flyNorth(copter, -speedMps);
      furthestM = Math.max(furthestM, vehicle.airframe().place().northM());
    }
    assertThat(furthestM - turnM).isCloseTo(overshootM, withinPercentage(5));
    assertThat(ticks * 0.1).isCloseTo(reversalS, withinPercentage(5));
  }

  @Test
  void arduCopterRunsOnAsRecordedWhenSetPointsStop() {
    EmulatedAutopilot copter = cruising(10);
    double stoppedM = vehicle.airframe().place().northM();
    copter.fly(15);
    assertThat(vehicle.airframe().place().northM() - stoppedM).isCloseTo(54, withinPercentage(5));
    assertThat(copter.mode()).isEqualTo(4);
  }

  /**
   * The pads' heights, the times at which each was ready, and the pilot's switch are from the
   * recordings.
   */
  @ParameterizedTest
  @CsvSource({"arducopter-edge, ARDUPILOT, 43, 241.2", "px4-edge, PX4, 36, 1000"})
  void giveTheRecordedAnswersAndModesToTheEdgeFlights(
      String flight, Kind kind, double readyS, double pilotS) throws IOException {
    List<Recorded.Passed> recording = Recorded.frames(flight);
    HomePosition home =
        recording.stream()
            .map(passed -> passed.frame().message())
            .filter(HomePosition.class::isInstance)
            .map(HomePosition.class::cast)
            .findFirst()
            .orElseThrow();
    EmulatedAutopilot autopilot =
        new EmulatedAutopilot(
            kind,
            1,
            Multirotor.perfect(
                new GeoPoint(home.latitude() / 1e7, home.longitude() / 1e7), home.altitude() / 1e3),
            Instant.EPOCH);
    autopilot.setReadyAfterS(readyS);
    Transcript real = new Transcript();
    Transcript emulated = new Transcript();
    double timeS = 0;
    for (Recorded.Passed passed : recording) {
      for (; timeS < passed.timeS(); timeS += STEP_S) {
        if (Math.abs(timeS - pilotS) < STEP_S) {
          autopilot.switchTo(EmulatedAutopilot.Flying.HOVERING);
        }
        autopilot.fly(STEP_S).forEach(emulated::add);
      }
      if (passed.frame().component() == 1) {
        real.add(passed.frame());
      } else {
        autopilot.hear(passed.frame());
      }
    }
    for (int second = 0; second < 20; second++) {
      autopilot.fly(1).forEach(emulated::add);
    }
    assertThat(emulated.answers).hasSizeGreaterThan(20).isEqualTo(real.answers);
    assertThat(emulated.states).isEqualTo(real.states);
  }

  private static final class Transcript {
    private final List<String> answers = new ArrayList<>();
    private final List<String> states = new ArrayList<>();

    void add(Frame frame) {
      if (frame.message() instanceof CommandAck ack) {
        answers.add(ack.command().value() + ": " + ack.result().value());
      } else if (frame.message() instanceof Heartbeat heartbeat) {
        String state =
            heartbeat.customMode() + (heartbeat.baseMode().value() >= 128 ? " armed" : "");
        if (states.isEmpty() || !states.get(states.size() - 1).equals(state)) {
          states.add(state);
        }
      }
    }
  }
}
