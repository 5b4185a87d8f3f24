package dpss.ground.sim.firmware;

import dpss.onboard.error.BadInputException;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.support.text.Text;
import io.dronefleet.mavlink.common.HilStateQuaternion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** PX4's simulator, with the quadrotor that is built into it (SIH). */
final class Px4Simulator extends Simulator {
  private static final String QUADROTOR = "10040";
  private static final int POSITION_MODE = 3;
  private static final long RETURN = 0x0504_0000;
  private static final long LAND = 0x0604_0000;
  private static final int SATELLITES = 10;

  /**
   * A pack that runs down to empty, between a LiPo's voltages, on an airframe with the drag of a
   * real one. With the usual drag it could not fly at 10 m/s. Its estimator is told how noisy the
   * simulated sensors are, or its pre-arm checks would come and go.
   */
  private static final String AIRFRAME =
      """
      param set SDLOG_MODE -1
      param set EKF2_GYR_NOISE 0.1
      param set EKF2_ACC_NOISE 1
      param set SIH_KDV 0.2
      param set SIM_BAT_MIN_PCT 0
      param set BAT1_V_CHARGED 4.2
      param set BAT1_V_EMPTY 3.6
      param set BAT1_V_LOAD_DROP 0
      """;

  private final Path scripts;

  private Px4Simulator(Path program, Path scripts) {
    super(program);
    this.scripts = scripts;
  }

  static Px4Simulator of(Path program) {
    Path scripts = program.resolveSibling("../etc").normalize();
    if (!Files.isDirectory(scripts.resolve("init.d-posix"))) {
      throw new BadInputException(
          "PX4 needs its start-up scripts in "
              + scripts
              + ". Give --firmware the program where it was built: build/px4_sitl_default/bin/px4.");
    }
    return new Px4Simulator(program, scripts);
  }

  @Override
  public Autopilot.Kind kind() {
    return Autopilot.Kind.PX4;
  }

  /**
   * Its start-up script looks two files up on the PATH, where ours come first. The instance number
   * names a lock file, so it is one that no other run on this machine has.
   */
  @Override
  ProcessBuilder prepare(SimulatorSetup setup, Path folder) throws IOException {
    Files.writeString(folder.resolve("px4-rc.params"), parameters(setup));
    List<Integer> own = Loopback.freePorts(2);
    Files.writeString(
        folder.resolve("px4-rc.mavlink"),
        link(own.get(0), setup.companionPort()) + link(own.get(1), setup.controlPort()));
    String instance = Integer.toString(setup.controlPort());
    ProcessBuilder builder =
        new ProcessBuilder(program.toString(), "-d", "-i", instance, "-w", ".", scripts.toString());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("PX4_"));
    environment.put("PX4_SYS_AUTOSTART", QUADROTOR);
    environment.merge("PATH", ".", (usual, first) -> first + File.pathSeparator + usual);
    return builder;
  }

  /** PX4 never removes the socket on which it takes shell commands. */
  @Override
  List<Path> leftovers(SimulatorSetup setup) {
    return List.of(Path.of("/tmp", "px4-sock-" + setup.controlPort()));
  }

  private String parameters(SimulatorSetup setup) {
    StringBuilder script = new StringBuilder(AIRFRAME);
    script.append(set("SIH_LOC_LAT0", inE7(setup.pad().latitude())));
    script.append(set("SIH_LOC_LON0", inE7(setup.pad().longitude())));
    script.append(set("SIH_LOC_H0", setup.padAmslM()));
    script.append(set("SIM_BAT_DRAIN", setup.enduranceS()));
    setup.settings().values(kind(), null).forEach((name, value) -> script.append(set(name, value)));
    return script.toString();
  }

  private static String set(String name, double value) {
    return "param set " + name + " " + Text.plain(value) + "\n";
  }

  /** Told its partner, it answers nobody else, and it does not broadcast. */
  private static String link(int ownPort, int partnerPort) {
    return Text.format(
        "mavlink start -u %d -o %d -t 127.0.0.1 -r 400000 -m custom\n", ownPort, partnerPort);
  }

  private static int inE7(double degrees) {
    return (int) Math.round(degrees * 1e7);
  }

  @Override
  Class<?> truthMessage() {
    return HilStateQuaternion.class;
  }

  @Override
  double settledAfterS() {
    return 10;
  }

  @Override
  void ready(ControlLink control) {}

  /** Without sticks it has no mode for a pilot to take it over in. */
  @Override
  void tend(ControlLink control, double batteryPercent) {
    control.centreSticks();
  }

  @Override
  void setGpsWorks(ControlLink control, boolean works) {
    control.setWhole("SIM_GPS_USED", works ? SATELLITES : 0);
  }

  /** Its GPS has no such knob, so the whole world is moved, and with it the truth that it tells. */
  @Override
  void setGlitch(ControlLink control, SimulatorSetup setup, double northDeg) {
    control.setWhole("SIH_LOC_LAT0", inE7(setup.pad().latitude() + northDeg));
    control.truthIsOffBy(northDeg);
  }

  /** Nothing sets its charge, but it can be run down to a floor within a second. */
  @Override
  boolean drain(ControlLink control, double toPercent) {
    boolean there = control.batteryPercent() <= Math.ceil(toPercent) + 1;
    control.set("SIM_BAT_MIN_PCT", toPercent);
    control.set("SIM_BAT_DRAIN", 1);
    return there;
  }

  @Override
  void setDrain(ControlLink control, SimulatorSetup setup, double factor) {
    control.set("SIM_BAT_DRAIN", setup.enduranceS() / factor);
    control.set("SIM_BAT_MIN_PCT", 0);
  }

  @Override
  void takeOver(ControlLink control) {
    control.setMode(POSITION_MODE, 0);
  }

  @Override
  boolean isComingDown(long customMode) {
    return customMode == RETURN || customMode == LAND;
  }
}
