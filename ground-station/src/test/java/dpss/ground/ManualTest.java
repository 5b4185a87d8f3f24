package dpss.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.cli.Main;
import dpss.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual's links lead somewhere, and the commands that it shows exist. */
class ManualTest {
  private static final Path README = Needs.root().resolve("README.md");
  private static final Path DOCS = Needs.root().resolve("docs");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(DOCS)) {
      return Stream.concat(Stream.of(README), files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
    for (String link : matches(page, "]\\((?!https?:)([^)]+)\\)")) {
      String[] fileAndAnchor = link.split("#");
      Path target = link.startsWith("#") ? page : page.resolveSibling(fileAndAnchor[0]);
      assertThat(target).as(link).exists();
      if (fileAndAnchor.length > 1) {
        assertThat(anchors(target)).as(link).contains(fileAndAnchor[1]);
      }
    }
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    List<Path> linked = new ArrayList<>(List.of(README));
    matches(README, "]\\((docs/[^)#]+)").forEach(link -> linked.add(README.resolveSibling(link)));
    assertThat(linked).containsAll(pages());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandThatIsShownHasTheOptionsThatAreShown(Path page) throws IOException {
    CommandLine dpss = new CommandLine(new Main());
    for (String line : matches(page, "(?m)(?:^|`)(?:\\$ |\\./)?dpss ([a-z]+ [^`#\\n]*)")) {
      List<String> words = List.of(line.split("\\s+"));
      List<String> options = words.stream().filter(word -> word.startsWith("--")).toList();
      if (!options.isEmpty()) {
        assertThat(dpss.getSubcommands()).as(line).containsKey(words.get(0));
        assertThat(dpss.getSubcommands().get(words.get(0)).getCommandSpec().optionsMap().keySet())
            .as(line)
            .containsAll(options);
      }
    }
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(page, "(?m)^#+ (.*)").stream()
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\w\\- ]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
