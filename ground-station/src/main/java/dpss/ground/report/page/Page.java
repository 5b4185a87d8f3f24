package dpss.ground.report.page;

import dpss.ground.report.Markup;
import dpss.onboard.support.json.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds one self-contained HTML file from a template, its styles, its scripts and its data. */
public final class Page {
  /** A line of a template that names what to put in its place: a file, the title or the data. */
  private static final Pattern INCLUDE = Pattern.compile("<!-- include ([\\w./-]+) -->");

  private final String title;
  private final String json;

  private Page(String title, String json) {
    this.title = title;
    this.json = json;
  }

  /**
   * The page whose template is {@code pages/NAME/NAME.html}. The data goes in as JSON, which the
   * scripts only ever show as text.
   */
  public static String render(String name, String title, Object data) {
    Page page = new Page(title, Json.write(data).replace("<", "\\u003c"));
    return page.expand(new PageFile(name + "/" + name + ".html"));
  }

  /** Only our own files are searched for includes; a title or data never is. */
  private String expand(PageFile template) {
    return INCLUDE
        .matcher(template.text())
        .replaceAll(include -> Matcher.quoteReplacement(included(template, include.group(1))));
  }

  private String included(PageFile template, String name) {
    if (name.equals("title")) {
      return "<title>" + Markup.escape(title) + "</title>";
    }
    if (name.equals("data")) {
      return "<script id=\"data\" type=\"application/json\">" + json + "</script>";
    }
    PageFile file = template.resolve(name);
    if (name.endsWith(".css")) {
      return "<style>\n" + file.text() + "</style>";
    }
    if (name.endsWith(".js")) {
      return "<script type=\"module\">\n" + ScriptBundle.of(file) + "</script>";
    }
    return expand(file);
  }
}
