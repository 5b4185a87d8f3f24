package dpss.onboard.support.toml;

import dpss.onboard.error.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/**
 * A TOML file being read. Its {@link Section}s note each mistake and carry on, so that {@link
 * #finish} can report them all at once, each with its file, line, key and remedy.
 */
public final class TomlFile {
  private static final int MAX_REPORTED = 10;

  /** What the library can parse in a small heap. */
  private static final int MAX_PARSED_CHARS = 400_000;

  private final String origin;
  private final TomlParseResult document;
  private final LiftedPoints lifted;
  private final Section root;
  private final List<Mistake> mistakes = new ArrayList<>();

  private record Mistake(int line, String text) {}

  private TomlFile(String origin, TomlParseResult document, LiftedPoints lifted) {
    this.lifted = lifted;
    this.origin = origin;
    this.document = document;
    this.root = new Section(this::note, lifted, "", document, 1);
  }

  /**
   * Parses {@code text}.
   *
   * @param origin the file's name, for messages
   * @throws BadInputException if it is not TOML
   */
  public static TomlFile parse(String text, String origin) {
    LiftedPoints points = LiftedPoints.from(text);
    if (points.rest().length() > MAX_PARSED_CHARS) {
      throw new BadInputException(
          points.troubleLine() > 0
              ? origin
                  + ":"
                  + points.troubleLine()
                  + ": perimeter.points: write each as [latitude, longitude], with commas between."
              : origin
                  + " has over 400 kB besides its list of points. Write that as points = [...] under [perimeter].");
    }
    TomlParseResult document;
    try {
      document = Toml.parse(points.rest());
    } catch (StackOverflowError e) {
      throw new BadInputException(origin + ": brackets nest too deeply. Is it the right file?", e);
    }
    if (document.hasErrors()) {
      throw new BadInputException(SyntaxHints.explain(origin, text, firstError(document), points));
    }
    return new TomlFile(origin, document, points);
  }

  /** The later ones mostly follow from it. */
  private static TomlParseError firstError(TomlParseResult document) {
    return document.errors().stream()
        .min(Comparator.comparingInt(error -> error.position().line()))
        .orElseThrow();
  }

  public Section root() {
    return root;
  }

  /** A digest of the keys and values, which layout, comments and encoding do not change. */
  public String fingerprint() {
    return Fingerprint.of(document, lifted.pairs());
  }

  /** Throws the mistakes so far, and one for every key that nobody asked for. */
  public void finish() {
    root.rejectUnknownKeys();
    throwMistakes();
  }

  /** Throws the mistakes so far, if there are any. */
  public void throwMistakes() {
    if (mistakes.isEmpty()) {
      return;
    }
    String listed =
        mistakes.stream()
            .sorted(Comparator.comparingInt(Mistake::line))
            .limit(MAX_REPORTED)
            .map(mistake -> origin + ":" + mistake.line() + ": " + mistake.text())
            .collect(Collectors.joining("\n"));
    int more = mistakes.size() - MAX_REPORTED;
    throw new BadInputException(more > 0 ? listed + "\n... and " + more + " more" : listed);
  }

  private void note(String text, int line) {
    mistakes.add(new Mistake(line, text));
  }
}
