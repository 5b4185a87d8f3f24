package dpss.ground.sim.autopilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.sim.autopilot.EmulatedAutopilot.Flying;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.onboard.geo.Offset;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.testing.Missions;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.util.EnumValue;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The traps that an autopilot sets between one sortie and the next. */
class SecondSortieTest {
  private static final int ARM = 400;
  private static final int TAKE_OFF = 22;
  private static final int REQUEST_MESSAGE = 512;
  private static final int BATTERY_RESET = 42_651;

  private final Multirotor vehicle = Multirotor.perfect(Missions.ORIGIN, 100);
  private EmulatedAutopilot copter = boot(Autopilot.Kind.ARDUPILOT);

  private EmulatedAutopilot boot(Autopilot.Kind kind) {
    EmulatedAutopilot booted = new EmulatedAutopilot(kind, 1, vehicle, Instant.EPOCH);
    booted.configure(Map.of("BATT_FS_LOW_ACT", 2.0, "BATT_LOW_MAH", 330.0));
    booted.fly(5);
    return booted;
  }

  private <T> T answer(Class<T> type, int command, float first, float second) {
    copter.hear(
        new Frame(
            1,
            191,
            CommandLong.builder()
                .targetSystem(1)
                .command(EnumValue.create(MavCmd.class, command))
                .param1(first)
                .param2(second)
                .param7(20)
                .build()));
    return copter.fly(0.1).stream()
        .map(Frame::message)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  private boolean accepts(int command, float first, float second) {
    return answer(CommandAck.class, command, first, second).result().value() == 0;
  }

  private SysStatus status() {
    return answer(SysStatus.class, REQUEST_MESSAGE, 1, 0);
  }

  private void fly(int seconds) {
    IntStream.range(0, seconds).forEach(second -> copter.fly(1));
  }

  @Test
  void arduCoptersBatteryFailsafeLatchesUntilItIsToldOfANewPack() {
    copter.switchTo(Flying.BY_SETPOINTS);
    assertThat(accepts(ARM, 1, 0) && accepts(TAKE_OFF, 0, 0)).isTrue();
    fly(20);
    vehicle.battery().drainTo(9);
    fly(60);
    assertThat(copter.is(Flying.RETURNING) && !copter.armed()).isTrue();

    vehicle.battery().swap(100);
    copter.switchTo(Flying.BY_SETPOINTS);
    assertThat(status().batteryRemaining()).isEqualTo(9);
    assertThat(status().voltageBattery()).isEqualTo(16_800);
    assertThat(accepts(ARM, 1, 0)).isFalse();

    assertThat(accepts(BATTERY_RESET, 1, 100)).isTrue();
    assertThat(status().batteryRemaining()).isEqualTo(100);
    copter.switchTo(Flying.LANDING);
    assertThat(accepts(ARM, 1, 0)).as("in the mode that a landing leaves").isFalse();
    copter.switchTo(Flying.BY_SETPOINTS);
    assertThat(accepts(ARM, 1, 0)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"ARDUPILOT, 100", "PX4, 40"})
  void afterARebootOnlyPx4SeesThatAPackIsHalfEmpty(Autopilot.Kind kind, int percent) {
    vehicle.battery().swap(40);
    copter = boot(kind);
    assertThat(status().batteryRemaining()).isEqualTo(percent);
    assertThat(status().voltageBattery()).isEqualTo(15_200);
  }

  @Test
  void homeStaysWhereItFirstHadAFixUntilItArms() {
    int firstE7 = answer(HomePosition.class, REQUEST_MESSAGE, 242, 0).latitude();
    vehicle.airframe().displace(new Offset(0, 25));
    assertThat(answer(HomePosition.class, REQUEST_MESSAGE, 242, 0).latitude()).isEqualTo(firstE7);
    assertThat(accepts(ARM, 1, 0)).isTrue();
    assertThat(answer(HomePosition.class, REQUEST_MESSAGE, 242, 0).latitude() - firstE7)
        .isCloseTo(2_249, within(2));
  }
}
