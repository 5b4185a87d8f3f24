package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dpss.ground.sim.run.RunBrokenException;
import dpss.onboard.cli.OnboardMain;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The onboard programs that a run has started. None outlives it, however it ends. */
public final class OnboardProcesses implements AutoCloseable {
  /** The same as the Debian package gives it. */
  public static final List<String> JVM_FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-Xms6m",
          "-Xmn2m",
          "-Xmx384m",
          "-Xss512k",
          "-XX:CICompilerCount=1",
          "-XX:-UsePerfData",
          "-Dsun.misc.unsafe.memory.access=allow");

  private static final long EXIT_WAIT_S = 3;

  private final Path folder;
  private final Broker broker;
  private final String runId;
  private final Path missionFile;
  private final Map<Integer, Process> running = new ConcurrentHashMap<>();
  private final Set<Integer> started = new HashSet<>();
  private final Thread onExit = new Thread(this::endAll, "end-onboard-processes");

  /** Puts a copy of the mission into {@code folder}, for the programs and for the record. */
  public OnboardProcesses(Mission mission, Path folder, Broker broker, String runId)
      throws IOException {
    this.folder = folder;
    this.broker = broker;
    this.runId = runId;
    missionFile = Files.writeString(folder.resolve("mission.toml"), mission.text());
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** The command that runs the onboard program with this JVM. */
  public static List<String> command() {
    List<String> command = java();
    String jar = System.getProperty("dpss.onboard.jar");
    command.addAll(
        jar != null
            ? List.of("-jar", jar)
            : List.of("-cp", System.getProperty("java.class.path"), OnboardMain.class.getName()));
    return command;
  }

  /** This JVM's launcher, with the onboard program's flags. */
  public static List<String> java() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JVM_FLAGS);
    return command;
  }

  /** Starts {@code dpss-onboard run} with these further options and variables. */
  public void start(int uav, List<String> options, Map<String, String> environment) {
    List<String> command = command();
    command.addAll(
        List.of("run", missionFile.toAbsolutePath().toString(), "--id", Integer.toString(uav)));
    command.addAll(
        List.of(
            "--log-dir",
            folder.toAbsolutePath().toString(),
            "--broker",
            broker.url(),
            "--child-of",
            runId));
    if (broker.caFile() != null) {
      command.addAll(List.of("--broker-ca", broker.caFile().toAbsolutePath().toString()));
    }
    command.addAll(options);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.redirectOutput(ProcessBuilder.Redirect.appendTo(output(uav).toFile()));
    builder.environment().putAll(environment);
    builder.environment().put(Broker.USER_VARIABLE, requireNonNullElse(broker.user(), ""));
    builder.environment().put(Broker.PASSWORD_VARIABLE, requireNonNullElse(broker.password(), ""));
    try {
      running.put(uav, builder.start());
      started.add(uav);
    } catch (IOException e) {
      throw new NotReadyException(
          "cannot start the program of UAV " + uav + ": " + e.getMessage(), e);
    }
  }

  /** The process id of a program that is running. */
  public long pid(int uav) {
    return requireNonNull(running.get(uav)).pid();
  }

  /** As pulling its power would. */
  public void kill(int uav) {
    Process process = running.remove(uav);
    if (process != null) {
      awaitExit(process.destroyForcibly(), Deadline.in(EXIT_WAIT_S));
    }
  }

  /** Throws {@link RunBrokenException} if a program has ended that was not told to. */
  public void requireAlive() {
    running.forEach(
        (uav, process) -> {
          if (!process.isAlive()) {
            throw new RunBrokenException(
                Text.format(
                    "The program of UAV %d died with exit code %d.%s",
                    uav, process.exitValue(), lastWords(uav)));
          }
        });
  }

  private String lastWords(int uav) {
    try {
      List<String> lines =
          TextFiles.decode(Files.readAllBytes(output(uav)))
              .lines()
              .filter(line -> !line.startsWith("\t"))
              .toList();
      return lines.isEmpty() ? "" : " Its last words: " + lines.get(lines.size() - 1);
    } catch (IOException e) {
      return "";
    }
  }

  private Path output(int uav) {
    return folder.resolve("uav-" + uav + ".txt");
  }

  @Override
  public void close() throws IOException {
    endAll();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      return; // this JVM is already ending
    }
    for (int uav : started) {
      if (Files.size(output(uav)) == 0) {
        Files.delete(output(uav));
      }
    }
  }

  /** SIGTERM first, so that each closes its log. */
  private void endAll() {
    running.values().forEach(Process::destroy);
    Deadline grace = Deadline.in(EXIT_WAIT_S + running.size() / 4.0);
    running.values().forEach(process -> awaitExit(process, grace));
    running.keySet().forEach(this::kill);
  }

  private static void awaitExit(Process process, Deadline deadline) {
    try {
      process.waitFor(deadline.leftNs(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
