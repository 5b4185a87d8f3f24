package dpss.ground.benchmark;

import dpss.ground.replay.recording.LogReader;
import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.run.Run;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** The flight program's memory, its tick and its timekeeping, on an emulated ArduCopter. */
final class OnboardBenchmarks {
  private static final int HOUR_S = 3_600;
  private static final int SHIFT_HOURS = 8;
  private static final int MANY_POINTS = 100_000;
  private static final int LATENESS_HZ = 100;
  private static final int LATENESS_S = 120;
  private static final int TIMED_TICKS = 5_000;

  private OnboardBenchmarks() {}

  /** One aircraft on hills, whose battery lasts the whole shift. */
  static List<Row> memory(Path scratch) throws IOException {
    InventedFire fire = InventedFire.round(scratch, 4_600, 100);
    Run run =
        fire.run(
            1,
            SHIFT_HOURS * HOUR_S,
            "--terrain",
            fire.hills(),
            "--heights",
            "rtk",
            "--endurance",
            2 * SHIFT_HOURS * HOUR_S);
    long hourTicks = run.plan().mission().fleet().ticks(HOUR_S);
    List<Double> hourlyMb = new ArrayList<>();
    Run.Watcher eachHour =
        (tick, world) -> {
          if (tick % hourTicks == 0) {
            hourlyMb.add(
                Children.residentMb(ProcessHandle.current().children().findFirst().orElseThrow()));
          }
        };
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback()) {
      Hil.fly(run, HilOptions.lockStep(broker.access()), scratch, eachHour);
      Process bare = BareClient.start(broker.access(), 0);
      double bareMb = Children.residentMb(bare.toHandle());
      bare.destroyForcibly();
      double endMb = hourlyMb.get(SHIFT_HOURS);
      return List.of(
          Row.atMost(
              "onboard memory after 8 hours, with terrain",
              Children.megabytes(endMb),
              "JVM with Paho: " + Children.megabytes(bareMb),
              endMb / bareMb,
              1.6),
          Row.atMost(
              "the same, for flatness",
              Children.megabytes(endMb),
              "after 1 hour: " + Children.megabytes(hourlyMb.get(1)),
              endMb / hourlyMb.get(1),
              1.02));
    }
  }

  static List<Row> tick(Path scratch) throws IOException {
    PatrollingFleet smallest =
        new PatrollingFleet(StraightLine.wholeFlight(1, 10, 10, 10 * HOUR_S));
    PatrollingFleet manyPoints =
        new PatrollingFleet(StraightLine.wholeFlight(1, MANY_POINTS, 10, 10 * HOUR_S));
    // The fire is small enough for every radio to reach every other.
    InventedFire fire = InventedFire.round(scratch, 3_000, MANY_POINTS);
    PatrollingFleet largest =
        new PatrollingFleet(
            fire.run(
                51,
                10 * HOUR_S,
                "--terrain",
                fire.hills(),
                "--heights",
                "rtk",
                "--endurance",
                20 * HOUR_S));
    double smallestUs = Double.POSITIVE_INFINITY;
    double manyPointsUs = Double.POSITIVE_INFINITY;
    double largestUs = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 60; round++) {
      smallestUs = Math.min(smallestUs, smallest.meanTickUs(TIMED_TICKS));
      manyPointsUs = Math.min(manyPointsUs, manyPoints.meanTickUs(TIMED_TICKS));
      largestUs = Math.min(largestUs, largest.meanTickUs(TIMED_TICKS / 25));
    }
    String baseline = Text.format("1 UAV, 10 points: %.2f µs", smallestUs);
    return List.of(
        Row.atMost(
            "onboard tick, 100,000 points",
            Text.format("%.2f µs", manyPointsUs),
            baseline,
            manyPointsUs / smallestUs,
            1.5),
        Row.atMost(
            "the same with terrain and 50 aircraft heard",
            Text.format("%.2f µs", largestUs),
            baseline,
            largestUs / smallestUs,
            3));
  }

  /** Both loops run side by side, so that they suffer the same machine. */
  static List<Row> lateness(Path scratch) throws IOException {
    Run run = StraightLine.wholeFlight(1, 2, LATENESS_HZ, LATENESS_S);
    List<Process> empty = new ArrayList<>();
    FreeRunningFlight.fly(
        run,
        scratch,
        () ->
            empty.add(
                Children.start(EmptyLoop.class, "" + LATENESS_HZ, "" + LATENESS_HZ * LATENESS_S)));
    long emptyUs = Long.parseLong(Children.output(empty.get(0)));
    long oursUs =
        EmptyLoop.percentileUs(
            latenessesUs(
                scratch.resolve("uav-0.mcap"), run.plan().mission().fleet().tickTimeUs(1)));
    // A log has whole milliseconds, so both are rounded up to the next.
    long oursMs = oursUs / 1_000 + 1;
    long emptyMs = emptyUs / 1_000 + 1;
    return List.of(
        Row.atMost(
            "onboard lateness, 99.9th percentile",
            "under " + oursMs + " ms",
            "empty loop: under " + emptyMs + " ms",
            (double) oursMs / emptyMs,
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
