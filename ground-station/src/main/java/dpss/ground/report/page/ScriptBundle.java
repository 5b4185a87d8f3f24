package dpss.ground.report.page;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins a JavaScript module and all that it imports into one script, because a page that is opened
 * from a file may not import. Each module becomes a function, and so keeps its names to itself. It
 * knows only named imports without cycles, and exported declarations. A real bundler would make the
 * build need Node.
 */
final class ScriptBundle {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (\\{[^}]*}) from \"([\\w./-]+)\";$");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:async function|function|class|const) (\\w+))");

  private final StringBuilder script = new StringBuilder("const modules = {};\n");
  private final Set<PageFile> added = new HashSet<>();

  private ScriptBundle() {}

  static String of(PageFile main) {
    ScriptBundle bundle = new ScriptBundle();
    bundle.add(main);
    return bundle.script.toString();
  }

  /** Adds a module once, after those that it imports. */
  private void add(PageFile module) {
    if (!added.add(module)) {
      return;
    }
    String source = module.text();
    IMPORT.matcher(source).results().forEach(found -> add(module.resolve(found.group(2))));
    String linked = IMPORT.matcher(source).replaceAll(found -> link(module, found));
    String exports =
        EXPORT.matcher(source).results().map(found -> found.group(2)).collect(joining(", "));
    script.append(variable(module)).append(" = (() => {\n");
    script.append(EXPORT.matcher(linked).replaceAll("$1"));
    script.append("return { ").append(exports).append(" };\n})();\n");
  }

  private static String link(PageFile importer, MatchResult anImport) {
    PageFile imported = importer.resolve(anImport.group(2));
    return Matcher.quoteReplacement(
        "const " + anImport.group(1) + " = " + variable(imported) + ";");
  }

  private static String variable(PageFile module) {
    return "modules[\"" + module.path() + "\"]";
  }
}
