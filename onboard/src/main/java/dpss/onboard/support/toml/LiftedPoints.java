package dpss.onboard.support.toml;

import dpss.onboard.geo.Perimeter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlPosition;

/**
 * A file whose list of points has been read here, and replaced by a placeholder for the TOML
 * library. The library needs several kilobytes for each point, and a perimeter may have 250,000.
 *
 * @param rest the file without the list
 * @param firstLine where the list began, and {@code moreLines} how many further lines it took
 * @param pairs empty if there is no such list, or it holds anything but pairs of plain numbers
 * @param troubleLine where the list stopped being plain, or 0
 */
record LiftedPoints(
    String rest, List<Section.Pair> pairs, int firstLine, int moreLines, int troubleLine) {
  static final String PLACEHOLDER = "(the points)";

  /** One more than a perimeter may have, so that its own refusal is the one that is heard. */
  private static final int MAX_PAIRS = Perimeter.MAX_POINTS + 1;

  private static final Pattern KEY =
      Pattern.compile("(?m)^[ \\t]*(?:perimeter\\.)?points[ \\t]*=[ \\t]*(\\[)");
  private static final String NUMBER =
      "([+-]?(?:0|[1-9]\\d{0,14})(?:\\.\\d{1,30})?(?:[eE][+-]?\\d{1,2})?)";
  private static final Pattern PAIR =
      Pattern.compile("\\[\\s*+" + NUMBER + "\\s*+,\\s*+" + NUMBER + "\\s*+,?\\s*+]");

  static LiftedPoints from(String text) {
    Matcher key = KEY.matcher(text);
    if (!key.find()) {
      return new LiftedPoints(text, List.of(), 0, 0, 0);
    }
    Cursor cursor = new Cursor(text);
    int firstLine = cursor.moveTo(key.start(1));
    cursor.take('[');
    List<Section.Pair> pairs = new ArrayList<>();
    Matcher pair = PAIR.matcher(text);
    boolean more = true;
    while (more && pair.region(cursor.skipBlanks(), text.length()).lookingAt()) {
      if (pairs.size() < MAX_PAIRS) {
        pairs.add(
            new Section.Pair(
                Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)), cursor.line));
      }
      cursor.moveTo(pair.end());
      more = cursor.take(',');
    }
    if (!cursor.take(']') || pairs.isEmpty()) {
      return new LiftedPoints(text, List.of(), 0, 0, cursor.line);
    }
    String rest =
        text.substring(0, key.start(1)) + '"' + PLACEHOLDER + '"' + text.substring(cursor.at);
    return new LiftedPoints(rest, pairs, firstLine, cursor.line - firstLine, 0);
  }

  /** The line of the whole file that a place in {@link #rest} is on. */
  int lineOf(TomlPosition position) {
    return position.line() + (position.line() > firstLine ? moreLines : 0);
  }

  private static final class Cursor {
    private final String text;
    private int at;
    private int line = 1;

    Cursor(String text) {
      this.text = text;
    }

    /** Returns the line that it is then on. */
    int moveTo(int index) {
      for (; at < index; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
      return line;
    }

    /** Moves past spaces and comments, and returns where it then is. */
    int skipBlanks() {
      while (at < text.length() && " \t\r\n#".indexOf(text.charAt(at)) >= 0) {
        int next = text.charAt(at) == '#' ? text.indexOf('\n', at) : at + 1;
        moveTo(next < 0 ? text.length() : next);
      }
      return at;
    }

    boolean take(char expected) {
      boolean found = skipBlanks() < text.length() && text.charAt(at) == expected;
      at += found ? 1 : 0;
      return found;
    }
  }
}
