package dpss.ground.sim.firmware;

import static java.util.concurrent.TimeUnit.SECONDS;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.support.text.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One running simulator, in a scratch folder of its own. It never outlives this process. */
final class SimulatorProcess implements Closeable {
  /**
   * The shell becomes the simulator, and leaves behind a watcher that ends it when standard input
   * closes. That happens however this process ends, even by kill -9.
   */
  private static final String WITH_WATCHER =
      "exec 3<&0; (read -r _ <&3; kill $$ 2>/dev/null) & exec \"$@\" </dev/null 3<&-";

  private static final long EXIT_WAIT_S = 3;

  private final Path scratch;
  private final Path output;
  private final List<Path> leftovers;
  private final Process process;
  private final Thread onExit = new Thread(this::endOnExit, "end-simulator");

  /** What it prints is added to {@code output}. */
  SimulatorProcess(Simulator simulator, SimulatorSetup setup, Path output) throws IOException {
    this.output = output;
    leftovers = simulator.leftovers(setup);
    scratch = Files.createTempDirectory("dpss-firmware-");
    ProcessBuilder builder = simulator.prepare(setup, scratch);
    List<String> command = new ArrayList<>(List.of("sh", "-c", WITH_WATCHER, "sh"));
    command.addAll(builder.command());
    builder.command(command).directory(scratch.toFile()).redirectErrorStream(true);
    try {
      process = builder.redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile())).start();
    } catch (IOException e) {
      deleteScratch();
      throw new NotReadyException("cannot start " + simulator.program + ": " + e.getMessage(), e);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  boolean alive() {
    return process.isAlive();
  }

  /** How it ended, to follow its name. */
  String howItEnded() throws IOException {
    List<String> lines =
        TextFiles.decode(Files.readAllBytes(output))
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    return "ended with exit code "
        + process.exitValue()
        + "."
        + (lines.isEmpty() ? "" : " Its last words: " + lines.get(lines.size() - 1));
  }

  @Override
  public void close() throws IOException {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      return; // this JVM is already ending
    }
  }

  private void endOnExit() {
    try {
      end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** SIGTERM first, so that PX4 removes its lock file. */
  private synchronized void end() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroy();
    try {
      if (!process.waitFor(EXIT_WAIT_S, SECONDS)) {
        process.destroyForcibly().waitFor(EXIT_WAIT_S, SECONDS);
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
    deleteScratch();
    for (Path file : leftovers) {
      Files.deleteIfExists(file);
    }
  }

  /** PX4 links to its own scripts from there; the walk does not follow links. */
  private void deleteScratch() throws IOException {
    if (Files.exists(scratch)) {
      try (Stream<Path> paths = Files.walk(scratch)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}
