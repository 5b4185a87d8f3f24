package dpss.hil;

import dpss.ground.replay.Verdict;
import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.LogReader;
import dpss.ground.replay.recording.LogSource;
import dpss.ground.report.export.TrackFormat;
import dpss.ground.sim.hil.OnboardProcesses;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.onboard.control.PatrolController;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.testing.Await;
import dpss.testing.Missions;
import dpss.testing.Program;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Starts the packaged programs as a user does, and reads what they leave. */
final class Dpss {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Dpss() {}

  /** Short segments and five ticks a second, so that a scenario takes a few thousand ticks. */
  static Missions brief(int uavs) {
    return Missions.path(uavs, false, 0, 0, 0, 60.0 * uavs)
        .set("proximity", "range_m", 6)
        .set("fleet", "tick_hz", 5);
  }

  /** One that is still going when the scenario has done with it. */
  static Missions endless(int uavs) {
    return brief(uavs).simulate("duration_s", 100_000);
  }

  static Program start(Path folder, Object... words) throws IOException {
    return start(folder, Map.of(), words);
  }

  static Program start(Path folder, Map<String, String> environment, Object... words)
      throws IOException {
    List<Object> command =
        new ArrayList<>(List.of(JAVA, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of(
            "-Ddpss.onboard.jar=" + System.getProperty("dpss.onboard.jar"),
            "-jar",
            System.getProperty("dpss.jar")));
    command.addAll(List.of(words));
    return Program.start(folder, environment, command);
  }

  /** {@code dpss-onboard}, as on a board. */
  static Program onboard(Path folder, Map<String, String> environment, Object... words)
      throws IOException {
    return Program.start(
        folder,
        environment,
        Stream.concat(OnboardProcesses.command().stream(), Stream.of(words)).toList());
  }

  /** Runs a command that must end with exit code 0. */
  static String run(Path folder, Object... words) throws Exception {
    try (Program program = start(folder, words)) {
      return program.succeed();
    }
  }

  static Verdict verdict(Path run) throws IOException {
    return Json.read(Files.readString(run.resolve("verdict.json")), Verdict.class);
  }

  /** A run's tracks, as CSV. */
  static String tracks(Path run) throws IOException {
    StringWriter csv = new StringWriter();
    TrackFormat.CSV.write(LogLoader.load(List.of(run)), csv);
    return csv.toString();
  }

  /** The tracks that the same mission has in one process, with no broker at all. */
  static String simulatedTracks(Missions missions) throws IOException {
    StringWriter csv = new StringWriter();
    TrackFormat.CSV.write(
        LocalPrograms.record(Run.of(missions.plan(), 1), PatrolController::start), csv);
    return csv.toString();
  }

  /** Until that UAV's log holds so many ticks. */
  static void awaitTicks(Path run, int uav, int ticks) throws Exception {
    Path log = run.resolve("uav-" + uav + ".mcap");
    Await.until("UAV " + uav + " has flown", () -> Files.exists(log) && holds(log, ticks));
  }

  private static boolean holds(Path log, int ticks) {
    try (LogReader reader = new LogReader(new LogSource(log, null), Tick.class::equals)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).limit(ticks).count()
          == ticks;
    }
  }

  static ProcessHandle child(Program hil, int uav) {
    return hil.process()
        .children()
        .filter(
            child ->
                Collections.indexOfSubList(
                        List.of(child.info().arguments().orElseThrow()), List.of("--id", "" + uav))
                    >= 0)
        .findFirst()
        .orElseThrow();
  }

  static void signal(Path folder, String signal, long pid) throws Exception {
    Program.output(folder, "sh", "-c", "kill -" + signal + " " + pid);
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
