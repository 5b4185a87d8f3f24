package dpss.ground.plan.perimeter;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import dpss.ground.plan.perimeter.collect.Chains.Chain;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.FoundLine;
import dpss.ground.plan.perimeter.collect.FoundLine.Rank;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.ground.plan.perimeter.format.Formats;
import dpss.ground.plan.perimeter.table.TableShapes;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines in a file of any format that we know, and the choice of the perimeter among them. */
public final class PerimeterFile {
  public static final int MAX_MEGABYTES = Reading.MAX_MEGABYTES;

  private static final String LARGEST = "largest";

  private final String origin;
  private final Findings findings;

  /** The candidates in the file's order, and after them the lines that must be asked for. */
  private final List<FoundLine> numbered = new ArrayList<>();

  private final int candidateCount;

  private PerimeterFile(String origin, Findings findings) {
    this.origin = origin;
    this.findings = findings;
    boolean hasLines = findings.found().stream().anyMatch(find -> find.rank() == Rank.MAIN);
    Rank first = hasLines ? Rank.MAIN : Rank.PINS;
    findings.found().stream().filter(find -> find.rank() == first).forEach(numbered::add);
    candidateCount = numbered.size();
    findings.found().stream().filter(find -> find.rank() != first).forEach(numbered::add);
    if (candidateCount == 0) {
      throw new BadInputException(
          Text.format(
              "there is no line or polygon in it%s; one point or a circle does not count, and links are not followed."
                  + " Draw the perimeter as a line or a polygon, and save that.",
              findings.leftOut().isEmpty()
                  ? ""
                  : " (only " + Remarks.listed(findings.leftOut()) + ")"));
    }
  }

  /** Reads a file, and the .prj and .dbf beside it if it is a shapefile. */
  public static PerimeterFile read(Path file, Hints hints) {
    return read(
        TextFiles.readBytes(file, MAX_MEGABYTES),
        extension -> beside(file, extension),
        file.toString(),
        hints);
  }

  /** {@code origin} is its name, for messages. */
  public static PerimeterFile read(byte[] bytes, String origin, Hints hints) {
    return read(bytes, extension -> Optional.empty(), origin, hints);
  }

  private static PerimeterFile read(
      byte[] bytes, Function<String, Optional<byte[]>> beside, String origin, Hints hints) {
    Reading reading = new Reading(hints.columns(), hints.crs());
    try {
      return new PerimeterFile(origin, Formats.read(bytes, beside, reading));
    } catch (BadInputException | Reading.LimitException e) {
      throw new BadInputException(origin + ": " + e.getMessage(), e);
    }
  }

