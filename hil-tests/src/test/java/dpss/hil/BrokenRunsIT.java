package dpss.hil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.Recording;
import dpss.testing.Await;
import dpss.testing.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a program dies or hangs, or the user has had enough. */
class BrokenRunsIT {
  @TempDir Path folder;

  private Program flying() throws Exception {
    Program hil = Dpss.start(folder, "hil", Dpss.endless(2).writeTo(folder), "--out", "run");
    Dpss.awaitTicks(folder.resolve("run"), 1, 100);
    return hil;
  }

  private static void awaitGone(List<ProcessHandle> children) throws Exception {
    assertThat(children).hasSize(2);
    // An orphan that nobody has reaped yet has no command any more.
    Await.until(
        "no onboard process is left",
        () ->
            children.stream()
                .noneMatch(child -> child.isAlive() && child.info().command().isPresent()));
  }

  @ParameterizedTest
  @CsvSource({"KILL, The program of UAV 1 died", "STOP, The program of UAV 1 stopped answering"})
  void aProgramThatDiesOrHangsIsNamedAndItsLogLacksUnderASecond(String signal, String message)
      throws Exception {
    try (Program hil = flying()) {
      List<ProcessHandle> children = hil.process().children().toList();
      Dpss.signal(folder, signal, Dpss.child(hil, 1).pid());
      assertThat(hil.exitCode()).isEqualTo(1);
      assertThat(hil.out()).contains("FAIL", message, "uav-1.mcap is cut off");
      awaitGone(children);
    }
    Recording logs = LogLoader.load(List.of(folder.resolve("run")));
    assertThat(logs.uav(1).track().size())
        .isGreaterThan(50)
        .isCloseTo(logs.uav(0).track().size(), within(5));
  }

  /** A test's own children may ignore SIGINT; the JVM treats SIGTERM as it does Ctrl-C. */
  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void noProcessOutlivesTheBenchHoweverItEnds(String signal) throws Exception {
    try (Program hil = flying()) {
      List<ProcessHandle> children = hil.process().children().toList();
      Dpss.signal(folder, signal, hil.process().pid());
      assertThat(hil.exitCode()).isGreaterThan(128);
      awaitGone(children);
      assertThat(hil.err()).doesNotContain("\tat ");
    }
    assertThat(LogLoader.load(List.of(folder.resolve("run"))).problems())
        .as("both logs were closed")
        .isEmpty();
  }
}
