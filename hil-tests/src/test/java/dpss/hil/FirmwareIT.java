package dpss.hil;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dpss.ground.replay.Verdict;
import dpss.testing.Await;
import dpss.testing.Missions;
import dpss.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code hil --firmware}. Only the first needs a real simulator, which no build has by itself. */
class FirmwareIT {
  private static final String VARIABLE = "DPSS_FIRMWARE";

  @TempDir Path folder;

  private static Missions wholeFlight() {
    return Missions.path(2, false, 0, 0, 0, 160)
        .withBeacons()
        .launchFrom(40, 65, 40, 95)
        .set("fleet", "endurance_s", 900)
        .set("altitude", "spacing_m", 8)
        .simulate("duration_s", 150);
  }

  /** A stand-in for a simulator, which runs these shell commands. */
  private Path fake(String commands) throws IOException {
    Path program = Files.writeString(folder.resolve("arducopter"), "#!/bin/sh\n" + commands + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return program;
  }

  /** A run that is killed leaves its scratch folders, so they go into the test's own. */
  private Program fly(Object firmware) throws IOException {
    return Dpss.start(
        folder,
        Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + folder),
        "hil",
        wholeFlight().writeTo(folder),
        "--firmware",
        firmware,
        "--out",
        "run");
  }

  @Test
  @Timeout(value = 10, unit = MINUTES)
  void twoAircraftFlyFromPadToPadOnTheRealSimulator() throws Exception {
    String firmware = System.getenv(VARIABLE);
    assumeTrue(firmware != null, VARIABLE + " names no ArduCopter or PX4 simulator");
    try (Program hil = fly(Path.of(firmware).toAbsolutePath())) {
      assertThat(hil.process().waitFor(9, MINUTES)).isTrue();
      hil.succeed();
    }
    Verdict verdict = Dpss.verdict(folder.resolve("run"));
    assertThat(verdict.sorties()).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("run/firmware-0.txt")))
        .doesNotContainIgnoringCase("breach");
  }

  @Test
  void aSimulatorThatDiesIsQuoted() throws Exception {
    try (Program hil = fly(fake("echo no frame for me; exit 7"))) {
      assertThat(hil.exitCode()).isEqualTo(3);
      assertThat(hil.err()).contains("exit code 7", "no frame for me");
    }
  }

  @Test
  void noSimulatorOutlivesARunThatIsKilled() throws Exception {
    Path started = folder.resolve("started");
    List<ProcessHandle> simulators;
    try (Program hil = fly(fake("echo $PWD >> '" + started + "'; exec sleep 600"))) {
      Await.until(
          "both have started",
          () -> Files.exists(started) && Files.readAllLines(started).size() == 2);
      simulators = hil.process().children().toList();
      hil.process().destroyForcibly();
    }
    assertThat(simulators).hasSize(2);
    Await.until("they have ended", () -> simulators.stream().allMatch(FirmwareIT::hasEnded));
  }

  /** An orphan that nobody has reaped yet still counts as alive, but has no command any more. */
  private static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }
}
