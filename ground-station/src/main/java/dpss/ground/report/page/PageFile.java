package dpss.ground.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;

/** A template, style sheet or script, by its path in the resource folder of the pages. */
record PageFile(String path) {
  private static final String FOLDER = "/dpss/ground/pages/";

  /** The file that this one refers to, as in {@code ../common/dom.js}. */
  PageFile resolve(String relativePath) {
    return new PageFile(URI.create(path).resolve(relativePath).getPath());
  }

  String text() {
    try (InputStream in = requireNonNull(getClass().getResourceAsStream(FOLDER + path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
