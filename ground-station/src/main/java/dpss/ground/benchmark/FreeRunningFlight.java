package dpss.ground.benchmark;

import static java.util.Objects.requireNonNull;

import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.OnboardProcesses;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.world.Airfield;
import dpss.ground.station.command.Commander;
import dpss.ground.station.command.Roster;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.beacon.BeaconSeal;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.Stage;
import dpss.onboard.support.text.Addresses;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Pace;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One onboard process as it flies in the field: on its own clock, with an emulated ArduCopter at
 * the other end of a UDP link. On the HIL bench it would have the world's clock, and no lateness to
 * measure.
 */
final class FreeRunningFlight {
  private static final double TO_PATROL_S = 180;

  private final Mission mission;
  private final DatagramChannel socket;
  private final Commander commander;
  private final EmulatedAutopilot autopilot;
  private final Codec codec = new Codec();
  private final ByteBuffer buffer = ByteBuffer.allocate(8_192);
  private @Nullable SocketAddress companion;

  private FreeRunningFlight(Run run, DatagramChannel socket, Link link) {
    this.socket = socket;
    mission = run.plan().mission();
    commander = new Commander(mission, link);
    Airfield airfield = requireNonNull(run.airfield());
    autopilot =
        new EmulatedAutopilot(
            airfield.autopilot(),
            1,
            Multirotor.perfect(airfield.pads().get(0).place(), airfield.site().amslM()),
            Instant.now());
    autopilot.configure(airfield.parameters(0));
  }

  /** Starts the one UAV of a whole flight, and lets it patrol for the length of {@code run}. */
  static void fly(Run run, Path folder, Runnable onPatrol) throws IOException {
    Mission mission = run.plan().mission();
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback();
        Link link = Link.connect(broker.access(), "benchmark", Commander.subscriptions(mission));
        DatagramChannel socket = DatagramChannel.open();
        OnboardProcesses processes =
            new OnboardProcesses(mission, folder, broker.access(), Identity.newId())) {
      socket
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String address = Addresses.describe((InetSocketAddress) socket.getLocalAddress());
      // With nobody to hear them, its beacons go to this socket too, which takes them for noise.
      String settings =
          Text.format(
              "autopilot.link = \"udpout:%s\"\nbeacon = { listen = \"127.0.0.1:0\", send_to = \"%s\" }\n",
              address, address);
      Path file = Files.writeString(folder.resolve("uav-0.toml"), settings);
      processes.start(
          0,
          List.of("--settings", file.toAbsolutePath().toString()),
          Map.of(BeaconSeal.KEY_VARIABLE, Identity.newId() + Identity.newId()));
      new FreeRunningFlight(run, socket, link).fly(run.ticks(), onPatrol);
    }
  }

  private void fly(long patrolTicks, Runnable onPatrol) throws IOException {
    Pace pace = Pace.fixedRate(mission.fleet().tickHz());
    for (long tick = 0; stage() != Stage.PATROL; tick++) {
      if (tick > mission.fleet().ticks(TO_PATROL_S)) {
        throw new NotReadyException(
            "the benchmark's UAV never began its patrol. See whether the machine is overloaded.");
      }
      if (tick % mission.fleet().tickHz() == 0 && stage() == Stage.WAITING) {
        commander.send(Order.Verb.START, 0, null);
      }
      step(pace);
    }
    onPatrol.run();
    for (long tick = 0; tick < patrolTicks; tick++) {
      step(pace);
    }
  }

  private Stage stage() {
    Roster.Sighting latest = commander.roster().latest(0);
    return latest == null ? Stage.PREFLIGHT : latest.status().stage();
  }

  private void step(Pace pace) throws IOException {
    pace.next();
    for (SocketAddress from = socket.receive(buffer.clear());
        from != null;
        from = socket.receive(buffer.clear())) {
      List<Frame> frames = codec.decode(buffer.array(), buffer.position());
      companion = frames.isEmpty() ? companion : from;
      frames.forEach(autopilot::hear);
    }
    for (Frame frame : autopilot.fly(mission.fleet().tickS())) {
      if (companion != null) {
        socket.send(ByteBuffer.wrap(codec.encode(frame)), companion);
      }
    }
    commander.work(0);
  }
}
