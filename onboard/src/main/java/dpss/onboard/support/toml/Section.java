package dpss.onboard.support.toml;

import dpss.onboard.support.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a {@link TomlFile}. Each getter checks its value; after a mistake it returns a
 * stand-in, so that reading can go on and find the other mistakes too.
 */
public final class Section {
  private final ObjIntConsumer<String> mistakes;
  private final LiftedPoints lifted;
  private final String name;
  private final @Nullable TomlTable table;
  private final int line;
  private final Set<String> knownKeys = new LinkedHashSet<>();
  private final Map<String, Section> children = new LinkedHashMap<>();

  Section(
      ObjIntConsumer<String> mistakes,
      LiftedPoints lifted,
      String name,
      @Nullable TomlTable table,
      int line) {
    this.lifted = lifted;
    this.mistakes = mistakes;
    this.name = name;
    this.table = table;
    this.line = line;
  }

  /** The table {@code key}; if it is absent, one without keys. */
  public Section section(String key) {
    Section known = children.get(key);
    if (known != null) {
      return known;
    }
    TomlTable child = typed(key, TomlTable.class, "must be a section. Write [" + path(key) + "].");
    return child(key, child, lineOf(key));
  }

  /** The tables written as {@code [[key]]}. */
  public List<Section> sections(String key) {
    String remedy = "must be a list of sections. Begin each with [[" + path(key) + "]].";
    TomlArray array = typed(key, TomlArray.class, remedy);
    List<Section> sections = new ArrayList<>();
    for (int i = 0; array != null && i < array.size(); i++) {
      if (array.get(i) instanceof TomlTable item) {
        sections.add(
            child(key + "[" + (i + 1) + "]", item, lifted.lineOf(array.inputPositionOf(i))));
      } else {
        reject(key, remedy);
      }
    }
    return sections;
  }

  public boolean has(String key) {
    return value(key) != null;
  }

  /** Notes a mistake if {@code key} is absent; {@code example} is a value to suggest. */
  public void require(String key, String example) {
    if (!has(key)) {
      String where = name.isEmpty() ? "at the top" : "under [" + header() + "]";
      reject(key, Text.format("is missing. Add, for example, %s = %s %s.", key, example, where));
    }
  }

  public double number(String key, double least, double most, double fallback) {
    return Objects.requireNonNullElse(optionalNumber(key, least, most), fallback);
  }

  public @Nullable Double optionalNumber(String key, double least, double most) {
    String range = "from " + Text.plain(least) + " to " + Text.plain(most);
    Number number = typed(key, Number.class, "must be a number " + range + ", without quotes.");
    if (number == null) {
      return null;
    }
    double value = number.doubleValue();
    if (!(least <= value && value <= most)) {
      reject(key, "is " + Text.plain(value) + ". Give a value " + range + ".");
      return null;
    }
    return value;
  }

  public long wholeNumber(String key, long least, long most, long fallback) {
    Double number = optionalNumber(key, (double) least, (double) most);
    if (number != null && number != Math.rint(number)) {
      reject(key, "is " + Text.plain(number) + ". Give a whole number.");
    }
    return number == null ? fallback : number.longValue();
  }

  public int integer(String key, int least, int most, int fallback) {
    return (int) wholeNumber(key, least, most, fallback);
  }

  public @Nullable Integer optionalInteger(String key, int least, int most) {
    return has(key) ? Integer.valueOf(integer(key, least, most, least)) : null;
  }

  public boolean flag(String key, boolean fallback) {
    Boolean flag = typed(key, Boolean.class, "must be true or false, without quotes.");
    return Objects.requireNonNullElse(flag, fallback);
  }

  public @Nullable String optionalText(String key) {
    return typed(key, String.class, "must be text. Put it in double quotes.");
  }

  public String text(String key, String fallback) {
    return Objects.requireNonNullElse(optionalText(key), fallback);
  }

  /** One of an enum's constants, spelled as {@link Text#keyword} does, in either letter case. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    String typed = optionalText(key);
    if (typed == null) {
      return fallback;
    }
    E[] constants = fallback.getDeclaringClass().getEnumConstants();
    for (E constant : constants) {
      if (Text.keyword(constant).equalsIgnoreCase(typed.strip())) {
        return constant;
      }
    }
    List<String> keywords = Arrays.stream(constants).map(Text::keyword).toList();
    reject(
        key,
        Text.format(
            "is \"%s\". %sThe choices are %s.",
            typed,
            Spelling.nearest(typed, keywords)
                .map(near -> "Did you mean \"" + near + "\"? ")
                .orElse(""),
            String.join(", ", keywords)));
    return fallback;
  }

  /** A list of finite numbers, or null if the key is absent. */
  public @Nullable List<Double> optionalNumbers(String key) {
    String remedy = "must be a list of numbers, like [1, 2, 3].";
    TomlArray array = typed(key, TomlArray.class, remedy);
    List<Double> numbers = array == null ? null : numbersOf(array);
    if (array != null && numbers == null) {
      reject(key, remedy);
    }
    return numbers;
  }

