package dpss.ground.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dpss.ground.report.export.Markup;
import dpss.onboard.support.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds one self-contained HTML file from a template, its styles, its scripts and its data. */
public final class Page {
  /** A line of a template that names a resource to put in its place. */
  private static final Pattern INCLUDE = Pattern.compile("<!-- include ([\\w.-]+) -->");

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"\\./([\\w.-]+)\";$");

  private Page() {}

  /** The data goes in as JSON, which the scripts only ever show as text. */
  public static String render(String template, String title, Object data) {
    return expand(template, title, Json.write(data).replace("<", "\\u003c"));
  }

  /** Only our own resources are searched for includes; a title or data never is. */
  private static String expand(String template, String title, String json) {
    return INCLUDE
        .matcher(resource(template))
        .replaceAll(include -> Matcher.quoteReplacement(included(include.group(1), title, json)));
  }

  private static String included(String name, String title, String json) {
    return switch (name) {
      case "title" -> "<title>" + Markup.escape(title) + "</title>";
      case "data" -> "<script id=\"data\" type=\"application/json\">" + json + "</script>";
      default -> name.endsWith(".html") ? expand(name, title, json) : element(name);
    };
  }

  private static String element(String name) {
    return name.endsWith(".css")
        ? "<style>\n" + resource(name) + "</style>"
        : "<script type=\"module\">\n" + bundle(name, new HashSet<>()) + "</script>";
  }

  /**
   * A file that opens offline cannot import, so a module is put in the place of its first import.
   */
  private static String bundle(String module, Set<String> included) {
    if (!included.add(module)) {
      return "";
    }
    String source = resource(module).replaceAll("(?m)^export ", "");
    return IMPORT
        .matcher(source)
        .replaceAll(found -> Matcher.quoteReplacement(bundle(found.group(1), included)));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
