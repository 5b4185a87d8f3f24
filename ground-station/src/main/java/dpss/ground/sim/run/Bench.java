package dpss.ground.sim.run;

import dpss.ground.sim.crew.Crew;
import dpss.ground.sim.promises.PromiseChecker;
import dpss.ground.sim.world.Airfield;
import dpss.ground.sim.world.FlyingUav;
import dpss.ground.sim.world.World;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import org.jspecify.annotations.Nullable;

/** Steps a world and its programs in turn, a tick at a time, wherever the programs are. */
public final class Bench {
  private final Run run;
  private final Programs programs;
  private final Run.Watcher watcher;
  private final World world;
  private final PromiseChecker promises;
  private final boolean[] running;

  /** Null under the rule alone, which begins in the air and needs nobody. */
  private final @Nullable Crew crew;

  public Bench(Run run, Programs programs, Run.Watcher watcher) {
    this.run = run;
    this.programs = programs;
    this.watcher = watcher;
    Mission mission = run.plan().mission();
    Airfield airfield = run.airfield();
    world = new World(run.plan(), run.starts(), run.seed(), run.faults(), airfield);
    promises = new PromiseChecker(mission);
    running = new boolean[mission.numbers()];
    if (airfield == null) {
      crew = null;
      world.beginFaults();
    } else {
      crew = new Crew(mission, world, airfield.autopilot(), run.ticks(), run.manual(), run.seed());
    }
  }

  public World world() {
    return world;
  }

  /** Whether the run is over. A flight from pad to pad ends on a whole second, with all down. */
  public boolean finished() {
    if (crew == null) {
      return world.tick() > run.ticks();
    }
    return (sinceStartTicks() - 1) % run.plan().mission().fleet().tickHz() == 0 && crew.finished();
  }

  /** Flies one tick, starting and ending programs as faults demand. */
  public void step() {
    if (crew != null) {
      programs.takeOrders().forEach(this::passOn);
      crew.act();
      String trouble = crew.trouble();
      if (trouble != null) {
        throw new RunBrokenException(trouble);
      }
    }
    if (sinceStartTicks() >= 0) {
      watcher.before(sinceStartTicks(), world);
    }
    for (int uav = 0; uav < running.length; uav++) {
      if (running[uav] && (!world.programRuns(uav) || world.justJoined(uav))) {
        programs.kill(uav);
        running[uav] = false;
      }
      if (!running[uav] && world.programRuns(uav)) {
        programs.launch(uav);
        running[uav] = true;
      }
    }
    @Nullable BenchOutput[] answers = new BenchOutput[running.length];
    programs.exchange(world.tick(), world.sense(), answers, world.mayKillNext());
    world.advance(answers);
    if (crew != null) {
      promises.look(
          world.aircraft(), Math.max(0, sinceStartTicks()) * run.plan().mission().fleet().tickS());
    }
  }

  private void passOn(Order order) {
    for (FlyingUav uav : world.aircraft()) {
      if (!uav.suffers(Fault.Kind.BROKER_DOWN)) {
        uav.deliver(order);
      }
    }
  }

  /** Negative before the start command. */
  private long sinceStartTicks() {
    if (crew == null) {
      return world.tick();
    }
    return crew.startTick() < 0 ? -1 : world.tick() - crew.startTick();
  }

  /** What has happened so far. */
  public Outcome outcome(@Nullable String brokenOff) {
    return new Outcome(world.struck(), promises.breaches(), brokenOff);
  }
}
