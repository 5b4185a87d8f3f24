package dpss.ground.sim.firmware;

import dpss.ground.plan.ParameterFiles;
import dpss.ground.sim.vehicle.Battery;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.support.text.Text;
import io.dronefleet.mavlink.common.SimState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** ArduPilot's simulator, with its built-in quadrotor. */
final class ArduCopterSimulator extends Simulator {
  /** What that quadrotor draws in a hover. */
  private static final double HOVER_AMPS = 28;

  private static final double AMPS_PER_VOLT = 17;
  private static final int CELLS = 3;
  private static final int RTL = 6;
  private static final int LAND = 9;
  private static final int BRAKE = 17;
  private static final int BATTERY_RESET = 42_651;

  /** It boots this much faster than the clock. */
  private static final int BOOT_SPEEDUP = 5;

  /**
   * A calibrated aircraft with a battery monitor. With no CAN driver it has no CAN bus, and it is
   * that bus which it would put on the network by multicast.
   */
  private static final String AIRFRAME =
      """
      FRAME_CLASS,1
      FRAME_TYPE,0
      MOT_THST_HOVER,0.39
      MOT_BAT_VOLT_MIN,9.6
      MOT_BAT_VOLT_MAX,12.8
      INS_ACCOFFS_X,0.001
      INS_ACCSCAL_X,1.001
      INS_ACC2OFFS_X,0.001
      INS_ACC2SCAL_X,1.001
      BATT_MONITOR,4
      BATT_LOW_VOLT,0
      LOG_BACKEND_TYPE,0
      TERRAIN_ENABLE,0
      CAN_P1_DRIVER,0
      CAN_P2_DRIVER,0
      SIM_CAN_TYPE1,0
      SIM_CAN_TYPE2,0
      """;

  ArduCopterSimulator(Path program) {
    super(program);
  }

  @Override
  public Autopilot.Kind kind() {
    return Autopilot.Kind.ARDUPILOT;
  }

  @Override
  ProcessBuilder prepare(SimulatorSetup setup, Path folder) throws IOException {
    double capacityMah = Math.rint(1_000 * HOVER_AMPS * setup.enduranceS() / 3_600);
    Files.writeString(folder.resolve("airframe.param"), AIRFRAME);
    Files.writeString(
        folder.resolve("mission.param"),
        ParameterFiles.forMissionPlanner(setup.settings().advised(kind(), capacityMah)));
    String home =
        Text.format(
            "%.8f,%.8f,%.2f,0", setup.pad().latitude(), setup.pad().longitude(), setup.padAmslM());
    List<String> command = new ArrayList<>(List.of(program.toString(), "--wipe"));
    command.addAll(List.of("--model", "+", "--home", home, "--speedup", "" + BOOT_SPEEDUP));
    command.addAll(List.of("--defaults", "airframe.param,mission.param", "--rc-in-port", "0"));
    command.addAll(List.of("--serial0", "udpclient:127.0.0.1:" + setup.controlPort()));
    command.addAll(List.of("--serial2", "udpclient:127.0.0.1:" + setup.companionPort()));
    // Each of these would be a server, open to the network.
    for (int serial : List.of(1, 5, 6, 7, 8)) {
      command.addAll(List.of("--serial" + serial, "none"));
    }
    return new ProcessBuilder(command);
  }

  @Override
  Class<?> truthMessage() {
    return SimState.class;
  }

  /** Its pre-arm checks pass after 23 s, but it does not fly by GPS for another 19. */
  @Override
  double settledAfterS() {
    return 50;
  }

  @Override
  void ready(ControlLink control) {
    control.set("SIM_SPEEDUP", 1);
  }

  /** It counts the charge by itself, but its pack's voltage would stay that of a full one. */
  @Override
  void tend(ControlLink control, double batteryPercent) {
    control.set("SIM_BATT_VOLTAGE", CELLS * Battery.restingCellVolts(batteryPercent));
  }

  /** Copter 4.7 has the second of each pair of names. */
  @Override
  void setGpsWorks(ControlLink control, boolean works) {
    control.set("SIM_GPS_DISABLE", works ? 0 : 1);
    control.set("SIM_GPS1_ENABLE", works ? 1 : 0);
  }

  @Override
  void setGlitch(ControlLink control, SimulatorSetup setup, double northDeg) {
    control.set("SIM_GPS_GLITCH_X", northDeg);
    control.set("SIM_GPS1_GLTCH_X", northDeg);
  }

  @Override
  boolean drain(ControlLink control, double toPercent) {
    control.command(BATTERY_RESET, 1, (float) toPercent, 0);
    return true;
  }

  @Override
  void setDrain(ControlLink control, SimulatorSetup setup, double factor) {
    control.set("BATT_AMP_PERVLT", factor * AMPS_PER_VOLT);
  }

  /** In LOITER it would sink, as the simulated transmitter's throttle is at the bottom. */
  @Override
  void takeOver(ControlLink control) {
    control.setMode(BRAKE, 0);
  }

  @Override
  boolean isComingDown(long customMode) {
    return customMode == RTL || customMode == LAND;
  }
}
