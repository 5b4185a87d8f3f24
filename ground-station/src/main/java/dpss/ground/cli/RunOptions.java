package dpss.ground.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.campaign.Trial;
import dpss.ground.sim.run.Run;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.mission.Simulation;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.support.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which run of a mission to fly. */
final class RunOptions {
  @Parameters(paramLabel = "MISSION", description = "The mission file.")
  Path file;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "The seed of all that is random in a run, or of a campaign's first run. Default: the mission's.")
  private @Nullable Long seed;

  @Option(
      names = "--slowest-start",
      description =
          "Starts the UAVs where they take longest to spread out. Not for a whole flight.")
  boolean slowestStart;

  @Option(
      names = "--autopilot",
      paramLabel = "ardupilot|px4|none",
      description =
          "Flies from pad to pad on that emulated autopilot. With none, it flies only the patrol rule. Default: as the mission says.")
  private @Nullable AutopilotChoice autopilot;

  private enum AutopilotChoice {
    ARDUPILOT,
    PX4,
    NONE
  }

  private long seed(Mission mission) {
    if (seed != null && (seed > Simulation.MAX_SEED || seed < -Simulation.MAX_SEED)) {
      throw new BadInputException("--seed is too large. Give one of at most 15 digits.");
    }
    return requireNonNullElse(seed, mission.simulation().seed());
  }

  boolean namesAutopilot() {
    return autopilot != null;
  }

  Run run() {
    Mission mission = MissionFile.read(file);
    Run run;
    if (autopilot == null) {
      run = Run.of(Run.planOf(mission), seed(mission));
    } else if (autopilot == AutopilotChoice.NONE) {
      run = Run.of(PatrolPlan.of(mission, Setting.SIMULATION), seed(mission));
    } else {
      run =
          Run.of(
              PatrolPlan.of(mission, Setting.FLIGHT),
              seed(mission),
              Autopilot.Kind.valueOf(autopilot.name()));
    }
    return slowestStart ? run.fromSlowestStart() : run;
  }

  /** The command that flies one trial of a campaign with these options again. */
  String commandToRepeat(Trial trial) {
    return Text.format(
        "dpss sim %s --seed=%d%s%s",
        Text.shellWord(file.toString()),
        trial.seed(),
        autopilot == null ? "" : " --autopilot " + Text.keyword(autopilot),
        trial.slowestStart() ? " --slowest-start" : "");
  }
}
