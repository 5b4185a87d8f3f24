package dpss.ground.cli;

import dpss.ground.sim.run.RunFolder;
import dpss.ground.station.monitor.MonitorServer;
import dpss.ground.station.monitor.Station;
import dpss.onboard.cli.BrokerOptions;
import dpss.onboard.cli.Console;
import dpss.onboard.cli.Secrets;
import dpss.onboard.cli.Shutdown;
import dpss.onboard.error.BadInputException;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.text.Addresses;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dpss monitor}. */
@Command(
    name = "monitor",
    description =
        "Serves the live page, from which a crew follows and commands the fleet, and records all that it hears.")
final class MonitorCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8480;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MISSION", description = "The mission file.")
  private Path missionFile;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The page's port, or 0 for any that is free. Default: 8480.")
  private int port = USUAL_PORT;

  @Option(
      names = "--listen",
      paramLabel = "HOST",
      description =
          "Where the page is served; give 0.0.0.0 for a tablet. It then needs a token, which is made for you or taken from DPSS_MONITOR_TOKEN. Default: 127.0.0.1.")
  private String host = "127.0.0.1";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where its log goes; nothing there is overwritten. Default: a new folder under runs/.")
  private @Nullable Path out;

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description = "Background tiles, as http://HOST/{z}/{x}/{y}.png. Default: none.")
  private @Nullable String tiles;

  @Mixin private BrokerOptions brokerOptions;

  @Override
  public Integer call() {
    Mission mission = MissionFile.read(missionFile);
    if (tiles != null
        && !(tiles.matches("https?://.*")
            && Stream.of("{x}", "{y}", "{z}").allMatch(tiles::contains))) {
      throw new BadInputException(
          "--tiles needs an http or https address with {z}, {x} and {y} in it.");
    }
    InetSocketAddress address = Addresses.parse(host, port);
    Broker broker = brokerOptions.broker();
    Path folder = out != null ? out : RunFolder.create(null, mission.name() + "-monitor");
    try (Shutdown shutdown = Shutdown.watch();
        Station station = Station.open(mission, broker, folder, tiles);
        MonitorServer server =
            MonitorServer.start(
                station, address, Secrets.read(null, MonitorServer.TOKEN_VARIABLE))) {
      String trouble = station.firstTrouble();
      if (trouble != null) {
        spec.commandLine().getErr().println("warning: " + trouble + " The monitor keeps trying.");
      }
      spec.commandLine().getOut().println("Live page: " + server.url());
      spec.commandLine()
          .getErr()
          .println("Recording to " + station.logFile() + ". Ctrl-C ends it.");
      shutdown.await();
    }
    return Console.DONE;
  }
}
