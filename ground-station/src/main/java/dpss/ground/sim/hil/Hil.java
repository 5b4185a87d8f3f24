package dpss.ground.sim.hil;

import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunBrokenException;
import dpss.ground.sim.run.TruthFile;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Flies a run with one onboard process per UAV. */
public final class Hil {
  private Hil() {}

  /** The logs and the truth go into {@code folder}. */
  public static Outcome fly(Run run, HilOptions options, Path folder, Run.Watcher watcher)
      throws IOException {
    requireFlyable(run, options.external());
    try (MqttPrograms programs = new MqttPrograms(run, options, folder);
        TruthFile truth = new TruthFile(folder, run)) {
      programs.startAll();
      Outcome outcome = run.fly(programs, truth.andThen(watcher));
      if (outcome.brokenOff() == null) {
        programs.fetchLogs();
      }
      return outcome;
    } catch (RunBrokenException e) {
      return new Outcome(List.of(), List.of(), e.getMessage());
    }
  }

  /**
   * Refuses external UAVs that this run does not fly, or would have to restart. The flight program
   * can be restarted within its process, so a flight from pad to pad may.
   */
  public static void requireFlyable(Run run, Set<Integer> external) {
    int[] launches = MqttPrograms.launches(run);
    for (int uav : external) {
      if (uav < 0 || uav >= launches.length || launches[uav] == 0) {
        throw new BadInputException(
            Text.format(
                "--external names UAV %d, which does not fly in this mission. Give one from 0 to %d.",
                uav,
                (run.wholeFlight() ? launches.length : run.plan().mission().fleet().uavs()) - 1));
      }
      if (launches[uav] > 1 && run.autopilot() == null) {
        throw new BadInputException(
            Text.format(
                "a fault restarts UAV %d, which the bench cannot do on another machine. Make another UAV external.",
                uav));
      }
    }
  }
}
