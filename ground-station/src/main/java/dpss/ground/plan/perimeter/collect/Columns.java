package dpss.ground.plan.perimeter.collect;

import dpss.onboard.error.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which columns of a table hold the latitude and the longitude (or northing and easting), from 0.
 */
public record Columns(int latitude, int longitude) {
  /** From "2,1", counted from 1. */
  public static Columns parse(String option) {
    Matcher numbers = Pattern.compile("([1-9]\\d{0,2}),([1-9]\\d{0,2})").matcher(option);
    if (!numbers.matches() || numbers.group(1).equals(numbers.group(2))) {
      throw new BadInputException(
          "--columns takes the numbers of the latitude and the longitude column, such as 2,1.");
    }
    return new Columns(
        Integer.parseInt(numbers.group(1)) - 1, Integer.parseInt(numbers.group(2)) - 1);
  }
}