  /** A list of texts; null if it is absent or wrong. */
  public @Nullable List<String> optionalTexts(String key) {
    String remedy = "must be a list of texts, each in quotes.";
    TomlArray array = typed(key, TomlArray.class, remedy);
    if (array == null) {
      return null;
    }
    if (!array.toList().stream().allMatch(String.class::isInstance)) {
      reject(key, remedy);
      return null;
    }
    return array.toList().stream().map(String.class::cast).toList();
  }

  /** Two numbers in brackets, and the line on which they stand. */
  public record Pair(double first, double second, int line) {}

  /** A list of pairs; null if it is absent or wrong. {@code shape} shows one, for the message. */
  public @Nullable List<Pair> pairs(String key, String shape) {
    if (LiftedPoints.PLACEHOLDER.equals(value(key))) {
      return lifted.pairs();
    }
    TomlArray array = typed(key, TomlArray.class, "must be a list like [" + shape + ", ...].");
    if (array == null) {
      return null;
    }
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      int itemLine = lifted.lineOf(array.inputPositionOf(i));
      List<Double> numbers = array.get(i) instanceof TomlArray item ? numbersOf(item) : null;
      if (numbers == null || numbers.size() != 2) {
        String remedy = "item %d is not two numbers. Write it as %s, with decimal points.";
        reject(key, itemLine, Text.format(remedy, i + 1, shape));
        return null;
      }
      pairs.add(new Pair(numbers.get(0), numbers.get(1), itemLine));
    }
    return pairs;
  }

  /** Notes a mistake at {@code key}. The text follows the key's name, and ends with a remedy. */
  public void reject(String key, String text) {
    reject(key, lineOf(key), text);
  }

  public void reject(String key, int atLine, String text) {
    mistakes.accept(path(key) + ": " + text, atLine);
  }

  void rejectUnknownKeys() {
    rejectUnknownKeys(this);
  }

  private void rejectUnknownKeys(Section root) {
    for (String key : table == null ? Set.<String>of() : table.keySet()) {
      if (!knownKeys.contains(key)) {
        Section home = root.sectionThatKnows(key);
        String hint =
            home == null
                ? Spelling.nearest(key, knownKeys)
                    .map(near -> "Did you mean " + near + "?")
                    .orElse("The keys here are " + String.join(", ", knownKeys) + ".")
                : "It belongs " + (home == root ? "at the top." : "under [" + home.header() + "].");
        reject(key, "unknown key. " + hint);
      }
    }
    children.values().forEach(child -> child.rejectUnknownKeys(root));
  }

  private @Nullable Section sectionThatKnows(String key) {
    if (knownKeys.contains(key)) {
      return this;
    }
    return children.values().stream()
        .map(child -> child.sectionThatKnows(key))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable List<Double> numbersOf(TomlArray array) {
    List<Double> numbers = new ArrayList<>(array.size());
    for (int i = 0; i < array.size(); i++) {
      if (!(array.get(i) instanceof Number number) || !Double.isFinite(number.doubleValue())) {
        return null;
      }
      numbers.add(number.doubleValue());
    }
    return numbers;
  }

  private Section child(String key, @Nullable TomlTable child, int childLine) {
    Section section = new Section(mistakes, lifted, path(key), child, childLine);
    children.put(key, section);
    return section;
  }

  private <T> @Nullable T typed(String key, Class<T> type, String remedy) {
    Object value = value(key);
    if (value != null && !type.isInstance(value)) {
      reject(key, remedy);
      return null;
    }
    return type.cast(value);
  }

  private @Nullable Object value(String key) {
    knownKeys.add(key);
    return table == null ? null : table.get(List.of(key));
  }

  private int lineOf(String key) {
    TomlPosition position = table == null ? null : table.inputPositionOf(List.of(key));
    return position == null ? line : lifted.lineOf(position);
  }

  private String path(String key) {
    return name.isEmpty() ? key : name + "." + key;
  }

  /** What stands between the brackets that begin this section. */
  private String header() {
    return name.endsWith("]") ? "[" + name.substring(0, name.lastIndexOf('[')) + "]" : name;
  }
}
