package dpss.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What some tests need besides a JDK. Without it they skip with a reason, and fail in CI. */
public final class Needs {
  private Needs() {}

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("dpss.root"));
  }

  /** A program on the PATH, which Debian's {@code debianPackage} installs. */
  public static Path program(String name, String debianPackage) {
    String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    for (String folder : folders.split(File.pathSeparator)) {
      Path program = Path.of(folder, name);
      if (Files.isRegularFile(program) && Files.isExecutable(program)) {
        return program;
      }
    }
    return missing(name + " is not installed; 'apt-get install " + debianPackage + "' adds it");
  }

  /** Node.js, once these npm packages can be imported by a script inside the checkout. */
  public static Path node(String... packages) {
    Path node = program("node", "nodejs");
    for (String name : packages) {
      if (!installed(name)) {
        missing("the npm package " + name + " is not installed; 'npm install' adds it");
      }
    }
    return node;
  }

  /** A file of the public data beside the checkout. That folder is optional, in CI too. */
  public static Path shared(String file) {
    String beside = root().resolveSibling("shared").toString();
    Path path = Path.of(System.getProperty("dpss.shared", beside), file);
    Assumptions.assumeTrue(Files.exists(path), "the public test data has no " + path);
    return path;
  }

  private static boolean installed(String npmPackage) {
    for (Path folder = root(); folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("node_modules").resolve(npmPackage))) {
        return true;
      }
    }
    return false;
  }

  private static <T> T missing(String reason) {
    boolean inCi = "true".equals(System.getenv("CI"));
    return inCi ? Assertions.fail(reason) : Assumptions.abort(reason);
  }
}
