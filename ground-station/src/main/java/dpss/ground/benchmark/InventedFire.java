package dpss.ground.benchmark;

import dpss.ground.sim.run.Run;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A closed perimeter in a file, from which {@code dpss init} writes missions as it does for a user.
 *
 * @param launch a site just south of it
 */
record InventedFire(Path file, GeoPoint launch) {
  private static final GeoPoint CENTRE = new GeoPoint(47.5, 8.5);
  private static final int FIT_UNDER_120_M = 9;
  private static final double LAUNCH_GAP_M = 80;

  /** A tile of one arc-second has this many rows and columns. */
  private static final int TILE_NODES = 3_601;

  /** A circle of that length. */
  static InventedFire round(Path folder, double lengthM, int points) throws IOException {
    return of(folder, points, angleRad -> lengthM / (2 * Math.PI));
  }

  /** One about 90 km round, with bays of every size, as a large real fire has. */
  static InventedFire jagged(Path folder, int points) throws IOException {
    return of(
        folder,
        points,
        angleRad -> {
          double radiusM = 5_000;
          for (int bays = 3; bays < 2_000; bays = 2 * bays + 1) {
            radiusM += 6_000.0 / bays * Math.sin(bays * (angleRad + 1));
          }
          return radiusM;
        });
  }

  private static InventedFire of(Path folder, int points, DoubleUnaryOperator radiusM)
      throws IOException {
    StringBuilder table = new StringBuilder("latitude,longitude\n");
    for (int point = 0; point <= points; point++) {
      double angleRad = 2 * Math.PI * (point % points) / points;
      Offset direction = new Offset(Math.sin(angleRad), -Math.cos(angleRad));
      GeoPoint place = CENTRE.plus(direction.times(radiusM.applyAsDouble(angleRad)));
      table.append(Text.format("%.9f,%.9f\n", place.latitude(), place.longitude()));
    }
    Path file = Files.writeString(Files.createTempFile(folder, "fire", ".csv"), table);
    return new InventedFire(
        file, CENTRE.plus(new Offset(0, -radiusM.applyAsDouble(0) - LAUNCH_GAP_M)));
  }

  /** Writes an elevation file with hills under it, 40 m high and 900 m apart. */
  Path hills() throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * TILE_NODES * TILE_NODES);
    for (int row = 0; row < TILE_NODES; row++) {
      for (int column = 0; column < TILE_NODES; column++) {
        tile.putShort((short) (500 + 20 * Math.sin(row / 5.0) * Math.sin(column / 7.0)));
      }
    }
    return Files.write(file.resolveSibling("N47E008.hgt"), tile.array());
  }

  /** A whole flight by direct routes, with the ceiling raised for a large fleet. */
  Path mission(int uavs, double durationS, Object... options) throws IOException {
    Path mission = Files.createTempFile(file.toAbsolutePath().getParent(), "mission", ".toml");
    Stream<Object> usual =
        Stream.of(
            "init",
            file,
            "--uavs",
            uavs,
            "--launch",
            launch.latitude() + "," + launch.longitude(),
            "--route",
            "direct",
            "--out",
            mission);
    Children.dpss(Stream.concat(usual, Stream.of(options)).toArray());
    String edited =
        Files.readString(mission)
            .replace("ceiling_m = 120", "ceiling_m = " + (uavs > FIT_UNDER_120_M ? 400 : 120))
            .replace("[simulation]", Text.format("[simulation]\nduration_s = %.0f\n", durationS));
    return Files.writeString(mission, edited);
  }

  /** The first run of that mission. */
  Run run(int uavs, double durationS, Object... options) throws IOException {
    return Run.of(Run.planOf(MissionFile.read(mission(uavs, durationS, options))), 1);
  }
}
