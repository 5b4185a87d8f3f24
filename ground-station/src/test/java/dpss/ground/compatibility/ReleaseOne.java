package dpss.ground.compatibility;

import dpss.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What release 1 saved. These files stand for what users have, so they are never made again. */
public final class ReleaseOne {
  private ReleaseOne() {}

  static Path file(String name) {
    return Needs.root().resolve("ground-station/src/test/resources/release-1").resolve(name);
  }

  /** Unpacks the logs of one run into {@code folder}. */
  public static List<Path> unpack(String run, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(file(run))) {
      for (Path packed : files.filter(file -> file.toString().endsWith(".gz")).toList()) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
          Files.copy(in, folder.resolve(packed.getFileName().toString().replace(".gz", "")));
        }
      }
    }
    try (Stream<Path> logs = Files.list(folder)) {
      return logs.sorted().toList();
    }
  }
}
