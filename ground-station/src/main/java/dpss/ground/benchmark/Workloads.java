package dpss.ground.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the benchmarks share: their missions, their stopwatch and their child processes. */
final class Workloads {
  private static final double CHILD_LIMIT_S = 1_800;

  static final GeoPoint FIRST = new GeoPoint(47, 8);

  private Workloads() {}

  /** Real vehicles on a straight line of so many points, with a segment of 200 m each. */
  static PatrolPlan plan(Setting setting, int uavs, int points, int tickHz, double durationS) {
    return PatrolPlan.of(mission(uavs, points, tickHz, durationS, ""), setting);
  }

  /** The same mission with further lines of TOML. */
  static Mission mission(int uavs, int points, int tickHz, double durationS, String more) {

    String line =
        IntStream.range(0, points)
            .mapToObj(i -> FIRST.plus(new Offset(0, 200.0 * uavs * i / (points - 1))))
            .map(point -> Text.format("[%.9f, %.9f]", point.latitude(), point.longitude()))
            .collect(joining(",\n"));
    String toml =
        """
        format = 1
        name = "benchmark"
        perimeter.points = [%s]
        fleet = { uavs = %d, speed_mps = 5, tick_hz = %d }
        proximity.range_m = 15
        simulation = { duration_s = %.0f, acceleration_mps2 = 2.5, position_error_m = 1, speed_spread = 0.05 }
        """;
    return MissionFile.parse(Text.format(toml, line, uavs, tickHz, durationS) + more, "benchmark");
  }

  /** The least of several tries, which is the one that the machine disturbed least. */
  static double bestS(int tries, Runnable work) {
    double bestS = Double.POSITIVE_INFINITY;
    for (int done = 0; done < tries; done++) {
      long startNs = System.nanoTime();
      work.run();
      bestS = Math.min(bestS, (System.nanoTime() - startNs) / 1e9);
    }
    return bestS;
  }

  /** A main class of this jar in a JVM of its own. */
  static Process start(List<String> java, String mainClass, String... words) {
    List<String> command = new ArrayList<>(java);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(List.of(words));
    try {
      return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What it has printed by the time that it has ended well. */
  static String finish(Process process) {
    if (process.onExit().orTimeout((long) CHILD_LIMIT_S, SECONDS).join().exitValue() != 0) {
      throw new NotReadyException(
          "a process of the benchmark ended with exit code "
              + process.exitValue()
              + ". Check the free memory and disk.");
    }
    return process.inputReader(UTF_8).lines().collect(joining("\n"));
  }
}
