package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.autopilot.Pad;
import dpss.ground.sim.autopilot.Pads;
import dpss.ground.sim.run.Run;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.io.beacon.BeaconSeal;
import dpss.onboard.io.mavlink.EmulatorChannel;
import dpss.onboard.io.mavlink.Frame;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.text.Addresses;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import io.dronefleet.mavlink.common.NamedValueInt;
import io.dronefleet.mavlink.common.Timesync;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The emulated aircraft of a run, each with the unchanged flight program as its companion. */
final class Airfield implements AutoCloseable {
  private static final double START_S = 120;
  private static final double ANSWER_S = 10;

  private final PatrolPlan plan;
  private final boolean lockStep;
  private final OnboardProcesses processes;
  private final List<Stand> stands = new ArrayList<>();
  private final Set<Integer> running = new TreeSet<>();
  private final Set<Integer> lost = new HashSet<>();
  private final String beaconKey = Identity.newId() + Identity.newId();
  private long tick;

  private record Stand(EmulatedAutopilot autopilot, EmulatorPort port, Path settings) {}

  Airfield(Run run, Autopilot.Kind kind, boolean lockStep, OnboardProcesses processes, Path folder)
      throws IOException {
    this.lockStep = lockStep;
    this.processes = processes;
    plan = run.plan();
    Mission mission = plan.mission();
    List<Pad> pads = Pads.beside(plan, run.starts());
    List<String> beacons = freeAddresses(pads.size());
    for (int uav = 0; uav < pads.size(); uav++) {
      double padHeightM =
          pads.get(uav).amslM()
              - requireNonNullElse(mission.layers().siteAmslM(), Pads.SITE_AMSL_M);
      EmulatedAutopilot autopilot = new EmulatedAutopilot(kind, uav + 1, pads.get(uav));
      autopilot.configuredFor(mission.layers().altitudeM(uav) - padHeightM);
      autopilot.setEnduranceS(
          requireNonNullElse(
              mission.fleet().enduranceS(), 3 * run.ticks() * mission.fleet().tickS() + 3_600));
      EmulatorPort port = new EmulatorPort();
      String settings =
          Text.format(
              "%s\n[autopilot]\nlink = \"%s\"\n\n[beacon]\nlisten = \"%s\"\nsend_to = \"%s\"\n",
              mission.layers().siteAmslM() == null
                  ? "pad_height_m = " + Text.plain(padHeightM) + "\n"
                  : "",
              port.link(),
              beacons.get(uav),
              String.join(", ", beacons));
      stands.add(
          new Stand(
              autopilot,
              port,
              Files.writeString(folder.resolve("uav-" + uav + ".toml"), settings)));
    }
  }

  private static List<String> freeAddresses(int count) throws IOException {
    List<DatagramSocket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < count) {
        sockets.add(new DatagramSocket(0, InetAddress.getLoopbackAddress()));
      }
      return sockets.stream()
          .map(socket -> Addresses.describe((InetSocketAddress) socket.getLocalSocketAddress()))
          .toList();
    } finally {
      sockets.forEach(DatagramSocket::close);
    }
  }

  EmulatedAutopilot autopilot(int uav) {
    return stands.get(uav).autopilot();
  }

  double timeS() {
    return tick * plan.mission().fleet().tickS();
  }

  /** The UAVs whose programs run. */
  Set<Integer> running() {
    return running;
  }

  void start(int uav) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--settings",
                stands.get(uav).settings().toAbsolutePath().toString(),
                "--emulated-pins"));
    options.addAll(lockStep ? List.of("--lock-step") : List.of());
    processes.start(uav, options, Map.of(BeaconSeal.KEY_VARIABLE, beaconKey));
    running.add(uav);
  }

  void kill(int uav) throws IOException {
    processes.kill(uav);
    running.remove(uav);
    stands.get(uav).port().forget();
  }

  /** The aircraft is gone, with its program. */
  void lose(int uav) throws IOException {
    kill(uav);
    lost.add(uav);
  }

  /** One tick of every aircraft. In lock-step it returns when every program has answered. */
  void step() throws IOException {
    if (lockStep) {
      awaitAll(stand -> stand.port().connected(), START_S);
    }
    long timeNs = 1_000 * plan.mission().fleet().tickTimeUs(tick++);
    for (int uav = 0; uav < stands.size(); uav++) {
      Stand stand = stands.get(uav);
      stand.port().receive(stand.autopilot()::hear);
      List<Frame> frames = new ArrayList<>(stand.autopilot().fly(plan.mission().fleet().tickS()));
      frames.add(
          new Frame(
              uav + 1,
              1,
              NamedValueInt.builder().name(EmulatorChannel.PINS).value(pins(uav)).build()));
      frames.add(new Frame(uav + 1, 1, Timesync.builder().ts1(timeNs).build()));
      stand.port().send(frames);
    }
    if (lockStep) {
      awaitAll(stand -> stand.port().echoed(timeNs), ANSWER_S);
    }
    processes.requireAlive();
  }

  private void awaitAll(Predicate<Stand> done, double timeoutS) throws IOException {
    Deadline deadline = Deadline.in(timeoutS);
    for (int uav : running) {
      Stand stand = stands.get(uav);
      while (!done.test(stand)) {
        stand.port().await();
        stand.port().receive(stand.autopilot()::hear);
        processes.requireAlive();
        if (!done.test(stand) && deadline.passed()) {
          throw new RunBrokenException(
              "The program of UAV " + uav + " stopped answering its autopilot: it hangs.");
        }
      }
    }
  }

  private int pins(int uav) {
    int bits = 0;
    for (int other = 0; other < stands.size() && plan.mission().proximity().usesPins(); other++) {
      boolean flying = other != uav && !lost.contains(other) && autopilot(other).heightM() > 1;
      if (flying
          && place(uav).offsetTo(place(other)).lengthM() <= plan.mission().proximity().rangeM()) {
        bits |= other < uav ? 1 : 2;
      }
    }
    return bits;
  }

  private GeoPoint place(int uav) {
    return autopilot(uav).pad().place().plus(autopilot(uav).place());
  }

  @Override
  public void close() throws IOException {
    for (Stand stand : stands) {
      stand.port().close();
    }
  }
}
