package dpss.ground.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.run.Run;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Simulation;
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
      description = "Instead of the mission's; with --runs, the first seed.")
  private @Nullable Long seed;

  @Option(
      names = "--slowest-start",
      description = "Starts where the exact engine takes longest to converge.")
  boolean slowestStart;

  long seed(Mission mission) {
    if (seed != null && (seed > Simulation.MAX_SEED || seed < -Simulation.MAX_SEED)) {
      throw new BadInputException("--seed is too large. Give one of at most 15 digits.");
    }
    return requireNonNullElse(seed, mission.simulation().seed());
  }

  Run run(PatrolPlan plan) {
    Run run = Run.of(plan, seed(plan.mission()));
    return slowestStart ? run.fromSlowestStart() : run;
  }
}
