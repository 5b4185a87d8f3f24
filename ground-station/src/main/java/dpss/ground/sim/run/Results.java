package dpss.ground.sim.run;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.recording.LogLoader;
import dpss.ground.report.page.Report;
import dpss.onboard.control.Controller;
import dpss.onboard.io.log.BatchedLog;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.support.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** From a run to its logs, and from logs to the files that keep their verdict. */
public final class Results {
  private Results() {}

  /** Flies {@code run} in this process, with its logs and its truth in {@code folder}. */
  public static Judgement simulate(
      Run run, Controller.Factory controllers, Path folder, Run.Watcher watcher) {
    try (SimCrew crew =
            new SimCrew(
                run.plan(),
                controllers,
                identity ->
                    new BatchedLog(
                        LogFile.ofUav(folder, identity.uav()),
                        run.plan().mission().fleet().tickHz()));
        TruthFile truth = new TruthFile(folder, run.plan().mission())) {
      run.fly(crew, truth.andThen(watcher));
    }
    return judge(List.of(folder));
  }

  public static Judgement judge(List<Path> foldersOrLogs) {
    return Judge.judge(LogLoader.load(foldersOrLogs));
  }

  public static void save(Judgement judgement, Path folder) throws IOException {
    Files.writeString(
        folder.resolve(RunFolder.VERDICT), Json.writePretty(judgement.verdict()) + "\n");
    Report.write(judgement, folder.resolve(RunFolder.REPORT));
  }
}
