package dpss.ground.api;

import dpss.ground.replay.Judge;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.control.Controller;
import dpss.onboard.control.PatrolController;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import java.io.IOException;
import java.nio.file.Path;

/** A mission, ready to be flown and judged from Java. */
public final class Patrol {
  private final PatrolPlan plan;
  private final long seed;

  private Patrol(PatrolPlan plan, long seed) {
    this.plan = plan;
    this.seed = seed;
  }

  public static Patrol ofFile(Path missionFile) {
    return of(MissionFile.read(missionFile));
  }

  /** From the text of a mission file. */
  public static Patrol of(String toml) {
    return of(MissionFile.parse(toml, "the mission"));
  }

  private static Patrol of(Mission mission) {
    return new Patrol(Run.planOf(mission), mission.simulation().seed());
  }

  public Patrol withSeed(long otherSeed) {
    return new Patrol(plan, otherSeed);
  }

  /** In this process and in memory, in some milliseconds. */
  public Verdict simulate() {
    return simulate(PatrolController::start);
  }

  /** The same, with controllers of one's own. */
  public Verdict simulate(Controller.Factory controllers) {
    LocalPrograms.InMemory flown =
        LocalPrograms.flyInMemory(Run.of(plan, seed), controllers, Run.Watcher.NONE);
    return flown.outcome().amend(Judge.judge(flown.recording().get()).verdict());
  }

  /** With onboard processes and a broker. The logs and the report go into a new or empty folder. */
  public Verdict hil(Path folder) throws IOException {
    RunFolder.create(folder, plan.mission().name());
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback()) {
      Run run = Run.of(plan, seed);
      Outcome outcome =
          Hil.fly(run, HilOptions.lockStep(broker.access()), folder, Run.Watcher.NONE);
      Judgement judgement = Results.judge(run, outcome, folder, share -> {});
      Results.save(judgement, folder);
      return judgement.verdict();
    }
  }
}
