package dpss.ground.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dpss.ground.sim.hil.OnboardProcesses;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JVMs that a benchmark starts, and what they cost. */
final class Children {
  private static final double LIMIT_S = 1_800;
  private static final long LOOK_MS = 20;

  /** What one whole command took, and the most memory that it held. */
  record Cost(double timeS, double peakMb) {}

  private Children() {}

  /** Runs a command of {@code dpss} in a heap that grows as it must, up to 256 MB. */
  static Cost dpss(Object... words) {
    List<String> java =
        List.of(OnboardProcesses.java().get(0), "-XX:+UseSerialGC", "-Xms32m", "-Xmx256m");
    String[] texts = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    long startNs = System.nanoTime();
    Process process =
        start(
            builder(java, "dpss.ground.cli.Main", texts)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD));
    Deadline deadline = Deadline.in(LIMIT_S);
    double peakMb = 0;
    try {
      while (!process.waitFor(LOOK_MS, TimeUnit.MILLISECONDS) && !deadline.passed()) {
        peakMb = memoryMb(process.toHandle(), "VmHWM").orElse(peakMb);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    double timeS = (System.nanoTime() - startNs) / 1e9;
    requireSuccess(process.destroyForcibly(), "dpss " + String.join(" ", texts));
    return new Cost(timeS, peakMb);
  }

  /** A main class of this jar, in a JVM with the onboard program's flags. */
  static Process start(Class<?> mainClass, String... words) {
    return start(builder(OnboardProcesses.java(), mainClass.getName(), words));
  }

  /** What it has printed by the time that it has ended well. */
  static String output(Process process) {
    requireSuccess(process, "a baseline");
    return process.inputReader(UTF_8).lines().collect(joining("\n"));
  }

  static double residentMb(ProcessHandle process) {
    return memoryMb(process, "VmRSS")
        .orElseThrow(
            () -> new NotReadyException("the memory benchmark reads /proc. Run it on Linux."));
  }

  static String megabytes(double sizeMb) {
    return Text.format("%.1f MB", sizeMb);
  }

  private static ProcessBuilder builder(List<String> java, String mainClass, String... words) {
    List<String> command = new ArrayList<>(java);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(List.of(words));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireSuccess(Process process, String name) {
    int code = process.onExit().orTimeout((long) LIMIT_S, TimeUnit.SECONDS).join().exitValue();
    if (code != 0) {
      throw new NotReadyException(
          Text.format(
              "%s ended with exit code %d. Check the free memory and disk, or run it yourself to see why.",
              name, code));
    }
  }

  /** Empty once the process has ended, and on any system but Linux. */
  private static OptionalDouble memoryMb(ProcessHandle process, String field) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      Matcher kilobytes = Pattern.compile(field + ":\\s*(\\d+)").matcher(status);
      return kilobytes.find()
          ? OptionalDouble.of(Long.parseLong(kilobytes.group(1)) / 1024.0)
          : OptionalDouble.empty();
    } catch (IOException e) {
      return OptionalDouble.empty();
    }
  }
}
