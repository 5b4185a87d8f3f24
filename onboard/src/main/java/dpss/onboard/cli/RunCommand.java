package dpss.onboard.cli;

import dpss.onboard.bench.BenchProgram;
import dpss.onboard.flight.FlightLoop;
import dpss.onboard.io.gpio.BenchPins;
import dpss.onboard.io.gpio.Wiring;
import dpss.onboard.io.log.Storage;
import dpss.onboard.io.mavlink.MavlinkAutopilot;
import dpss.onboard.io.mavlink.MavlinkTap;
import dpss.onboard.io.mavlink.wire.WireChannel;
import dpss.onboard.io.mqtt.GroundLink;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.Board;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.radio.Radio;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Pace;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dpss-onboard run}. */
@Command(name = "run", description = "Flies the mission, or takes part in a HIL run with --bench.")
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private AircraftOptions options;

  @Option(
      names = "--bench",
      description = "Lets 'dpss hil' stand in for the vehicle and the sensors.")
  private boolean bench;

  @Option(
      names = "--loopback",
      description = "As --bench, with the inputs driven through jumper wires from two outputs.")
  private boolean loopback;

  /** The run of the 'dpss hil' that started this program, and with which it ends. */
  @Option(names = "--child-of", hidden = true)
  private @Nullable String runId;

  @Override
  public Integer call() {
    boolean simulated = bench || loopback;
    AircraftOptions.Resolved setup =
        options.resolve(simulated ? Setting.SIMULATION : Setting.FLIGHT, runId);
    try (Shutdown shutdown = Shutdown.watch()) {
      if (runId != null) {
        shutdown.followParent();
      }
      if (simulated) {
        onTheBench(setup, shutdown);
      } else {
        fly(setup, shutdown);
      }
    }
    return Console.DONE;
  }

  private void onTheBench(AircraftOptions.Resolved setup, Shutdown shutdown) {
    int uav = setup.aircraft().uav();
    Wiring wiring = setup.settings().wiring();
    try (BenchPins pins = loopback ? BenchPins.loopback(wiring) : BenchPins.emulated(wiring);
        Link link =
            Link.connect(
                setup.broker(), "uav" + uav, BenchProgram.subscriptions(setup.mission(), uav))) {
      say(
          Text.format(
              "UAV %d is waiting for 'dpss hil --external %d' on %s.", uav, uav, setup.broker()));
      new BenchProgram(setup.mission(), uav, link, pins, setup.logFolder())
          .run(runId, shutdown::requested);
    }
  }

  private void fly(AircraftOptions.Resolved setup, Shutdown shutdown) {
    Mission mission = setup.mission();
    int uav = setup.aircraft().uav();
    Topics topics = Topics.of(mission);
    try (Gpio gpio = Gpio.open(mission, setup.settings().wiring());
        Radio radio =
            mission.proximity().usesBeacons()
                ? setup.settings().beacons().open(mission)
                : Radio.SILENT;
        WireChannel wire = WireChannel.open(setup.autopilot());
        Link link = Link.open(setup.broker(), "uav" + uav, List.of(topics.command()));
        Storage storage = new Storage(setup.logFolder(), uav)) {
      storage.serve(setup.broker(), topics);
      MavlinkTap tap = new MavlinkTap(wire, storage.log());
      Autopilot autopilot = new MavlinkAutopilot(tap, setup.settings().systemId());
      Board board =
          new Board(
              autopilot,
              gpio.pins(),
              radio,
              new GroundLink(link, topics, uav),
              tap.log(),
              storage::trouble,
              storage::remember,
              gpio.led(),
              InstantSource.system());
      say(
          Text.format(
              "UAV %d of %s is up. 'dpss monitor' shows its state; 'dpss command start' starts it.",
              uav, mission.name()));
      FlightLoop loop = new FlightLoop(setup.aircraft(), board, storage.recall());
      loop.run(Pace.fixedRate(mission.fleet().tickHz()), shutdown::requested);
      RuntimeException failure = loop.failure();
      if (failure != null) {
        throw failure;
      }
    }
  }

  private void say(String text) {
    if (runId == null) {
      spec.commandLine().getErr().println(text);
    }
  }
}
