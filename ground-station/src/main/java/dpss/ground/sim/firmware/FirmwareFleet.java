package dpss.ground.sim.firmware;

import static java.util.stream.Collectors.joining;

import dpss.ground.sim.hil.OnboardProcesses;
import dpss.ground.sim.run.RunBrokenException;
import dpss.onboard.io.beacon.BeaconSeal;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The aircraft of a run: a simulator on each pad, and the flight program beside it. */
final class FirmwareFleet implements Closeable {
  private final Path folder;
  private final OnboardProcesses programs;
  private final List<FirmwareAircraft> all = new ArrayList<>();
  private final List<Integer> beaconPorts = new ArrayList<>();
  private final String beaconKey = Identity.newId() + Identity.newId();
  private final Set<Integer> running = new TreeSet<>();

  FirmwareFleet(Mission mission, Broker broker, Path folder) throws IOException {
    this.folder = folder;
    programs = new OnboardProcesses(mission, folder, broker, Identity.newId());
  }

  void switchOn(FirmwareRun planned, Simulator simulator) throws IOException {
    for (int uav = 0; uav < planned.aircraft(); uav++) {
      FirmwareAircraft aircraft =
          new FirmwareAircraft(uav, simulator, planned, folder.resolve("firmware-" + uav + ".txt"));
      all.add(aircraft);
      aircraft.switchOn();
    }
  }

  List<FirmwareAircraft> all() {
    return all;
  }

  FirmwareAircraft aircraft(int uav) {
    return all.get(uav);
  }

  /** The UAVs whose programs run. */
  Set<Integer> running() {
    return running;
  }

  void startPrograms() throws IOException {
    beaconPorts.addAll(Loopback.freePorts(all.size()));
    for (FirmwareAircraft aircraft : all) {
      Files.writeString(settings(aircraft.uav), settingsOf(aircraft));
      startProgram(aircraft.uav);
    }
  }

  private Path settings(int uav) {
    return folder.resolve("uav-" + uav + ".toml").toAbsolutePath();
  }

  private String settingsOf(FirmwareAircraft aircraft) {
    return Text.format(
        """
        [autopilot]
        link = "%s"

        [beacon]
        listen = "127.0.0.1:%d"
        send_to = "%s"
        """,
        aircraft.relay.programLink(),
        beaconPorts.get(aircraft.uav),
        beaconPorts.stream().map(port -> "127.0.0.1:" + port).collect(joining(", ")));
  }

  void startProgram(int uav) {
    if (!aircraft(uav).lost() && running.add(uav)) {
      programs.start(
          uav,
          List.of("--settings", settings(uav).toString()),
          Map.of(BeaconSeal.KEY_VARIABLE, beaconKey));
    }
  }

  void killProgram(int uav) {
    programs.kill(uav);
    running.remove(uav);
  }

  /** Java can end a process, but not stop one for a while. */
  void setStalled(int uav, boolean stalled) throws IOException {
    if (running.contains(uav)) {
      String signal = "kill -s " + (stalled ? "STOP " : "CONT ") + programs.pid(uav);
      new ProcessBuilder("sh", "-c", signal).start().onExit().join();
    }
  }

  /** Throws {@link RunBrokenException} if a simulator or a program has died by itself. */
  void work(double nowS) throws IOException {
    for (FirmwareAircraft aircraft : all) {
      aircraft.work(nowS);
    }
    programs.requireAlive();
  }

  /** The programs go first, so that their logs do not end with a lost autopilot. */
  @Override
  public void close() throws IOException {
    try {
      programs.close();
    } finally {
      for (FirmwareAircraft aircraft : all) {
        aircraft.close();
      }
    }
  }
}
