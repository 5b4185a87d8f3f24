package dpss.ground.plan.perimeter;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Picks a feature's name from its attributes. */
final class Names {
  private static final List<Pattern> KEYS =
      List.of(Pattern.compile("(?i)name|title"), Pattern.compile("(?is).*name"));

  private Names() {}

  static boolean isKey(String key) {
    return KEYS.stream().anyMatch(form -> form.matcher(key).matches());
  }

  /** "name" or "title" if there is one; else the first such as "poly_IncidentName". */
  static String among(Map<String, String> attributes) {
    return KEYS.stream()
        .flatMap(
            form ->
                attributes.entrySet().stream().filter(one -> form.matcher(one.getKey()).matches()))
        .map(Map.Entry::getValue)
        .filter(name -> !name.isBlank())
        .findFirst()
        .map(Finds::printable)
        .orElse("");
  }

  static String among(JsonElement attributes) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (attributes instanceof JsonObject all) {
      all.asMap().forEach((key, value) -> texts.put(key, JsonTree.text(value)));
    }
    return among(texts);
  }
}
