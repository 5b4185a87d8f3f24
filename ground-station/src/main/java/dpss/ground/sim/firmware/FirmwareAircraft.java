package dpss.ground.sim.firmware;

import static java.util.Objects.requireNonNull;

import dpss.ground.sim.run.RunBrokenException;
import dpss.ground.sim.run.TruthFile;
import dpss.onboard.support.text.Text;
import io.dronefleet.mavlink.common.Statustext;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One aircraft on a real simulator: it is booted, given its fence, and tended while it flies. */
final class FirmwareAircraft implements Closeable {
  private static final double NEVER = Double.NaN;

  final int uav;
  final Simulator simulator;
  final SimulatorSetup setup;
  final ControlLink control;
  final MavlinkRelay relay;
  private final FenceUpload fence;
  private final Path output;
  private @Nullable SimulatorProcess process;
  private boolean ready;
  private double beatDueS = Double.NEGATIVE_INFINITY;

  /**
   * The true charge: the autopilot's count in flight, which a swap on the ground does not reset.
   */
  private double batteryPercent = 100;

  private double drainFactor = 1;
  private double drainToPercent = NEVER;

  /** Our clock less the simulator's, when it became ready. */
  private double clockOffsetS;

  private double lostS;

  /** Its simulator's output and the autopilot's messages go to {@code output}. */
  FirmwareAircraft(int uav, Simulator simulator, FirmwareRun planned, Path output)
      throws IOException {
    this.uav = uav;
    this.simulator = simulator;
    this.output = output;
    control = new ControlLink(planned.system(uav));
    relay = MavlinkRelay.open();
    setup = planned.setup(uav, relay.simulatorPort(), control.port());
    fence = new FenceUpload(setup.system(), planned.fence(), control::send);
  }

  void switchOn() throws IOException {
    process = new SimulatorProcess(simulator, setup, output);
  }

  /** To be called about ten times a second. */
  void work(double nowS) throws IOException {
    if (process == null) {
      return;
    }
    if (!process.alive()) {
      throw new RunBrokenException(
          Text.format(
              "The simulator of UAV %d, whose output is in %s, %s",
              uav, output, process.howItEnded()));
    }
    List<Object> messages = new ArrayList<>();
    control.listen(messages::add);
    for (Object message : messages) {
      fence.hear(message, nowS);
      if (message instanceof Statustext text) {
        String line = Text.format("%.1f s after boot: %s\n", control.bootS(), text.text().strip());
        Files.writeString(output, line, StandardOpenOption.APPEND);
      }
    }
    if (control.heard() && nowS >= beatDueS) {
      beatDueS = nowS + 1;
      control.beat();
      if (!ready) {
        control.askForStreams(simulator.truthMessage());
      }
    }
    if (ready) {
      tend(nowS);
    } else {
      getReady(nowS);
    }
  }

  /** PX4 judges a fence by its home, so the fence waits for that. */
  private void getReady(double nowS) {
    if (control.readyToArm()) {
      fence.work(nowS);
      ready = fence.accepted() && control.bootS() >= simulator.settledAfterS();
    }
    if (ready) {
      simulator.ready(control);
      clockOffsetS = nowS - control.bootS();
    }
  }

  private void tend(double nowS) {
    if (control.armed()) {
      batteryPercent = Math.min(batteryPercent, control.batteryPercent());
    }
    if (!Double.isNaN(drainToPercent) && simulator.drain(control, drainToPercent)) {
      batteryPercent = Math.min(batteryPercent, drainToPercent);
      drainToPercent = NEVER;
      simulator.setDrain(control, setup, drainFactor);
    }
    simulator.tend(control, batteryPercent);
    clockOffsetS = Math.min(clockOffsetS, nowS - control.bootS());
    lostS = nowS - control.bootS() - clockOffsetS;
  }

  boolean ready() {
    return ready;
  }

  /** What keeps it from being ready. */
  String trouble() {
    return Text.format("The simulator of UAV %d is not ready: %s. See %s.", uav, cause(), output);
  }

  private String cause() {
    if (!control.heard()) {
      return "it sends no MAVLink";
    }
    if (!control.readyToArm()) {
      return "its pre-arm checks fail";
    }
    return fence.accepted() ? "it is too slow" : fence.trouble();
  }

  /** How far the simulator has fallen behind the clock since it became ready. */
  double lostS() {
    return lostS;
  }

  /** It must have been ready. */
  TruthFile.Row truth(long timeS, FirmwareRun planned) {
    ControlLink.Truth truth = requireNonNull(control.truth());
    double aboveGroundM = truth.amslM() - planned.groundAmslM(truth.place());
    return new TruthFile.Row(
        timeS,
        uav,
        truth.place(),
        truth.amslM(),
        airborne(),
        batteryPercent,
        aboveGroundM,
        truth.yawDeg());
  }

  void drainTo(double percent) {
    if (percent < batteryPercent) {
      drainToPercent = percent;
    }
  }

  void weaken(double factor) {
    drainFactor *= factor;
    simulator.setDrain(control, setup, drainFactor);
  }

  /** With the autopilot left running, so that it is the flight program's task to tell it. */
  void swapBattery() {
    batteryPercent = 100;
    drainFactor = 1;
    simulator.setDrain(control, setup, drainFactor);
  }

  boolean lost() {
    return process == null;
  }

  boolean airborne() {
    return !lost() && control.airborne();
  }

  boolean armed() {
    return !lost() && control.armed();
  }

  void switchOff() throws IOException {
    if (process != null) {
      process.close();
      process = null;
    }
  }

  @Override
  public void close() throws IOException {
    try (control;
        relay) {
      switchOff();
    }
  }
}
