package dpss.ground.reference.cases;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dpss.ground.reference.Fractions;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Exact values from one line of JSON. It streams, since a tree of a million positions would not fit
 * in a small heap. A wrong value is an {@link IllegalArgumentException} that names its field.
 */
final class ValueReader {
  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d+)\\s*/\\s*(\\d+)");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final int MAX_QUOTED_CHARS = 40;

  /** Reads one value. */
  interface Value<T> {
    T read() throws IOException;
  }

  /** Reads the value of one field. */
  interface Field {
    void read(String name) throws IOException;
  }

  private final JsonReader json;

  ValueReader(String line) {
    json = new JsonReader(new StringReader(line));
    json.setStrictness(Strictness.STRICT);
  }

  /** Hands each field to {@code field}; one that is null counts as absent. */
  void object(List<String> known, Field field) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, "an object in { }");
    json.beginObject();
    Set<String> seen = new HashSet<>();
    while (json.hasNext()) {
      String name = json.nextName().strip().toLowerCase(Locale.ROOT);
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "unknown field " + quoted(name) + "; use " + String.join(", ", known));
      }
      if (!seen.add(name)) {
        throw new IllegalArgumentException(quoted(name) + " is given twice; remove one");
      }
      if (json.peek() == JsonToken.NULL) {
        json.nextNull();
      } else {
        field.read(name);
      }
    }
    json.endObject();
  }

  <T> List<T> list(int maxSize, Value<T> element) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "a list in [ ]");
    json.beginArray();
    List<T> values = new ArrayList<>();
    while (json.hasNext()) {
      if (values.size() == maxSize) {
        throw wrong(Text.format("the list is longer than the limit of %,d; shorten it", maxSize));
      }
      values.add(element.read());
    }
    json.endArray();
    return values;
  }

  String text() throws IOException {
    if (json.peek() != JsonToken.NUMBER) {
      expect(JsonToken.STRING, "text in quotes");
    }
    return json.nextString();
  }

  /** A fraction, a whole number or a decimal, in quotes or not. A decimal is taken exactly. */
  BigFraction number() throws IOException {
    if (json.peek() != JsonToken.STRING) {
      expect(JsonToken.NUMBER, "a number such as \"7/10\", 3 or 0.7");
    }
    String text = json.nextString().strip();
    if (text.length() > Limits.MAX_NUMBER_CHARS) {
      throw wrongValue(
          Text.format("a number may have %,d characters; round it", Limits.MAX_NUMBER_CHARS));
    }
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.matches()) {
      BigInteger denominator = new BigInteger(fraction.group(2));
      if (denominator.signum() == 0) {
        throw wrongValue(quoted(text) + " divides by zero; mend the denominator");
      }
      return BigFraction.of(new BigInteger(fraction.group(1)), denominator);
    }
    if (!DECIMAL.matcher(text).matches()) {
      throw wrongValue(quoted(text) + " is not a number; write it like \"7/10\", 3 or 0.7");
    }
    return Fractions.ofDecimal(new BigDecimal(text));
  }

  BigFraction time() throws IOException {
    BigFraction time = number();
    if (time.signum() < 0) {
      throw wrongValue("a time cannot be negative; the start is 0");
    }
    return time;
  }

  long count(long max) throws IOException {
    BigFraction count = number();
    boolean whole = count.getDenominator().equals(BigInteger.ONE);
    if (!whole || count.signum() < 0 || count.compareTo(BigFraction.of(max)) > 0) {
      throw wrongValue(Text.format("expected a whole number from 0 to %,d", max));
    }
    return count.longValue();
  }

  int direction() throws IOException {
    BigFraction direction = number();
    if (!direction.abs().equals(BigFraction.ONE)) {
      throw wrongValue("a direction is 1 (right) or -1 (left)");
    }
    return direction.signum();
  }

  /** Refuses anything after the value that was read. */
  void end() throws IOException {
    expect(JsonToken.END_DOCUMENT, "the end of the line");
  }

  /** A mistake in the value that was just read. */
  private IllegalArgumentException wrongValue(String problem) {
    return at(json.getPreviousPath(), problem);
  }

  /** Short, and without characters that a terminal would act on. */
  static String quoted(String text) {
    String shown =
        text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  private void expect(JsonToken token, String description) throws IOException {
    if (json.peek() != token) {
      throw wrong("expected " + description);
    }
  }

  private IllegalArgumentException wrong(String problem) {
    return at(json.getPath(), problem);
  }

  private static IllegalArgumentException at(String path, String problem) {
    return new IllegalArgumentException(
        path.startsWith("$.") ? path.substring(2) + ": " + problem : problem);
  }
}
