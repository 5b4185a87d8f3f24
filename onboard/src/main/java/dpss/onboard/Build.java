package dpss.onboard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Says which build is running. */
public final class Build {
  private Build() {}

  /** The version and, if it was built from a git checkout, the commit: {@code 0.1.0+1a2b3c4}. */
  public static String describe() {
    Properties build = new Properties();
    load("build.properties", build);
    load("git.properties", build);
    String version = build.getProperty("version", "unknown");
    String commit = build.getProperty("git.commit.id.abbrev");
    if (commit == null) {
      return version;
    }
    boolean modified = Boolean.parseBoolean(build.getProperty("git.dirty"));
    return version + "+" + commit + (modified ? ".modified" : "");
  }

  private static void load(String resource, Properties into) {
    try (InputStream in = Build.class.getResourceAsStream(resource)) {
      if (in != null) {
        into.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
