package dpss.onboard.bench;

import static java.util.Objects.requireNonNull;

import dpss.onboard.control.Controller;
import dpss.onboard.flight.Aircraft;
import dpss.onboard.flight.FlightLoop;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogSink;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The flight program of one aircraft, with every port plugged into a simulated world. HIL and
 * {@code sim} share it, which is why they fly alike. It starts afresh whenever the world reboots
 * the board.
 */
public final class BenchFlight implements AutoCloseable {
  private final PatrolPlan plan;
  private final Identity process;
  private final Controller.Factory controllers;
  private final boolean keepsMavlink;
  private final Function<Identity, LogSink> logs;
  private @Nullable Booted booted;

  private record Booted(int number, FlightLoop loop, BenchPorts ports, LogSink log) {}

  /** {@code logs} opens a log for each boot; {@code keepsMavlink} adds the traffic to it. */
  public BenchFlight(
      PatrolPlan plan,
      Identity process,
      Controller.Factory controllers,
      Function<Identity, LogSink> logs,
      boolean keepsMavlink) {
    this.plan = plan;
    this.process = process;
    this.controllers = controllers;
    this.keepsMavlink = keepsMavlink;
    this.logs = logs;
  }

  /** One tick. An internal error of the program is thrown, as no test should pass over one. */
  public BenchOutput.Sent step(FlightSense sense) {
    FlightSense.Boot boot = sense.boot();
    if (boot != null && (booted == null || booted.number() != boot.number())) {
      close();
      booted = boot(boot);
    }
    Booted running = requireNonNull(booted, "the first step carries a boot");
    running.ports().receive(sense);
    running.loop().tick(sense.beat());
    RuntimeException failure = running.loop().failure();
    if (failure != null) {
      throw failure;
    }
    return running.ports().takeSent(running.number());
  }

  private Booted boot(FlightSense.Boot boot) {
    Identity identity =
        new Identity(
            process.uav(),
            process.build(),
            process.bootId() + "-" + boot.number(),
            process.runId());
    LogSink log = logs.apply(identity);
    BenchPorts ports = new BenchPorts();
    Estimate planted = boot.firstEstimate();
    FlightLoop loop =
        new FlightLoop(
            new Aircraft(plan, identity, boot.padHeightM()),
            ports.board(plan.mission(), log, keepsMavlink),
            boot.memory(),
            planted == null ? controllers : new FirstEstimate(controllers, planted));
    return new Booted(boot.number(), loop, ports, log);
  }

  @Override
  public void close() {
    if (booted != null) {
      booted.log().close();
    }
  }
}
