package dpss.ground.benchmark;

import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.control.PatrolController;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Whole commands as a user runs them, each in a JVM of its own with a 256 MB heap. */
final class CommandBenchmarks {
  private static final double HOUR_S = 3_600;

  /** As many as the Palisades fire has. */
  private static final int FIRE_POINTS = 6_867;

  private CommandBenchmarks() {}

  /** Five on patrol and four spares, on a fire that their radios span. */
  static List<Row> shift(Path scratch) throws IOException {
    InventedFire fire = InventedFire.round(scratch, 2_400, 100);
    Path logs = scratch.resolve("8h");
    Children.Cost hour =
        Children.dpss(
            "sim", fire.mission(5, HOUR_S, "--spares", 4), "--out", scratch.resolve("1h"));
    Children.Cost shift =
        Children.dpss("sim", fire.mission(5, 8 * HOUR_S, "--spares", 4), "--out", logs);
    Path results = scratch.resolve("replay");
    Children.Cost replay = Children.dpss("replay", logs, "--out", results);
    double pageMb = Files.size(results.resolve(RunFolder.REPORT)) / 1e6;
    return List.of(
        Row.atMost(
            "a shift of 8 hours",
            Stopwatch.seconds(shift.timeS()),
            "1 hour: " + Stopwatch.seconds(hour.timeS()),
            shift.timeS() / hour.timeS(),
            9),
        Row.atMost(
            "its peak memory",
            Children.megabytes(shift.peakMb()),
            "1 hour: " + Children.megabytes(hour.peakMb()),
            shift.peakMb() / hour.peakMb(),
            1.1),
        Row.atMost(
            "its report, replayed in " + Stopwatch.seconds(replay.timeS()),
            Children.megabytes(pageMb),
            "10 MB",
            pageMb / 10,
            1));
  }

  static List<Row> replay(Path scratch) {
    double hourS = replayS(scratch.resolve("1h"), HOUR_S);
    double tenHoursS = replayS(scratch.resolve("10h"), 10 * HOUR_S);
    return List.of(
        Row.atMost(
            "replay of 10 hours of the rule",
            Stopwatch.seconds(tenHoursS),
            "1 hour: " + Stopwatch.seconds(hourS),
            tenHoursS / hourS,
            11),
        Row.overRealTime("replay of 5 UAVs", 10 * HOUR_S, tenHoursS, 1_000));
  }

  private static double replayS(Path logs, double durationS) {
    Run run = StraightLine.ruleAlone(5, durationS);
    try (LocalPrograms programs =
        new LocalPrograms(
            run.plan(), PatrolController::start, identity -> LogFile.ofUav(logs, identity.uav()))) {
      run.fly(programs, Run.Watcher.NONE);
    }
    return Children.dpss("replay", logs, "--out", logs).timeS();
  }

  static List<Row> planning(Path scratch) throws IOException {
    double allS = initAndCheckS(InventedFire.jagged(scratch, FIRE_POINTS));
    double tenthS = initAndCheckS(InventedFire.jagged(scratch, FIRE_POINTS / 10));
    return List.of(
        Row.atMost(
            Text.format("init and check of %,d points", FIRE_POINTS),
            Stopwatch.seconds(allS),
            "a tenth: " + Stopwatch.seconds(tenthS),
            allS / tenthS,
            15));
  }

  private static double initAndCheckS(InventedFire fire) {
    Path mission = Path.of(fire.file() + ".toml");
    return Stopwatch.bestS(
        3,
        () -> {
          Children.dpss("init", fire.file(), "--uavs", 20, "--out", mission);
          Children.dpss("check", mission);
        });
  }
}
