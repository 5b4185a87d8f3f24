package dpss.ground.plan.perimeter.collect;

import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Picks a feature's name from its attributes. */
public final class Names {
  /** In the order of preference. A shapefile cuts its keys to ten letters, as in "poly_Incid". */
  private static final List<Pattern> KEYS =
      List.of(
          Pattern.compile("(?i)name|title"),
          Pattern.compile("(?is).*name"),
          Pattern.compile("(?is)(poly_|attr_)?incid(ent_?(n|na|nam|nm)?)?|.*_nam|label"));

  private Names() {}

  public static boolean isKey(String key) {
    return KEYS.stream().anyMatch(form -> form.matcher(key).matches());
  }

  /** "name" or "title" if there is one; else the first such as "poly_IncidentName". */
  public static String among(Map<String, String> attributes) {
    return KEYS.stream()
        .flatMap(
            form ->
                attributes.entrySet().stream().filter(one -> form.matcher(one.getKey()).matches()))
        .map(Map.Entry::getValue)
        .filter(name -> !name.isBlank())
        .findFirst()
        .map(Text::printable)
        .orElse("");
  }
}
