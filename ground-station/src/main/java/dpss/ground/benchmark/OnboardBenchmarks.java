package dpss.ground.benchmark;

import dpss.ground.replay.recording.LogReader;
import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.hil.OnboardProcesses;
import dpss.ground.sim.run.Run;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The flight program's memory, its tick and its timekeeping, on an emulated ArduCopter. */
final class OnboardBenchmarks {
  private static final int HOUR_S = 3_600;
  private static final int LATENESS_HZ = 100;
  private static final int LATENESS_S = 120;
  private static final int TIMED_TICKS = 5_000;

  private OnboardBenchmarks() {}

  static List<Row> memory(Path scratch) throws IOException {
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback()) {
      List<Double> residentMb = new ArrayList<>();
      Run.Watcher eachSecond =
          (tick, world) -> {
            if (tick % 10 == 0) {
              residentMb.add(
                  residentMb(ProcessHandle.current().children().findFirst().orElseThrow()));
            }
          };
      Run run = Run.of(Workloads.plan(Setting.FLIGHT, 1, 2, 10, HOUR_S), 1);
      Hil.fly(run, HilOptions.lockStep(broker.access()), scratch, eachSecond);
      Process bare = BareClient.start(broker.access(), 0, 0);
      double bareMb = residentMb(bare.toHandle());
      bare.destroyForcibly();
      double halfMb = residentMb.get(HOUR_S / 2 - 1);
      double wholeMb = residentMb.get(HOUR_S - 1);
      return List.of(
          Row.atMost(
              "onboard memory after an hour",
              megabytes(wholeMb),
              "JVM with Paho: " + megabytes(bareMb),
              wholeMb / bareMb,
              1.6),
          Row.atMost(
              "the same, for flatness",
              megabytes(wholeMb),
              "after half an hour: " + megabytes(halfMb),
              wholeMb / halfMb,
              1.02));
    }
  }

  private static double residentMb(ProcessHandle process) {
    try {
      Matcher resident =
          Pattern.compile("VmRSS:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return resident.find() ? Long.parseLong(resident.group(1)) / 1024.0 : Double.NaN;
    } catch (IOException e) {
      throw new NotReadyException("the memory benchmark reads /proc. Run it on Linux.", e);
    }
  }

  private static String megabytes(double sizeMb) {
    return Text.format("%.1f MB", sizeMb);
  }

  static List<Row> tick() {
    PatrollingLoop few = new PatrollingLoop(Workloads.plan(Setting.FLIGHT, 1, 10, 10, 10 * HOUR_S));
    PatrollingLoop many =
        new PatrollingLoop(Workloads.plan(Setting.FLIGHT, 1, 100_000, 10, 10 * HOUR_S));
    double fewUs = Double.POSITIVE_INFINITY;
    double manyUs = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 60; round++) {
      fewUs = Math.min(fewUs, few.meanTickUs(TIMED_TICKS));
      manyUs = Math.min(manyUs, many.meanTickUs(TIMED_TICKS));
    }
    return List.of(
        Row.atMost(
            "onboard tick, 100,000 points",
            Text.format("%.2f µs", manyUs),
            Text.format("10 points: %.2f µs", fewUs),
            manyUs / fewUs,
            1.5));
  }

  /** Both loops run side by side, so that they suffer the same machine. */
  static List<Row> lateness(Path scratch) throws IOException {
    String launch = "proximity.source = \"beacon\"\nlaunch.pads = [[47.0003, 8.0003]]\n";
    Run run = Run.of(Run.planOf(Workloads.mission(1, 2, LATENESS_HZ, LATENESS_S, launch)), 1);
    List<Process> empty = new ArrayList<>();
    FreeRunningFlight.fly(
        run,
        scratch,
        () ->
            empty.add(
                Workloads.start(
                    OnboardProcesses.java(),
                    EmptyLoop.class.getName(),
                    "" + LATENESS_HZ,
                    "" + LATENESS_HZ * LATENESS_S)));
    long emptyUs = Long.parseLong(Workloads.finish(empty.get(0)));
    long oursUs =
        EmptyLoop.percentileUs(
            latenessesUs(
                scratch.resolve("uav-0.mcap"), run.plan().mission().fleet().tickTimeUs(1)));
    return List.of(
        Row.atMost(
            "onboard lateness, 99.9th percentile",
            Text.format("%,d µs", oursUs),
            Text.format("empty loop: %,d µs", emptyUs),
            (double) oursUs / emptyUs,
            2));
  }

  /** Each tick on patrol was due at the first whole period after the one before. */
  private static LongStream latenessesUs(Path log, long periodUs) {
    LongStream.Builder latenessesUs = LongStream.builder();
    try (LogReader reader = new LogReader(log)) {
      long dueUs = 0;
      for (LogRecord record = reader.next(); record != null; record = reader.next()) {
        if (record instanceof Tick tick) {
          if (tick.outputs() != null) {
            latenessesUs.add(tick.timeUs() - dueUs);
          }
          dueUs = (tick.timeUs() / periodUs + 1) * periodUs;
        }
      }
    }
    return latenessesUs.build();
  }
}
