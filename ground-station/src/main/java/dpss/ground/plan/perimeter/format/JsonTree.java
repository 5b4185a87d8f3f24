package dpss.ground.plan.perimeter.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dpss.ground.plan.perimeter.collect.Angle;
import dpss.ground.plan.perimeter.collect.Names;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads JSON into a tree of bounded size. A value that is missing or of another type reads as
 * empty.
 */
final class JsonTree {
  /** Enough for 300,000 points with heights, and small enough for a 256 MB heap. */
  private static final int MAX_VALUES = 1_300_000;

  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private final JsonReader in;
  private int values;

  private JsonTree(String text) {
    in = new JsonReader(new StringReader(text));
    in.setStrictness(Strictness.STRICT);
  }

  /** A file with one whole object on each line, as newline-delimited GeoJSON has, is their list. */
  static JsonElement parse(String text) {
    JsonTree tree = new JsonTree(hasAnObjectOnEachLine(text) ? asList(text) : text);
    try {
      JsonElement root = tree.value(0);
      if (tree.in.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException(tree.in.toString());
      }
      return root;
    } catch (IOException | NumberFormatException e) {
      Matcher place = PLACE.matcher(tree.in.toString());
      String hint =
          text.matches("(?s)\\W*'.*")
              ? "It has single quotes, as Python prints them; write it with json.dump."
              : "Export it again.";
      throw new BadInputException(
          "it is not valid JSON" + (place.find() ? " at " + place.group() : "") + ". " + hint, e);
    }
  }

  private static boolean hasAnObjectOnEachLine(String text) {
    return objectLines(text).skip(1).findAny().isPresent()
        && objectLines(text).allMatch(line -> line.startsWith("{") && line.endsWith("}"));
  }

  private static String asList(String text) {
    return objectLines(text).collect(Collectors.joining(",\n", "[", "]"));
  }

  /** Stripping also takes away the record separator that a line may begin with. */
  private static Stream<String> objectLines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty());
  }

  private JsonElement value(int depth) throws IOException {
    Reading.requireShallow(depth);
    if (++values > MAX_VALUES) {
      throw new BadInputException(
          Text.format(
              "it has more than %,d JSON values. Simplify the perimeter, and save it alone in a file.",
              MAX_VALUES));
    }
    return switch (in.peek()) {
      case BEGIN_ARRAY -> array(depth);
      case BEGIN_OBJECT -> object(depth);
      case NUMBER -> new JsonPrimitive(in.nextDouble());
      case STRING -> new JsonPrimitive(in.nextString());
      case BOOLEAN -> new JsonPrimitive(in.nextBoolean());
      default -> {
        in.skipValue();
        yield JsonNull.INSTANCE;
      }
    };
  }

  private JsonArray array(int depth) throws IOException {
    JsonArray array = new JsonArray(3);
    in.beginArray();
    while (in.hasNext()) {
      array.add(value(depth + 1));
    }
    in.endArray();
    return array;
  }

  private JsonObject object(int depth) throws IOException {
    JsonObject object = new JsonObject();
    in.beginObject();
    while (in.hasNext()) {
      values++; // a member's name takes as much room as a value
      object.add(in.nextName(), value(depth + 1));
    }
    in.endObject();
    return object;
  }

  static JsonElement member(JsonElement parent, String... path) {
    JsonElement found = parent;
    for (String name : path) {
      found = found instanceof JsonObject object ? inAnyCase(object, name) : JsonNull.INSTANCE;
    }
    return found;
  }

  private static JsonElement inAnyCase(JsonObject object, String name) {
    return object.has(name)
        ? object.get(name)
        : object.entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(name))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(JsonNull.INSTANCE);
  }

  static List<JsonElement> items(JsonElement array) {
    return array instanceof JsonArray items ? items.asList() : List.of();
  }

  static String text(JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isString()
        ? primitive.getAsString()
        : "";
  }

  /** NaN if there is none. Some exporters put numbers in quotes. */
  static double number(JsonElement value) {
    if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
      return primitive.getAsDouble();
    }
    return Angle.decimal(text(value));
  }

  static double number(List<JsonElement> items, int index) {
    return index < items.size() ? number(items.get(index)) : Double.NaN;
  }

  /** A feature's name, from the object that holds its attributes. */
  static String nameIn(JsonElement attributes) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (attributes instanceof JsonObject all) {
      all.asMap().forEach((key, value) -> texts.put(key, text(value)));
    }
    return Names.among(texts);
  }
}