  private static Optional<byte[]> beside(Path file, String extension) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(spelling -> file.resolveSibling(stem + "." + spelling))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(companion -> TextFiles.readBytes(companion, MAX_MEGABYTES));
  }

  /** The lines that compete to be the perimeter, in the file's order; never none. */
  public List<Candidate> candidates() {
    return numbered.stream().limit(candidateCount).map(FoundLine::line).toList();
  }

  /**
   * The line that {@code selection} numbers, the longest of those that it names, the longest of all
   * for "largest", or the only one; otherwise a refusal that lists them.
   */
  public Choice select(@Nullable String selection) {
    List<Integer> matching = matching(selection);
    if (selection == null && matching.size() > 1) {
      throw listing(Text.format("it holds %,d lines and polygons", candidateCount));
    }
    int index = Collections.max(matching, comparingDouble(one -> numbered.get(one).lengthM()));
    return choice(numbered.get(index).line(), List.of(index));
  }

  /**
   * The line that the open candidates make where they touch. A name joins only those of that name,
   * a number takes the line that this piece is in, and "largest" the longest that results.
   */
  public Choice join(@Nullable String selection) {
    List<Integer> matching = matching(selection);
    boolean byNumber =
        selection != null && matching.equals(byNumber(selection.strip(), candidateCount));
    List<Integer> open =
        (byNumber ? matching(null) : matching)
            .stream().filter(index -> !numbered.get(index).line().closed()).toList();
    if (open.size() < 2 || Collections.disjoint(open, matching)) {
      return select(selection);
    }
    Chain chain;
    try {
      chain = longestChain(open, byNumber ? matching.get(0) : null, isLargest(selection));
    } catch (BadInputException e) {
      throw new BadInputException(origin + ": " + e.getMessage(), e);
    }
    Choice joined = choice(joined(chain, open), chain.pieces().stream().map(open::get).toList());
    Choice unjoined = isLargest(selection) ? select(selection) : joined;
    return unjoined.line().lengthM() > joined.line().lengthM() ? unjoined : joined;
  }

  /**
   * Joins the lines of these indices.
   *
   * @param wanted the index of a line that the chain must hold
   * @param severalAllowed whether it is no fault that they make several chains
   */
  private Chain longestChain(List<Integer> open, @Nullable Integer wanted, boolean severalAllowed) {
    Joining joining =
        new Joining(
            open.stream().map(index -> numbered.get(index).line()).toList(),
            open.stream().map(index -> index + 1).toList());
    List<Chain> chains = joining.chains();
    if (wanted != null) {
      int piece = open.indexOf(wanted);
      chains = chains.stream().filter(one -> one.pieces().contains(piece)).toList();
    } else if (chains.size() > 1 && !severalAllowed) {
      throw joining.fault(chains);
    }
    return Collections.max(chains, comparingDouble(one -> joined(one, open).lengthM()));
  }

  private Candidate joined(Chain chain, List<Integer> open) {
    List<String> names =
        chain.pieces().stream()
            .map(piece -> numbered.get(open.get(piece)).line().name())
            .distinct()
            .toList();
    return new Candidate(
        "line joined from " + Text.count(chain.pieces().size(), "piece"),
        names.size() == 1 ? names.get(0) : "",
        chain.points().subList(0, chain.points().size() - (chain.closed() ? 1 : 0)),
        chain.closed());
  }

  private Choice choice(Candidate line, List<Integer> taken) {
    Map<Integer, FoundLine> others = new TreeMap<>();
    IntStream.range(0, numbered.size())
        .forEach(index -> others.put(index + 1, numbered.get(index)));
    taken.forEach(index -> others.remove(index + 1));
    if (line.kind().equals(TableShapes.WHOLE)) {
      others.values().removeIf(other -> other.line().kind().equals(TableShapes.PART));
    }
    return Remarks.of(
        line,
        taken.stream().map(numbered::get).toList(),
        others,
        findings.leftOut(),
        findings.reading().givenSystem());
  }

  /** Never empty. With no selection, every candidate matches. */
  private List<Integer> matching(@Nullable String selection) {
    List<Integer> all = IntStream.range(0, candidateCount).boxed().toList();
    if (selection == null) {
      return all;
    }
    String wanted = Normalizer.normalize(selection.strip(), Normalizer.Form.NFC);
    return Stream.of(
            byNumber(wanted, candidateCount),
            named(wanted, 0, candidateCount),
            isLargest(wanted) ? all : List.<Integer>of(),
            byNumber(wanted, numbered.size()),
            named(wanted, candidateCount, numbered.size()))
        .filter(matching -> !matching.isEmpty())
        .findFirst()
        .orElseThrow(
            () -> listing("nothing in it is called \"" + Text.printable(selection) + "\""));
  }

  private static boolean isLargest(@Nullable String selection) {
    return selection != null && selection.strip().equalsIgnoreCase(LARGEST);
  }

  private static List<Integer> byNumber(String wanted, int count) {
    return wanted.matches("[1-9]\\d{0,4}") && Integer.parseInt(wanted) <= count
        ? List.of(Integer.parseInt(wanted) - 1)
        : List.of();
  }

  private List<Integer> named(String wanted, int from, int to) {
    List<Integer> exact = where(from, to, line -> line.name().equals(wanted));
    return !exact.isEmpty()
        ? exact
        : where(
            from,
            to,
            line ->
                Normalizer.normalize(line.name(), Normalizer.Form.NFC).equalsIgnoreCase(wanted)
                    || line.kind().equalsIgnoreCase(wanted));
  }

  private List<Integer> where(int from, int to, Predicate<Candidate> test) {
    return IntStream.range(from, to)
        .filter(index -> test.test(numbered.get(index).line()))
        .boxed()
        .toList();
  }

  private BadInputException listing(String trouble) {
    String list =
        IntStream.range(0, candidateCount)
            .mapToObj(i -> Text.format("%n%4d. %s", i + 1, numbered.get(i).line().describe()))
            .collect(joining());
    String more = "";
    if (numbered.get(numbered.size() - 1).line().kind().equals(TableShapes.WHOLE)
        && candidateCount > 1) {
      more = ", or take every row as one line with --select \"" + TableShapes.WHOLE + "\"";
    } else if (candidates().stream().filter(line -> !line.closed()).count() > 1) {
      more = ", or join those that touch with --join";
    }
    return new BadInputException(
        Text.format(
            "%s: %s. Choose one with --select NUMBER, --select NAME or --select largest%s:%s",
            origin, trouble, more, list));
  }
}
