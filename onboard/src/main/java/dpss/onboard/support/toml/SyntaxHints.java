package dpss.onboard.support.toml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlParseError;

/**
 * Turns the parser's complaint, which lists the tokens that it expected, into a message with the
 * key and a likely remedy.
 */
final class SyntaxHints {
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*([\\w.-]{1,60})\\s*=\\s*(.*)");

  /** Only before any text or comment, where it cannot be meant. */
  private static final Pattern NO_BREAK_SPACE = Pattern.compile("^[^\"'#]*[\u00A0\u202F]");

  private static final int MAX_COMPLAINT = 160;

  private SyntaxHints() {}

  /** The value is never echoed: in a settings file it may be a secret. */
  static String explain(String origin, String text, TomlParseError error, LiftedPoints points) {
    int number = points.lineOf(error.position());
    String line = text.lines().skip(number - 1L).findFirst().orElse("");
    Matcher assignment = ASSIGNMENT.matcher(line);
    String place = origin + ":" + number + ": ";
    if (NO_BREAK_SPACE.matcher(line).find()) {
      return place + "has a no-break space, as text from a web page can. Type its spaces again.";
    }
    if (!assignment.matches()) {
      return place
          + complaint(error)
          + ". This is not valid TOML; write [section] or key = value, and close every bracket.";
    }
    return place + assignment.group(1) + ": " + remedy(assignment.group(2), error);
  }

  private static String remedy(String value, TomlParseError error) {
    if (complaint(error).contains("previously defined")) {
      return "is given twice. Delete one of the two.";
    }
    if (value.matches("[+-]?\\d+,\\d+.*")) {
      return "has a decimal comma. Write a decimal point, as in 12.5.";
    }
    if (value.matches("(?i)(true|false)\\b.*")) {
      return "is not valid TOML. Write true or false in lower case, with nothing after it.";
    }
    if (value.matches("[+-]?[\\d.].*")) {
      return "is not a number that TOML knows. Write it like 0.5 or 12, without a unit.";
    }
    if (value.startsWith("[")) {
      return "is not a valid list. Write it like [1, 2, 3], and close every bracket.";
    }
    return "is not a valid value. Put text in straight double quotes, as in \"ridge\".";
  }

  private static String complaint(TomlParseError error) {
    String message = String.valueOf(error.getMessage());
    return message.length() > MAX_COMPLAINT ? message.substring(0, MAX_COMPLAINT) : message;
  }
}
