package dpss.ground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.ground.station.monitor.MonitorServer;
import dpss.ground.station.monitor.Station;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.text.Addresses;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dpss demo}. */
@Command(
    name = "demo",
    description =
        "Flies a built-in mission with five onboard processes, judges it and writes the report.")
final class DemoCommand implements Callable<Integer> {
  /** Slow enough to follow, and over in little more than a minute. */
  private static final double LIVE_SPEEDUP = 10;

  @Option(
      names = "--live",
      description = "Also serves the live page, and flies slowly enough to watch it.")
  private boolean live;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The live page's port. Default: any that is free.")
  private int port;

  @Mixin private ResultOptions results;

  @Override
  public Integer call() throws IOException {
    Mission mission = bundledMission();
    Run run = Run.of(Run.planOf(mission), mission.simulation().seed());
    Path folder = RunFolder.create(results.out, mission.name());
    PrintWriter err = results.output.err();
    err.println(Text.format("Starting a broker and %d onboard processes.", mission.fleet().uavs()));
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback()) {
      if (live) {
        return flyLive(run, broker.access(), folder);
      }
      return results.deliver(
          run,
          Hil.fly(run, HilOptions.lockStep(broker.access()), folder, Progress.ofRun(err, run)),
          folder);
    }
  }

  private int flyLive(Run run, Broker broker, Path folder) throws IOException {
    PrintWriter err = results.output.err();
    try (Station station = Station.open(run.plan().mission(), broker, folder, null);
        MonitorServer server =
            MonitorServer.start(station, Addresses.parse("127.0.0.1", port), null)) {
      err.println("Live page: " + server.url());
      HilOptions watchable =
          new HilOptions(broker, Set.of(), false, LIVE_SPEEDUP, true, err::println);
      return results.deliver(
          run, Hil.fly(run, watchable, folder, Progress.ofRun(err, run)), folder);
    }
  }

  private static Mission bundledMission() throws IOException {
    try (InputStream in = requireNonNull(DemoCommand.class.getResourceAsStream("demo.toml"))) {
      return MissionFile.parse(new String(in.readAllBytes(), UTF_8), "demo.toml");
    }
  }
}
