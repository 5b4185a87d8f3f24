package dpss.onboard.support.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words and numbers for messages, the same in every locale. */
public final class Text {
  private static final int MAX_PRINTED_LENGTH = 80;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\s]+");

  private Text() {}

  /** {@link String#format} that never writes a decimal comma. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation would put a library on board
  public static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  /** A number as a person would type it: no exponent and no trailing zeros. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** How a constant is spelled in files and messages: {@code UAV_LOST} is {@code uav-lost}. */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Text from a file, made fit for one line of a terminal or a comment. */
  public static String printable(String text) {
    String line = UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    return line.codePointCount(0, line.length()) <= MAX_PRINTED_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_PRINTED_LENGTH));
  }

  /** One word of a command that a user is to paste into a shell. */
  public static String shellWord(String word) {
    return word.matches("[\\w./:=@%+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** A count with its noun: "1 turn", "2 turns". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
