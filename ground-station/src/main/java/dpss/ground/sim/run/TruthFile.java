package dpss.ground.sim.run;

import dpss.ground.sim.world.World;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes {@code truth.csv}: where each UAV really was, once a second. No verdict depends on it. */
public final class TruthFile implements Run.Watcher, AutoCloseable {
  private final PrintWriter out;
  private final int tickHz;

  public TruthFile(Path folder, Mission mission) {
    try {
      out = new PrintWriter(Files.newBufferedWriter(folder.resolve("truth.csv")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tickHz = mission.fleet().tickHz();
    out.print("time_s,uav,position_m,velocity_mps,altitude_m\n");
  }

  @Override
  public void before(long tick, World world) {
    if (tick % tickHz != 0) {
      return;
    }
    for (World.Truth uav : world.truth()) {
      out.print(
          Text.format(
              "%d,%d,%.3f,%.3f,%.3f\n",
              tick / tickHz, uav.uav(), uav.positionM(), uav.velocityMps(), uav.altitudeM()));
    }
  }

  @Override
  public void close() {
    out.close();
  }
}
