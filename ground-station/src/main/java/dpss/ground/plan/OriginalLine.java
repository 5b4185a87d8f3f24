package dpss.ground.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.Hints;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The line that a mission's perimeter was reshaped from, for the plan page. It is kept as GeoJSON
 * beside the mission: no aircraft needs it, and every log holds a copy of the mission.
 */
public final class OriginalLine {
  private static final String MARK =
      "{\"type\":\"Feature\",\"properties\":{\"name\":\"original line of a dpss mission\",";

  private OriginalLine() {}

  /**
   * Where it was written; empty if a file that is not ours has its name, or the mission is no file.
   */
  public static Optional<Path> keep(Path missionFile, Candidate drawn, Perimeter flown)
      throws IOException {
    Path file = beside(missionFile);
    if (!Files.isRegularFile(missionFile) || (Files.exists(file) && !beginsWith(file, MARK))) {
      return Optional.empty();
    }
    String positions =
        outline(drawn).stream()
            .map(Plane::rounded)
            .map(
                point ->
                    "[" + Text.plain(point.longitude()) + "," + Text.plain(point.latitude()) + "]")
            .collect(joining(",\n"));
    return Optional.of(Files.writeString(file, heading(flown) + positions + "\n]}}\n"));
  }

  /** Empty if there is none, or if the mission's perimeter has changed since. */
  public static List<GeoPoint> of(Path missionFile, Perimeter flown) throws IOException {
    Path file = beside(missionFile);
    return beginsWith(file, heading(flown))
        ? outline(PerimeterFile.read(file, Hints.NONE).candidates().get(0))
        : List.of();
  }

  /** A ring comes back to its first point. */
  private static List<GeoPoint> outline(Candidate line) {
    return Stream.concat(
            line.points().stream(), line.points().stream().limit(line.closed() ? 1 : 0))
        .toList();
  }

  private static Path beside(Path missionFile) {
    String stem = String.valueOf(missionFile.getFileName()).replaceFirst("(?i)\\.toml$", "");
    return missionFile.resolveSibling(stem + ".original.geojson");
  }

  private static String heading(Perimeter flown) {
    return Text.format(
        "%s\"reshaped_to\":\"%d vertices and %.2f m from %s\"},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[",
        MARK, flown.distinctVertices(), flown.lengthM(), flown.points().get(0).describe());
  }

  private static boolean beginsWith(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] wanted = text.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(wanted.length), wanted);
    }
  }
}
