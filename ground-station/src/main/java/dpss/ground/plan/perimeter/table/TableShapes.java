package dpss.ground.plan.perimeter.table;

import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Columns;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.Fixes;
import dpss.ground.plan.perimeter.collect.FoundLine;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the rows of a table are one line or several shapes. A column may name the shapes, a
 * column that counts the points may start again, empty rows may part them, or the rows may close
 * one ring after another.
 */
public final class TableShapes {
  /** The kinds of the line through all rows, and of each shape where there are several. */
  public static final String WHOLE = "rows in order";

  public static final String PART = "shape";

  private static final int MAX_COLUMNS = 32;
  private static final int MAX_RUNS = 10_000;
  private static final int MAX_KEYS = 4;

  /** Such a column can mean nothing else, so its shapes may even be interleaved. */
  private static final Pattern KEY =
      Pattern.compile(
          "(shape|polygon|ring|part|feature|uav)( ?(id|name|no|number|index))?|vertex part( ring)?");

  /** Such a column may as well name each point, so it counts only if its values come in runs. */
  private static final Pattern LABEL =
      Pattern.compile(
          ".*\\b(name|title|label|id|fid|objectid|layer|group|track|trk|route|line|path|segment|seg|area|zone|field|fence|plot|block|parcel|paddock)\\b.*");

  private static final Pattern COUNTER =
      Pattern.compile("(.* )?(vertex|point|pt|seq|sequence|order|index|idx|nr|no)");

  private final List<Column> columns = new ArrayList<>();

  /** How many rows without a position stand before the row of each number. */
  private final Map<Integer, Integer> withoutFix = new HashMap<>();

  /** The rows between those that are empty. */
  private final List<Run> paragraphs = new ArrayList<>();

  private int rows;
  private int blankRows;
  private long lastLine;

  /**
   * Consecutive rows that belong together.
   *
   * @param name their value in a column; null if only a count or a ring holds them together
   */
  private record Run(int firstRow, @Nullable String name) {
    /** Runs of one name are one shape wherever they stand, and one without a name is its own. */
    Run asShape() {
      return name == null ? this : new Run(0, name);
    }
  }

  private static final class Column {
    final int index;
    final String words;
    final boolean isKey;
    final List<Run> runs = new ArrayList<>();
    final List<Run> counts = new ArrayList<>();

    /** "Yard" and "yard" are one shape, under its first spelling. */
    final Map<String, String> spellings = new HashMap<>();

    boolean counting;
    double last = Double.POSITIVE_INFINITY;

    Column(int index, String words, boolean isKey) {
      this.index = index;
      this.words = words;
      this.isKey = isKey;
      counting = !isKey && COUNTER.matcher(words).matches();
    }

    void add(int row, String value) {
      if ((isKey || runs.size() <= MAX_RUNS) && !continuesRun(value)) {
        String folded = Normalizer.normalize(value, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String spelling = spellings.computeIfAbsent(folded, first -> value);
        if (!continuesRun(spelling)) {
          runs.add(new Run(row, spelling));
        }
      }
      double number = counting ? Angle.decimal(value) : Double.NaN;
      if (number < last) {
        counts.add(new Run(row, null));
      }
      counting = number > last || (number < last && (number == 0 || number == 1));
      last = number;
    }

    boolean mayName() {
      return isKey || LABEL.matcher(words).matches();
    }

    private boolean continuesRun(String value) {
      return !runs.isEmpty() && value.equals(runs.get(runs.size() - 1).name());
    }
  }

  TableShapes(List<String> header, Columns coordinates) {
    for (int index = 0; index < Math.min(header.size(), MAX_COLUMNS); index++) {
      String words = Headers.words(Text.printable(header.get(index)));
      boolean isKey =
          KEY.matcher(words).matches()
              && columns.stream().filter(one -> one.isKey).count() < MAX_KEYS;
      if (index != coordinates.latitude() && index != coordinates.longitude()) {
        columns.add(new Column(index, words, isKey));
      }
    }
  }

  void addRow(List<String> cells, long line) {
    if (rows == 0 || line > lastLine + 1) {
      paragraphs.add(new Run(rows, null));
    }
    lastLine = line;
    columns.forEach(column -> column.add(rows, Cells.cell(cells, column.index)));
    if (blankRows > 0) {
      withoutFix.merge(rows, blankRows, Integer::sum);
    }
    blankRows = 0;
    rows++;
  }

  /**
   * Rows of empty cells count only between positions, since spreadsheets leave them round a table.
   */
  void addRowWithoutFix(boolean blank, long line) {
    if (!blank) {
      lastLine = line;
      withoutFix.merge(rows, 1, Integer::sum);
    } else if (rows > 0) {
      blankRows++;
    }
  }

  /** {@code points} has one for each row added. Several shapes can still be taken as one line. */
  void handOver(List<GeoPoint> points, Findings findings) {
    withoutFix.values().forEach(findings.reading()::countPoints);
    List<List<Run>> splits = splits(points);
    Map<List<Run>, List<GeoPoint>> shapes = new LinkedHashMap<>();
    List<GeoPoint> whole = new ArrayList<>();
    int[] next = new int[splits.size()];
    Run[] key = new Run[splits.size()];
    for (int row = 0; row < rows; row++) {
      for (int split = 0; split < key.length; split++) {
        List<Run> runs = splits.get(split);
        if (next[split] < runs.size() && runs.get(next[split]).firstRow() == row) {
          key[split] = runs.get(next[split]++).asShape();
        }
      }
      int dropped =
          withoutFix.getOrDefault(row, 0)
              + (row == rows - 1 ? withoutFix.getOrDefault(rows, 0) : 0);
      List<GeoPoint> more = new ArrayList<>(Collections.nCopies(dropped, Fixes.NONE));
      more.add(points.get(row));
      shapes.computeIfAbsent(List.of(key), first -> new ArrayList<>()).addAll(more);
      whole.addAll(more);
    }
    if (shapes.size() > 1) {
      shapes.forEach(
          (runs, shape) -> findings.add(PART, nameOf(runs), shape, Findings.Ends.AS_DRAWN));
    }
    findings.add(
        WHOLE,
        "",
        whole,
        Findings.Ends.AS_DRAWN,
        shapes.size() > 1 ? FoundLine.Rank.LESSER : FoundLine.Rank.MAIN);
  }

