package dpss.hil;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.support.text.Text;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Types the commands of docs/walk-through.md into one shell, and compares what they print with what
 * the page shows. The page may wrap long lines, and a line of "..." stands for any lines.
 */
class WalkThroughIT {
  /** A command behind its prompt, with any continuation lines, and then its output. */
  private static final Pattern STEP =
      Pattern.compile("(?m)^\\$ ((?:.*\\\\\\n)*.*)\\n((?:(?!\\$ |```).*\\n)*)");

  private static final Pattern ENDED = Pattern.compile("(?ms)(.*?)^exit code (\\d+)\\n");

  /** How many of these there are depends on the speed of the machine. */
  private static final String PROGRESS_LINE = "(?m)^  .*, about .* left\\n";

  private static final int PAGE_WIDTH = 110;

  @TempDir Path folder;

  @Test
  void eachCommandPrintsWhatThePageShows() throws Exception {
    String page = Files.readString(Needs.root().resolve("docs/walk-through.md"));
    List<MatchResult> steps = STEP.matcher(page).results().toList();
    List<MatchResult> answers = type(steps);
    assertThat(answers).isNotEmpty().hasSameSizeAs(steps);

    StringBuilder today = new StringBuilder(page);
    for (int step = steps.size() - 1; step >= 0; step--) {
      String shown = steps.get(step).group(2);
      String printed = answers.get(step).group(1).replaceAll(PROGRESS_LINE, "");
      assertThat(answers.get(step).group(2))
          .as("the exit code of %s, which printed%n%s", steps.get(step).group(1), printed)
          .isEqualTo(shown.startsWith("error:") ? "2" : "0");
      if (!shows(shown, printed)) {
        today.replace(steps.get(step).start(2), steps.get(step).end(2), wrapped(printed));
      }
    }
    Path target = Files.createDirectories(Needs.root().resolve("hil-tests/target"));
    Path proposal = Files.writeString(target.resolve("walk-through.md"), today);
    assertThat(proposal)
        .as("today's output; if it is right, copy this file to docs/ and read its text again")
        .hasContent(page);
    assertThat(Stream.of("plan.html", "shift/report.html", "shift.kml"))
        .allSatisfy(file -> assertThat(folder.resolve("my-fire").resolve(file)).isNotEmptyFile());
  }

  /** Returns the output and the exit code of each step. */
  private List<MatchResult> type(List<MatchResult> steps) throws Exception {
    layOutAsTheArchive();
    String script =
        steps.stream()
            .map(step -> step.group(1) + "\necho \"exit code $?\"\n")
            .collect(joining("", "exec 2>&1\n", ""));
    return ENDED.matcher(Program.output(folder, "sh", "-c", script)).results().toList();
  }

  private void layOutAsTheArchive() throws Exception {
    Program.output(folder, "cp", "-R", Needs.root().resolve("examples"), ".");
    writeLauncher(Files.createDirectory(folder.resolve("bin")).resolve("dpss"));
  }

  private static void writeLauncher(Path file) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Files.writeString(
        file,
        Text.format(
            "#!/bin/sh\nexec %s -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dsun.misc.unsafe.memory.access=allow -jar %s \"$@\"\n",
            Text.shellWord(java.toString()), Text.shellWord(System.getProperty("dpss.jar"))));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private static boolean shows(String shown, String printed) {
    String pattern =
        Arrays.stream(shown.split("(?m)^\\.\\.\\.\\n", -1))
            .map(part -> Pattern.quote(onOneLine(part)))
            .collect(joining(".*"));
    return onOneLine(printed).matches(pattern);
  }

  private static String onOneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String wrapped(String text) {
    return text.lines().map(WalkThroughIT::wrappedLine).collect(joining());
  }

  private static String wrappedLine(String line) {
    int space = line.lastIndexOf(' ', PAGE_WIDTH);
    return line.length() <= PAGE_WIDTH || space < PAGE_WIDTH / 2
        ? line + "\n"
        : line.substring(0, space) + "\n" + wrappedLine("      " + line.substring(space + 1));
  }
}
