package dpss.ground.sim.run;

import static java.util.Objects.requireNonNull;

import dpss.ground.replay.recording.FlightAssembler;
import dpss.ground.replay.recording.LogDigest;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.Build;
import dpss.onboard.bench.BenchUav;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Controller;
import dpss.onboard.control.Outputs;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The onboard programs as objects in this process. */
public final class SimCrew implements Crew, AutoCloseable {
  private final PatrolPlan plan;
  private final Controller.Factory controllers;
  private final Function<Identity, LogSink> logs;
  private final String runId;
  private final String build;
  private final @Nullable Program[] programs;
  private int launches;

  private record Program(BenchUav uav, LogSink log) {}

  /** {@code logs} opens a log for each start of a program. */
  public SimCrew(
      PatrolPlan plan, Controller.Factory controllers, Function<Identity, LogSink> logs) {
    this.plan = plan;
    this.controllers = controllers;
    this.logs = logs;
    runId = Identity.newId();
    build = Build.describe();
    programs = new Program[plan.mission().numbers()];
  }

  /** Flies {@code run} and keeps its logs in memory only, which is much faster. */
  public static Recording record(Run run, Controller.Factory controllers) {
    return record(run, controllers, (tick, world) -> {});
  }

  /** The same, while {@code watcher} sees the truth. */
  public static Recording record(Run run, Controller.Factory controllers, Run.Watcher watcher) {
    List<LogDigest> digests = new ArrayList<>();
    try (SimCrew crew = new SimCrew(run.plan(), controllers, identity -> digesting(run, digests))) {
      run.fly(crew, watcher);
    }
    return FlightAssembler.inMemory(run.plan(), digests);
  }

  private static LogSink digesting(Run run, List<LogDigest> digests) {
    return new LogSink() {
      private LogSink digest = record -> {};

      @Override
      public void write(LogRecord record) {
        if (record instanceof Header header) {
          LogDigest opened = new LogDigest("UAV " + header.uav() + "'s log", run.plan(), header);
          digests.add(opened);
          digest = opened;
        }
        digest.write(record);
      }
    };
  }

  @Override
  public void launch(int uav) {
    Identity identity = new Identity(uav, build, runId + "-" + launches++, runId);
    LogSink log = logs.apply(identity);
    programs[uav] = new Program(new BenchUav(plan, identity, controllers, log), log);
  }

  @Override
  public void kill(int uav) {
    Program program = programs[uav];
    programs[uav] = null;
    if (program != null) {
      program.log().close();
    }
  }

  @Override
  public void exchange(long tick, @Nullable Sense[] senses, @Nullable Outputs[] answers) {
    for (int uav = 0; uav < senses.length; uav++) {
      Sense sense = senses[uav];
      if (sense != null) {
        answers[uav] = requireNonNull(programs[uav]).uav().step(sense);
      }
    }
  }

  @Override
  public void close() {
    for (int uav = 0; uav < programs.length; uav++) {
      kill(uav);
    }
  }
}
