package dpss.ground.sim.firmware;

import dpss.onboard.error.BadInputException;
import dpss.onboard.port.autopilot.Autopilot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One maker's simulator: how to start it, and which of its knobs make each fault. */
public abstract sealed class Simulator permits ArduCopterSimulator, Px4Simulator {
  /** Where the two projects' builds leave the program, from the folders that a user may name. */
  private static final List<String> USUAL_PLACES =
      List.of(
          "build/sitl/bin/arducopter",
          "build/px4_sitl_default/bin/px4",
          "bin/arducopter",
          "bin/px4",
          "arducopter",
          "px4");

  final Path program;

  Simulator(Path program) {
    this.program = program;
  }

  /** {@code path} is the simulator's program, or the source tree in which it was built. */
  public static Simulator at(Path path) {
    Path program =
        Stream.concat(Stream.of(path), USUAL_PLACES.stream().map(path::resolve))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    notASimulator(path, Files.exists(path) ? "holds no simulator" : "is not there"))
            .toAbsolutePath();
    String name = String.valueOf(program.getFileName()).toLowerCase(Locale.ROOT);
    if (!name.contains("copter") && !name.contains("px4")) {
      throw notASimulator(path, "is named neither arducopter nor px4");
    }
    if (!Files.isExecutable(program)) {
      throw new BadInputException(program + " cannot be run. Make it executable: chmod +x.");
    }
    return name.contains("copter") ? new ArduCopterSimulator(program) : Px4Simulator.of(program);
  }

  private static BadInputException notASimulator(Path path, String reason) {
    return new BadInputException(
        path
            + " "
            + reason
            + ". Give --firmware ArduPilot's build/sitl/bin/arducopter or PX4's"
            + " build/px4_sitl_default/bin/px4.");
  }

  public abstract Autopilot.Kind kind();

  /** Writes what it reads at boot into {@code folder}, and says how to start it there. */
  abstract ProcessBuilder prepare(SimulatorSetup setup, Path folder) throws IOException;

  /** The files that it leaves outside its folder. */
  List<Path> leftovers(SimulatorSetup setup) {
    return List.of();
  }

  /** The type of the message in which it tells where the vehicle really is. */
  abstract Class<?> truthMessage();

  /** Its own time after which its estimator has settled, whatever its pre-arm checks say. */
  abstract double settledAfterS();

  /** Called once it has settled: from here on it keeps to the clock. */
  abstract void ready(ControlLink control);

  /** Called ten times a second, with the battery's true charge. */
  abstract void tend(ControlLink control, double batteryPercent);

  abstract void setGpsWorks(ControlLink control, boolean works);

  /** Moves what its GPS reports this far to the north; 0 ends the glitch. */
  abstract void setGlitch(ControlLink control, SimulatorSetup setup, double northDeg);

  /** The charge falls to that. Returns whether it has got there; until then, call it again. */
  abstract boolean drain(ControlLink control, double toPercent);

  /** From now on its battery drains {@code factor} times as fast as a sound one. */
  abstract void setDrain(ControlLink control, SimulatorSetup setup, double factor);

  /** A pilot switches to a mode in which it hovers. */
  abstract void takeOver(ControlLink control);

  /** Whether in this mode it returns or lands by itself. */
  abstract boolean isComingDown(long customMode);
}
