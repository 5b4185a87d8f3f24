package dpss.ground.replay.recording;

import dpss.ground.api.Results;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.control.PatrolController;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.io.log.Topic;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.LogRecord;
import dpss.testing.Missions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes, reads and rewrites the logs of test runs. */
public final class Logs {
  private Logs() {}

  /** Two UAVs with segments of 60 m, which settle quickly and leave small logs. */
  public static Missions small() {
    return Missions.path(2, false, 0, 0, 0, 120)
        .set("proximity", "range_m", 5)
        .simulate("start_m", List.of(10, 25));
  }

  public static Judgement fly(Missions missions, Path folder) {
    PatrolPlan plan = missions.plan();
    return Results.simulate(
        Run.of(plan, plan.mission().simulation().seed()),
        PatrolController::start,
        RunFolder.create(folder, ""),
        (tick, world) -> {});
  }

  public static Verdict judge(Path... foldersOrLogs) {
    return Results.judge(List.of(foldersOrLogs)).verdict();
  }

  public static List<LogRecord> read(Path log) {
    try (LogReader reader = new LogReader(log)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  /** Replaces a UAV's log by one with valid checksums; a record that becomes null is left out. */
  public static void rewrite(Path log, UnaryOperator<LogRecord> change) throws IOException {
    List<LogRecord> records = read(log);
    Files.delete(log);
    try (LogFile file =
        LogFile.create(
            log.getParent(), log.getFileName().toString().replace(".mcap", ""), Topic.OF_UAV)) {
      records.stream().map(change).filter(Objects::nonNull).forEach(file::write);
    }
  }
}
