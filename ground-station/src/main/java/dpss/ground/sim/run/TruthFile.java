package dpss.ground.sim.run;

import dpss.ground.sim.vehicle.Airframe;
import dpss.ground.sim.vehicle.Multirotor;
import dpss.ground.sim.world.FlyingUav;
import dpss.ground.sim.world.World;
import dpss.onboard.geo.GeoPoint;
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

  /** One aircraft at one second of a flight from pad to pad. */
  public record Row(
      long timeS,
      int uav,
      GeoPoint place,
      double amslM,
      boolean airborne,
      double batteryPercent,
      double aboveGroundM,
      double yawDeg) {}

  public TruthFile(Path folder, Run run) {
    try {
      out = new PrintWriter(Files.newBufferedWriter(folder.resolve("truth.csv")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tickHz = run.plan().mission().fleet().tickHz();
    out.print(
        run.autopilot() == null
            ? "time_s,uav,position_m,velocity_mps,altitude_m\n"
            : "time_s,uav,latitude,longitude,amsl_m,airborne,battery_percent,above_ground_m,yaw_deg\n");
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
    for (FlyingUav uav : world.aircraft()) {
      Multirotor vehicle = uav.vehicle();
      Airframe airframe = vehicle.airframe();
      write(
          new Row(
              tick / tickHz,
              uav.number(),
              vehicle.site().placeOf(airframe.place()),
              vehicle.site().amslM() + airframe.heightM(),
              uav.airborne(),
              vehicle.battery().percent(),
              airframe.aboveGroundM(),
              airframe.yawDeg()));
    }
  }

  public void write(Row row) {
    out.print(
        Text.format(
            "%d,%d,%.8f,%.8f,%.3f,%d,%.2f,%.3f,%.1f\n",
            row.timeS(),
            row.uav(),
            row.place().latitude(),
            row.place().longitude(),
            row.amslM(),
            row.airborne() ? 1 : 0,
            row.batteryPercent(),
            row.aboveGroundM(),
            row.yawDeg()));
  }

  @Override
  public void close() {
    out.close();
  }
}