  /** The first name with a letter, or else the first of all. */
  private static String nameOf(List<Run> runs) {
    List<String> given = runs.stream().map(Run::name).filter(Objects::nonNull).toList();
    return given.stream()
        .filter(value -> value.chars().anyMatch(Character::isLetter))
        .findFirst()
        .orElse(given.isEmpty() ? "" : given.get(0));
  }

  /** Each way in which the rows fall apart, as the runs that make it up. */
  private List<List<Run>> splits(List<GeoPoint> points) {
    List<List<Run>> splits = new ArrayList<>();
    for (Column column : columns) {
      if (namesShapes(column, points)) {
        splits.add(column.runs);
      }
    }
    boolean interleaved = splits.stream().anyMatch(runs -> distinct(runs) < runs.size());
    for (Column column : columns) {
      if (!interleaved && column.counting && column.counts.size() > 1 && allLong(column.counts)) {
        splits.add(column.counts);
      }
    }
    if (splits.isEmpty()) {
      splits.add(unlabelledSplit(points));
    }
    return splits;
  }

  /** By names that stand in their shape's first row alone, by empty rows, or else by rings. */
  private List<Run> unlabelledSplit(List<GeoPoint> points) {
    for (Column column : columns) {
      List<Run> named = column.runs.stream().filter(run -> !"".equals(run.name())).toList();
      boolean hasBlanks = named.size() < column.runs.size() && column.runs.size() <= MAX_RUNS;
      if (column.mayName() && hasBlanks && areOutlinesApart(named, points)) {
        return named;
      }
    }
    return areOutlinesApart(paragraphs, points) ? paragraphs : rings(points);
  }

  private boolean namesShapes(Column column, List<GeoPoint> points) {
    List<Run> runs = column.runs;
    long values = distinct(runs);
    if (values < 2 || 2 * values > rows) {
      return false;
    }
    if (column.isKey) {
      return true;
    }
    if (values < runs.size()
        || runs.size() > MAX_RUNS
        || runs.stream().anyMatch(run -> "".equals(run.name()))) {
      return false;
    }
    if (column.mayName()) {
      return IntStream.range(0, runs.size()).filter(run -> isLong(runs, run)).count() > 1;
    }
    // Any other column of words needs the map to agree, or a log would break where its mode
    // changes.
    boolean words =
        column.spellings.values().stream().map(Angle::decimal).allMatch(number -> number.isNaN());
    return words && allLong(runs) && lieApart(runs, points);
  }

  /** For runs that could as well be chance: each must be able to be an outline of its own. */
  private boolean areOutlinesApart(List<Run> runs, List<GeoPoint> points) {
    return runs.size() > 1
        && runs.get(0).firstRow() == 0
        && IntStream.range(0, runs.size())
            .allMatch(run -> end(runs, run) - runs.get(run).firstRow() >= 3)
        && lieApart(runs, points);
  }

  /** Whether each run is closed, or the way on from it is far longer than any step within it. */
  private boolean lieApart(List<Run> runs, List<GeoPoint> points) {
    for (int run = 0; run < runs.size() - 1; run++) {
      int first = runs.get(run).firstRow();
      int end = end(runs, run);
      double longestM =
          IntStream.range(first + 1, end)
              .mapToDouble(row -> points.get(row - 1).distanceM(points.get(row)))
              .max()
              .orElse(0);
      boolean closed = end - first > 3 && points.get(first).equals(points.get(end - 1));
      if (!closed && points.get(end - 1).distanceM(points.get(end)) <= 2 * longestM) {
        return false;
      }
    }
    return true;
  }

  /** The rings that the rows close one after another; one run unless they all belong to rings. */
  private static List<Run> rings(List<GeoPoint> points) {
    List<Run> rings = new ArrayList<>();
    Set<GeoPoint> seen = new HashSet<>();
    int first = 0;
    int corners = 0;
    for (int row = 0; row < points.size(); row++) {
      corners += seen.add(points.get(row)) ? 1 : 0;
      if (corners >= 3 && points.get(row).equals(points.get(first))) {
        rings.add(new Run(first, null));
        first = row + 1;
        corners = 0;
      }
    }
    return first == points.size() ? rings : List.of(new Run(0, null));
  }

  private boolean allLong(List<Run> runs) {
    return IntStream.range(0, runs.size()).allMatch(run -> isLong(runs, run));
  }

  /** Whether it has rows enough for a line. */
  private boolean isLong(List<Run> runs, int run) {
    return end(runs, run) - runs.get(run).firstRow() > 1;
  }

  private int end(List<Run> runs, int run) {
    return run + 1 < runs.size() ? runs.get(run + 1).firstRow() : rows;
  }

  private static long distinct(List<Run> runs) {
    return runs.stream().map(Run::name).distinct().count();
  }
}
