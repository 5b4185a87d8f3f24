package dpss.ground.plan.perimeter.collect;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A latitude or a longitude as people write them: 47.39, "47,39", 47°23'24"N, "W 8 32.7".
 *
 * @param hemisphere N, S, E or W, or empty
 */
public record Angle(double degrees, String hemisphere) {
  private static final int MAX_LENGTH = 60;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern EMPTY = Pattern.compile("(?i)|-?nan|null|none|#?n/?a");
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([NSEW])?\\s*([+-])?"
              + PART
              + "(?:[°º˚D:\\s]+(?:"
              + PART
              + "(?:['′’M:\\s]+(?:"
              + PART
              + "[\"″”'′’\\s]*)?)?)?)?([NSEW])?");

  /** Whether it is blank, or one of the ways in which programs write that they have no value. */
  public static boolean isEmpty(String text) {
    return EMPTY.matcher(text.strip()).matches();
  }

  /** A plain number, with a decimal point or comma; NaN for anything else. */
  public static double decimal(String text) {
    String number = text.strip().replace('−', '-');
    boolean valid = number.length() <= MAX_LENGTH && DECIMAL.matcher(number).matches();
    return valid ? Double.parseDouble(number.replace(',', '.')) : Double.NaN;
  }

  /** Null if it is no angle, or contradicts itself. */
  public static @Nullable Angle parse(String text) {
    String cleaned = text.replace('\u00a0', ' ').replace('−', '-').strip();
    double plain = decimal(cleaned);
    if (!Double.isNaN(plain)) {
      return new Angle(plain, "");
    }
    Matcher parts = SEXAGESIMAL.matcher(cleaned.toUpperCase(Locale.ROOT));
    if (cleaned.length() > MAX_LENGTH || !parts.matches()) {
      return null;
    }
    String hemisphere =
        requireNonNullElse(parts.group(1), "") + requireNonNullElse(parts.group(6), "");
    boolean minus = "-".equals(parts.group(2));
    double degrees = magnitude(parts.group(3), parts.group(4), parts.group(5));
    // In 47d23m24s the last letter is seconds, or south.
    boolean unclear = cleaned.matches("(?i).*m.*\\ds");
    if (hemisphere.length() > 1
        || (minus && !hemisphere.isEmpty())
        || unclear
        || Double.isNaN(degrees)) {
      return null;
    }
    return new Angle(
        minus || hemisphere.equals("S") || hemisphere.equals("W") ? -degrees : degrees, hemisphere);
  }

  private static double magnitude(
      String degrees, @Nullable String minutes, @Nullable String seconds) {
    double whole = decimal(degrees);
    double sixtieths = minutes == null ? 0 : decimal(minutes);
    double rest = seconds == null ? 0 : decimal(seconds);
    boolean onlyLastHasFraction =
        (minutes == null || whole % 1 == 0) && (seconds == null || sixtieths % 1 == 0);
    // Rounding 59.996 seconds gives 60.
    return onlyLastHasFraction && sixtieths <= 60 && rest <= 60
        ? whole + sixtieths / 60 + rest / 3_600
        : Double.NaN;
  }

  /** With the hemisphere that a column or a header gives it, unless it has one of its own. */
  public Angle in(String other) {
    if (!hemisphere.isEmpty() || other.isEmpty()) {
      return this;
    }
    boolean negative = other.equals("S") || other.equals("W");
    return new Angle(negative ? -Math.abs(degrees) : degrees, other);
  }

  public boolean isEastOrWest() {
    return hemisphere.equals("E") || hemisphere.equals("W");
  }

  public boolean couldBeLatitude() {
    return Math.abs(degrees) <= 90 && !isEastOrWest();
  }

  public boolean couldBeLongitude() {
    return !hemisphere.equals("N") && !hemisphere.equals("S");
  }
}
