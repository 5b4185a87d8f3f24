package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;

import dpss.ground.replay.Judgement;
import dpss.ground.sim.run.Results;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.TruthFile;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Flies a run with one onboard process per UAV, and judges its logs. */
public final class Hil {
  private Hil() {}

  /** A run that breaks off is judged as far as it got, and fails with the reason. */
  public static Judgement fly(Run run, HilOptions options, Path folder, Run.Watcher watcher)
      throws IOException {
    requireFlyable(run.plan().mission(), options.external());
    try (MqttCrew crew = new MqttCrew(run.plan(), options, folder);
        TruthFile truth = new TruthFile(folder, run.plan().mission())) {
      crew.muster();
      run.fly(crew, truth.andThen(watcher));
      crew.fetchLogs();
    } catch (RunBrokenException e) {
      return judgeBroken(folder, e);
    }
    return Results.judge(List.of(folder));
  }

  /** If nothing was flown, there is nothing to judge, and the environment is what failed. */
  static Judgement judgeBroken(Path folder, RunBrokenException reason) {
    String message = requireNonNull(reason.getMessage());
    try {
      Judgement soFar = Results.judge(List.of(folder));
      return new Judgement(
          soFar.verdict().brokenOff(message), soFar.recording(), soFar.reference(), soFar.waits());
    } catch (BadInputException noLogs) {
      throw new NotReadyException(message, reason);
    }
  }

  /** Refuses external UAVs that this mission does not fly, or would have to restart. */
  public static void requireFlyable(Mission mission, Set<Integer> external) {
    int[] launches = MqttCrew.launches(mission);
    for (int uav : external) {
      if (uav < 0 || uav >= launches.length || launches[uav] == 0) {
        throw new BadInputException(
            Text.format(
                "--external names UAV %d, which does not fly in this mission. Give one from 0 to %d.",
                uav, mission.fleet().uavs() - 1));
      }
      if (launches[uav] > 1) {
        throw new BadInputException(
            Text.format(
                "a fault restarts UAV %d, which the bench cannot do on another machine. Make another UAV external.",
                uav));
      }
    }
  }
}
