package dpss.ground.api;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.recording.BenchFaults;
import dpss.ground.replay.recording.LogLoader;
import dpss.ground.replay.recording.Recording;
import dpss.ground.report.page.Report;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.control.Controller;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Joins the steps for the commands and for {@link Patrol}: run, logs, verdict, report. */
public final class Results {
  private Results() {}

  /** Flies {@code run} in this process, with its logs and its truth in {@code folder}. */
  public static Judgement simulate(
      Run run, Controller.Factory controllers, Path folder, Run.Watcher watcher) {
    return judge(run, LocalPrograms.fly(run, controllers, folder, watcher), folder, share -> {});
  }

  /**
   * Judges the logs that {@code run} has left in {@code folder}. One that broke off is judged as
   * far as it got, and fails with the reason; if nothing was flown, the environment is what failed.
   * {@code shareRead} hears how much of the logs has been read, from 0 to 1.
   */
  public static Judgement judge(Run run, Outcome outcome, Path folder, DoubleConsumer shareRead) {
    if (run.autopilot() != null) {
      try {
        BenchFaults.write(folder, outcome.faults());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Judgement ofTheLogs = Judge.judge(recording(run, outcome, folder, shareRead));
    return new Judgement(
        outcome.amend(ofTheLogs.verdict()),
        ofTheLogs.recording(),
        ofTheLogs.reference(),
        ofTheLogs.waits());
  }

  private static Recording recording(
      Run run, Outcome outcome, Path folder, DoubleConsumer shareRead) {
    try {
      return LogLoader.load(List.of(folder), shareRead);
    } catch (BadInputException noLogs) {
      String brokenOff = outcome.brokenOff();
      if (brokenOff != null) {
        throw new NotReadyException(brokenOff, noLogs);
      }
      if (silencedFromTheStart(run.plan().mission())) {
        return Recording.empty(run.plan());
      }
      throw noLogs;
    }
  }

  /** Whether the mission's own faults keep every UAV from writing a first tick. */
  private static boolean silencedFromTheStart(Mission mission) {
    return mission.simulation().faults().stream()
            .filter(fault -> fault.atS() < mission.fleet().tickS())
            .map(Fault::uav)
            .distinct()
            .count()
        >= mission.fleet().uavs();
  }

  /** Judges the logs among these files and folders as one flight. */
  public static Judgement judge(List<Path> foldersOrLogs) {
    return judge(foldersOrLogs, share -> {});
  }

  /** The same, while {@code shareRead} hears how much of the logs has been read, from 0 to 1. */
  public static Judgement judge(List<Path> foldersOrLogs, DoubleConsumer shareRead) {
    return Judge.judge(LogLoader.load(foldersOrLogs, shareRead));
  }

  /** Writes the verdict and the report into {@code folder}. */
  public static void save(Judgement judgement, Path folder) throws IOException {
    Files.writeString(
        folder.resolve(RunFolder.VERDICT), Json.writePretty(judgement.verdict()) + "\n");
    Report.write(judgement, folder.resolve(RunFolder.REPORT));
  }
}
