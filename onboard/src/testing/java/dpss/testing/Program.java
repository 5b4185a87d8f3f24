package dpss.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process of a test, whose output is kept in files. Closing it ends it and its children. */
public final class Program implements AutoCloseable {
  private static final long LIMIT_S = 240;

  private final Process process;
  private final Path out;
  private final Path err;

  private Program(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Runs in {@code folder}; each word is taken as it prints. */
  public static Program start(Path folder, Object... command) throws IOException {
    return start(folder, Map.of(), List.of(command));
  }

  public static Program start(Path folder, Map<String, String> environment, List<?> command)
      throws IOException {
    return new Program(folder, environment, command.stream().map(String::valueOf).toList());
  }

  /** Runs it to its end, which must be a good one, and returns its standard output. */
  public static String output(Path folder, Object... command) throws Exception {
    try (Program program = start(folder, command)) {
      return program.succeed();
    }
  }

  public int exitCode() throws Exception {
    assertThat(process.waitFor(LIMIT_S, SECONDS)).as("it ends; so far it said %s", err()).isTrue();
    return process.exitValue();
  }

  /** Its standard output, once it has ended with exit code 0. */
  public String succeed() throws Exception {
    assertThat(exitCode()).as("exit code; it said %s%s", out(), err()).isZero();
    return out();
  }

  /** The first group of {@code pattern}, once that is in what it has printed. */
  public String await(String pattern) throws Exception {
    Pattern wanted = Pattern.compile(pattern);
    Await.until(
        "it prints " + pattern, () -> wanted.matcher(out() + err()).find() || !process.isAlive());
    Matcher found = wanted.matcher(out() + err());
    assertThat(found.find()).as("%s in %s%s", pattern, out(), err()).isTrue();
    return found.group(found.groupCount() > 0 ? 1 : 0);
  }

  public String out() throws IOException {
    return new String(Files.readAllBytes(out), UTF_8);
  }

  public String err() throws IOException {
    return new String(Files.readAllBytes(err), UTF_8);
  }

  public Process process() {
    return process;
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
