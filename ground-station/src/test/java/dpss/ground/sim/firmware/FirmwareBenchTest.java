package dpss.ground.sim.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.ground.sim.run.Run;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.testing.Await;
import dpss.testing.Missions;
import io.dronefleet.mavlink.common.MavMissionResult;
import io.dronefleet.mavlink.common.MissionAck;
import io.dronefleet.mavlink.common.MissionCount;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.MissionRequestInt;
import io.dronefleet.mavlink.common.SystemTime;
import java.io.IOException;
import java.math.BigInteger;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of {@code hil --firmware} that need no real simulator. */
class FirmwareBenchTest {
  @TempDir Path folder;

  private Path program(String name) throws IOException {
    Path program = folder.resolve(name);
    Files.createDirectories(program.getParent());
    assertThat(Files.createFile(program).toFile().setExecutable(true)).isTrue();
    return program;
  }

  private static FirmwareRun planned(Missions missions) {
    return FirmwareRun.of(Run.of(Run.planOf(missions.mission()), 1));
  }

  @Test
  void aSimulatorIsFoundInItsSourceTree() throws IOException {
    program("ardupilot/build/sitl/bin/arducopter");
    assertThat(Simulator.at(folder.resolve("ardupilot")).kind())
        .isEqualTo(Autopilot.Kind.ARDUPILOT);
    Path px4 = program("px4/build/px4_sitl_default/bin/px4");
    assertThatThrownBy(() -> Simulator.at(px4)).hasMessageContaining("start-up scripts");
    Files.createDirectories(px4.resolveSibling("../etc/init.d-posix"));
    assertThat(Simulator.at(folder.resolve("px4")).kind()).isEqualTo(Autopilot.Kind.PX4);
  }

  @Test
  void whatIsNoSimulatorIsRefusedWithTheRemedy() throws IOException {
    for (Path path : List.of(folder.resolve("missing"), folder, program("bin/arduplane"))) {
      assertThatThrownBy(() -> Simulator.at(path))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("Give --firmware");
    }
  }

  @Test
  void aMissionWithoutPadsOrWithPinsIsRefused() {
    assertThatThrownBy(() -> planned(Missions.line(1))).hasMessageContaining("no [launch]");
    assertThatThrownBy(() -> planned(Missions.line(1).launchFrom(40, 0)))
        .hasMessageContaining("no proximity pins");
  }

  @Test
  void arduCopterIsToldOfNoAddressButLoopbackAndHasNoCanBus() throws IOException {
    SimulatorSetup setup =
        planned(Missions.line(1).withBeacons().launchFrom(40, 0)).setup(0, 4_000, 4_001);
    List<String> command = Simulator.at(program("arducopter")).prepare(setup, folder).command();
    for (int serial : List.of(0, 1, 2, 5, 6, 7, 8)) {
      assertThat(command.get(command.indexOf("--serial" + serial) + 1))
          .matches("none|udpclient:127\\.0\\.0\\.1:400[01]");
    }
    assertThat(Files.readAllLines(folder.resolve("airframe.param")))
        .contains("CAN_P1_DRIVER,0", "CAN_P2_DRIVER,0");
  }

  @Test
  void aFenceIsOfferedAgainUntilItIsAccepted() {
    List<Object> sent = new ArrayList<>();
    List<GeoPoint> vertices = List.of(new GeoPoint(1, 2), new GeoPoint(3, 4), new GeoPoint(5, 7));
    FenceUpload upload = new FenceUpload(1, vertices, sent::add);
    upload.work(0);
    upload.hear(MissionRequestInt.builder().seq(1).build(), 1);
    upload.hear(MissionRequestInt.builder().seq(3).build(), 1);
    upload.hear(MissionAck.builder().type(MavMissionResult.MAV_MISSION_NO_SPACE).build(), 1);
    assertThat(upload.trouble()).contains("NO_SPACE");
    upload.work(5);
    upload.hear(MissionAck.builder().type(MavMissionResult.MAV_MISSION_ACCEPTED).build(), 5);
    upload.work(60);
    assertThat(upload.accepted()).isTrue();
    assertThat(sent)
        .hasExactlyElementsOfTypes(MissionCount.class, MissionItemInt.class, MissionCount.class);
    assertThat(sent.get(1)).extracting("x", "y").containsExactly(30_000_000, 40_000_000);
  }

  @Test
  void theCableGivesEverySimulatorThisMachinesTime() throws Exception {
    try (MavlinkRelay relay = MavlinkRelay.open();
        DatagramSocket simulator = new DatagramSocket(Loopback.address(0));
        DatagramSocket program = new DatagramSocket(Loopback.address(0))) {
      int programPort = Integer.parseInt(relay.programLink().replaceAll(".*:", ""));
      SystemTime own = SystemTime.builder().timeUnixUsec(BigInteger.TEN).timeBootMs(77).build();
      byte[] told = new Codec().encode(new Frame(1, 1, own));
      DatagramPacket heard = new DatagramPacket(new byte[300], 300);
      long beforeUs = 1_000 * System.currentTimeMillis();
      program.setSoTimeout(100);
      // The relay drops what comes before it has heard the program.
      Await.until(
          "the time has come through",
          () -> {
            program.send(new DatagramPacket(new byte[1], 1, Loopback.address(programPort)));
            simulator.send(
                new DatagramPacket(told, told.length, Loopback.address(relay.simulatorPort())));
            return receives(program, heard);
          });
      SystemTime time =
          (SystemTime) new Codec().decode(heard.getData(), heard.getLength()).get(0).message();
      assertThat(time.timeBootMs()).isEqualTo(77);
      assertThat(time.timeUnixUsec().longValue()).isGreaterThanOrEqualTo(beforeUs);
    }
  }

  private static boolean receives(DatagramSocket socket, DatagramPacket packet) throws IOException {
    try {
      socket.receive(packet);
      return true;
    } catch (SocketTimeoutException e) {
      return false;
    }
  }
}
