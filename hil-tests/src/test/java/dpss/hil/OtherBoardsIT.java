package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dpss.ground.replay.recording.LogLoader;
import dpss.testing.Missions;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that the user starts: on a board, or written in another language. */
class OtherBoardsIT {
  private static final Map<String, String> PASSWORD = Map.of("DPSS_MQTT_PASSWORD", "correct horse");

  @TempDir Path folder;

  private Program board(Path mission, int uav, String broker, Map<String, String> environment)
      throws IOException {
    return Dpss.onboard(
        folder,
        environment,
        "run",
        mission,
        "--id",
        uav,
        "--bench",
        "--broker",
        broker,
        "--log-dir",
        "card");
  }

  private void assertRefused(Path mission, int uav, String broker, String reason) throws Exception {
    try (Program stranger = board(mission, uav, broker, PASSWORD)) {
      assertThat(stranger.exitCode()).isEqualTo(2);
      assertThat(stranger.err()).contains(reason);
    }
  }

  @Test
  void anExternalBoardFliesAndItsLogReachesTheRunWhileStrangersAreRefusedByName() throws Exception {
    Missions missions = Dpss.brief(3);
    Path mission = missions.writeTo(folder);
    try (Program hil =
        Dpss.start(folder, PASSWORD, "hil", mission, "--external", "2", "--out", "run")) {
      String broker = hil.await("dpss-onboard run \\S+ --id 2 --bench --broker (\\S+)");
      assertRefused(
          Dpss.brief(3).set("fleet", "speed_mps", 6).writeTo(folder),
          2,
          broker,
          "UAV 2 has a different mission");
      assertRefused(mission, 1, broker, "UAV 1 is already in this run");
      try (Program intruder = board(mission, 2, broker, Map.of())) {
        assertThat(intruder.exitCode()).isEqualTo(3);
        assertThat(intruder.err()).contains("refused the user or the password");
      }
      try (Program board = board(mission, 2, broker, PASSWORD)) {
        hil.succeed();
        board.succeed();
      }
      assertThat(hil.err())
          .contains("Refused: UAV 2 has a different mission", "Refused: UAV 1 is already")
          .doesNotContain("horse");
    }
    assertThat(folder.resolve("run/uav-2.mcap"))
        .hasSameBinaryContentAs(folder.resolve("card/uav-2.mcap"));
    assertThat(Dpss.tracks(folder.resolve("run"))).isEqualTo(Dpss.simulatedTracks(missions));
  }

  @Test
  void theExampleControllerPassesAmongTheJavaOnesAndSoDoesThatOfReleaseOne() throws Exception {
    Path node = Needs.node("mqtt");
    Path example = Needs.root().resolve("examples/controller.js");
    Missions missions = Missions.square(3).real().named("it's a/b").set("fleet", "tick_hz", 5);
    try (Program hil =
        Dpss.start(folder, "hil", missions.writeTo(folder), "--external", "1,2", "--out", "run")) {
      String broker = "mqtt" + hil.await("Broker: tcp(://\\S+)\n");
      try (Program released =
          Program.start(folder, node, releasedController(), broker, "it's a/b", 2)) {
        Program.output(folder, node, example, broker, "it's a/b", 1);
        released.succeed();
      }
      hil.succeed();
    }
    assertThat(Dpss.verdict(folder.resolve("run")).check("decisions").detail())
        .contains("does not apply", "UAV 1 (example.js", "UAV 2 (example.js");
  }

  /** Unpacked inside the checkout, where Node.js finds the npm packages. */
  private static Path releasedController() throws IOException {
    Path packed = Needs.root().resolve("hil-tests/src/test/resources/release-1/controller.js.gz");
    Path script = Needs.root().resolve("hil-tests/target/release-1-controller.js");
    Files.createDirectories(script.getParent());
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.write(script, in.readAllBytes());
    }
    return script;
  }

  @Test
  void inRealTimeTheWorldDoesNotWaitAndALateUavFailsTheTiming() throws Exception {
    Missions missions = Dpss.brief(2).set("fleet", "tick_hz", 20).simulate("duration_s", 8);
    Path run = folder.resolve("run");
    try (Program hil =
        Dpss.start(folder, "hil", missions.writeTo(folder), "--realtime", "--out", run)) {
      Dpss.awaitTicks(run, 1, 5);
      long late = Dpss.child(hil, 1).pid();
      Dpss.signal(folder, "STOP", late);
      Dpss.awaitTicks(run, 0, 45);
      Dpss.signal(folder, "CONT", late);
      assertThat(hil.exitCode()).isEqualTo(1);
    }
    assertThat(Dpss.verdict(run).check("timing").detail())
        .matches("UAV \\d was late in \\d+ of .*");
    assertThat(LogLoader.load(List.of(run)).uav(1).vitals().lateTicks()).isGreaterThan(20);
  }

  @Test
  void realPinsThatAreNotThereEndTheProgramWithExitCodeThree() throws Exception {
    assumeFalse(Files.exists(Path.of("/dev/gpiochip0")), "this machine has pins");
    try (Program board =
        Dpss.onboard(
            folder,
            Map.of(),
            "run",
            Dpss.brief(2).writeTo(folder),
            "--id",
            0,
            "--autopilot",
            "serial:" + folder.resolve("tty"))) {
      assertThat(board.exitCode()).isEqualTo(3);
      assertThat(board.err()).contains("cannot open the GPIO pins").doesNotContain("\tat ");
    }
  }
}
