package dpss.ground.sim.run;

import static java.util.Objects.requireNonNull;

import dpss.ground.replay.recording.MemoryLogs;
import dpss.ground.replay.recording.Recording;
import dpss.onboard.Build;
import dpss.onboard.bench.BenchFlight;
import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.bench.BenchUav;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Controller;
import dpss.onboard.io.log.BatchedLog;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogSink;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The onboard programs as objects in this process. */
public final class LocalPrograms implements Programs, AutoCloseable {
  private final PatrolPlan plan;
  private final Controller.Factory controllers;
  private final Function<Identity, LogSink> logs;
  private final String runId = Identity.newId();
  private final String build = Build.describe();
  private final @Nullable Program[] programs;
  private boolean keepsMavlink;
  private int launches;

  private record Program(Function<BenchInput, BenchOutput> step, Runnable end) {}

  /** A run whose logs never left memory. */
  public record InMemory(Outcome outcome, Supplier<Recording> recording) {}

  /** {@code logs} opens a log for each start of a program. */
  public LocalPrograms(
      PatrolPlan plan, Controller.Factory controllers, Function<Identity, LogSink> logs) {
    this.plan = plan;
    this.controllers = controllers;
    this.logs = logs;
    programs = new Program[plan.mission().numbers()];
  }

  /** Flies {@code run}, with its logs and its truth in {@code folder}. */
  public static Outcome fly(
      Run run, Controller.Factory controllers, Path folder, Run.Watcher watcher) {
    int tickHz = run.plan().mission().fleet().tickHz();
    try (LocalPrograms programs =
            new LocalPrograms(
                run.plan(),
                controllers,
                identity -> BatchedLog.overlapped(LogFile.ofUav(folder, identity.uav()), tickHz));
        TruthFile truth = new TruthFile(folder, run)) {
      programs.keepsMavlink = true;
      return run.fly(programs, truth.andThen(watcher));
    }
  }

  /** Flies {@code run} and keeps its logs in memory only, which is much faster. */
  public static InMemory flyInMemory(Run run, Controller.Factory controllers, Run.Watcher watcher) {
    MemoryLogs logs = new MemoryLogs(run.plan());
    try (LocalPrograms programs =
        new LocalPrograms(run.plan(), controllers, identity -> logs.open())) {
      Outcome outcome = run.fly(programs, watcher);
      return new InMemory(
          outcome,
          () -> {
            Recording recording = logs.recording();
            return run.autopilot() == null ? recording : recording.withFaults(outcome.faults());
          });
    }
  }

  /** The recording of {@link #flyInMemory}. */
  public static Recording record(Run run, Controller.Factory controllers) {
    return record(run, controllers, Run.Watcher.NONE);
  }

  /** The same, while {@code watcher} sees the truth. */
  public static Recording record(Run run, Controller.Factory controllers, Run.Watcher watcher) {
    return flyInMemory(run, controllers, watcher).recording().get();
  }

  @Override
  public void launch(int uav) {
    Identity identity = new Identity(uav, build, runId + "-" + launches++, runId);
    if (plan.setting() == Setting.FLIGHT) {
      BenchFlight flight = new BenchFlight(plan, identity, controllers, logs, keepsMavlink);
      programs[uav] = new Program(input -> flight.step((FlightSense) input), flight::close);
    } else {
      LogSink log = logs.apply(identity);
      BenchUav rule = new BenchUav(plan, identity, controllers, log);
      programs[uav] =
          new Program(input -> new BenchOutput.Decision(rule.step((Sense) input)), log::close);
    }
  }

  @Override
  public void kill(int uav) {
    Program program = programs[uav];
    programs[uav] = null;
    if (program != null) {
      program.end().run();
    }
  }

  @Override
  public void exchange(
      long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers, boolean flush) {
    for (int uav = 0; uav < inputs.length; uav++) {
      BenchInput input = inputs[uav];
      if (input != null) {
        answers[uav] = requireNonNull(programs[uav]).step().apply(input);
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
