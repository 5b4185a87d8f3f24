package dpss.ground.cli;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.firmware.FirmwareFlight;
import dpss.ground.sim.firmware.FirmwareRun;
import dpss.ground.sim.firmware.Simulator;
import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunFolder;
import dpss.onboard.cli.BrokerOptions;
import dpss.onboard.error.BadInputException;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.support.text.Addresses;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dpss hil}. */
@Command(
    name = "hil",
    description =
        "Flies a mission with the real onboard program, one process for each UAV, in a simulated world (hardware in the loop).",
    footer = {
      "%nExamples:",
      "  dpss hil ridge.toml --manual --speed 5     rehearse; you give the commands",
      "  dpss hil ridge.toml --external 2           you start UAV 2 on a real board"
    })
final class HilCommand implements Callable<Integer> {

  @Mixin private RunOptions options;

  @Option(
      names = "--listen",
      paramLabel = "HOST[:PORT]",
      description =
          "Where the embedded broker listens. Default: a free port on loopback. Any other host needs a password.")
  private @Nullable String listen;

  @Option(
      names = "--external",
      split = ",",
      paramLabel = "IDS",
      description = "The UAVs whose programs you start yourself, such as 2 or 0,3.")
  private Set<Integer> external = Set.of();

  @Option(
      names = "--realtime",
      description = "Flies in real time, and does not wait for a UAV that answers late.")
  private boolean realtime;

  @Option(
      names = "--speed",
      paramLabel = "TIMES",
      description = "Goes at most this many times faster than real time, so that you can watch it.")
  private double speed = Double.POSITIVE_INFINITY;

  @Option(
      names = "--manual",
      description =
          "Lets you give the commands of a flight from pad to pad. It goes at --speed, or else in real time.")
  private boolean manual;

  @Option(
      names = "--firmware",
      paramLabel = "PATH",
      description =
          "Flies a whole flight in real time on your own ArduCopter or PX4 simulator: its program, or its source tree.")
  private @Nullable Path firmwarePath;

  @Mixin private ResultOptions results;
  @Mixin private BrokerOptions brokerOptions;

  /** The user's simulator, and where its aircraft stand. */
  private record Firmware(Simulator simulator, FirmwareRun planned) {}

  @Override
  public Integer call() throws IOException {
    Run run = manual ? options.run().byHand() : options.run();
    requireSense(run);
    Firmware firmware = firmwarePath == null ? null : firmwareFor(run, firmwarePath);
    Broker named = brokerOptions.broker();
    InetSocketAddress address = Addresses.parse(requireNonNullElse(listen, "127.0.0.1"), 0);
    try (EmbeddedBroker embedded =
        brokerOptions.given()
            ? null
            : EmbeddedBroker.start(address, named.user(), named.password())) {
      Broker broker = embedded == null ? named : embedded.access();
      Path folder = RunFolder.create(results.out, run.plan().mission().name());
      PrintWriter err = results.output.err();
      err.println("Broker: " + broker.url());
      tellHowToJoin(broker, embedded != null && address.getAddress().isAnyLocalAddress(), err);
      Outcome outcome =
          firmware == null
              ? flyOnEmulators(run, broker, folder)
              : flyOnFirmware(firmware, run, broker, folder);
      return results.deliver(run, outcome, folder);
    }
  }

  private Outcome flyOnEmulators(Run run, Broker broker, Path folder) throws IOException {
    PrintWriter err = results.output.err();
    if (manual) {
      err.println(
          "The UAVs are starting up on their pads. The run ends when they have flown and landed.");
      err.println("To command them, type this in another terminal:");
      err.println(
          "  dpss monitor "
              + Text.shellWord(options.file.toString())
              + " --broker "
              + broker.url());
    }
    double speedup = manual && Double.isInfinite(speed) ? 1 : speed;
    boolean embeddedBroker = !brokerOptions.given();
    HilOptions how =
        new HilOptions(broker, external, realtime, speedup, embeddedBroker, err::println);
    return Hil.fly(run, how, folder, Progress.ofRun(err, run));
  }

  private Outcome flyOnFirmware(Firmware firmware, Run run, Broker broker, Path folder)
      throws IOException {
    PrintWriter err = results.output.err();
    return FirmwareFlight.fly(
        firmware.planned(),
        firmware.simulator(),
        broker,
        folder,
        err::println,
        Progress.ofSecondsFlown(err, run));
  }

  private Firmware firmwareFor(Run run, Path path) {
    Simulator simulator = Simulator.at(path);
    if (!external.isEmpty() || Double.isFinite(speed)) {
      throw new BadInputException(
          "--firmware starts every UAV itself, and keeps to the clock. Leave out --external and --speed.");
    }
    if (options.namesAutopilot() && run.autopilot() != simulator.kind()) {
      throw new BadInputException(
          "--firmware is a simulator of "
              + Text.keyword(simulator.kind())
              + ". Leave out --autopilot.");
    }
    return new Firmware(simulator, FirmwareRun.of(run));
  }

  private void requireSense(Run run) {
    if (listen != null && brokerOptions.given()) {
      throw new BadInputException(
          "--listen is for the embedded broker, and --broker replaces that. Give one of them.");
    }
    if (!(speed >= 0.1)) {
      throw new BadInputException("--speed must be 0.1 or more.");
    }
    if (manual && run.autopilot() == null) {
      throw new BadInputException(
          "--manual needs --autopilot, or a mission with a [launch] table.");
    }
    Hil.requireFlyable(run, external);
  }

  private void tellHowToJoin(Broker broker, boolean onAnyAddress, PrintWriter err) {
    if (external.isEmpty()) {
      return;
    }
    String url = onAnyAddress ? broker.url().replace("127.0.0.1", "THIS-MACHINE") : broker.url();
    String access =
        (broker.user() == null ? "" : " --broker-user " + Text.shellWord(broker.user()))
            + (broker.caFile() == null
                ? ""
                : " --broker-ca " + Text.shellWord(broker.caFile().toString()));
    String secret =
        broker.password() == null ? "" : ", and the password in " + Broker.PASSWORD_VARIABLE;
    for (int uav : new TreeSet<>(external)) {
      err.println(
          "Waiting for UAV " + uav + ". On its board, with a copy of the mission" + secret + ":");
      err.println(
          Text.format(
              "  dpss-onboard run %s --id %d --bench --broker %s%s",
              Text.shellWord(options.file.toString()), uav, url, access));
    }
    if (listen == null && !brokerOptions.given()) {
      err.println(
          "This broker is on loopback. For a board on another machine, add --listen 0.0.0.0:1883 and a password.");
    }
  }
}
