package dpss.ground.plan.perimeter;

import dpss.onboard.error.BadInputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which columns of a table hold the latitude and the longitude, counted from 0. */
record Columns(int latitude, int longitude) {
  static final String REMEDY =
      "Name them latitude and longitude in a header row, or give their numbers as --columns LAT,LON.";

  private static final Pattern LATITUDE =
      word("lat|latitude|latitud|latitudine|breite|breitengrad");
  private static final Pattern LONGITUDE =
      word("lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad");

  private static Pattern word(String spellings) {
    return Pattern.compile("\\b(gps|decimal|dec)?(" + spellings + ")(deg|dd|wgs)?\\b");
  }

  /** From "2,1", counted from 1. */
  static Columns parse(String option) {
    Matcher numbers = Pattern.compile("([1-9]\\d{0,2}),([1-9]\\d{0,2})").matcher(option);
    if (!numbers.matches() || numbers.group(1).equals(numbers.group(2))) {
      throw new BadInputException(
          "--columns takes the numbers of the latitude and the longitude column, such as 2,1.");
    }
    return new Columns(
        Integer.parseInt(numbers.group(1)) - 1, Integer.parseInt(numbers.group(2)) - 1);
  }

  /** Null if the row does not name both, each in a cell of its own. */
  static @Nullable Columns named(List<String> header) {
    List<String> words = header.stream().map(Columns::words).toList();
    int[] latitudes = only(words, LATITUDE, LONGITUDE);
    int[] longitudes = only(words, LONGITUDE, LATITUDE);
    if (latitudes.length == 0 || longitudes.length == 0) {
      return null;
    }
    if (latitudes.length + longitudes.length > 2) {
      throw new BadInputException(
          "several columns are named latitude or longitude. Give the right ones' numbers as --columns LAT,LON.");
    }
    return new Columns(latitudes[0], longitudes[0]);
  }

  private static int[] only(List<String> words, Pattern wanted, Pattern other) {
    return IntStream.range(0, words.size())
        .filter(
            column ->
                wanted.matcher(words.get(column)).find()
                    && !other.matcher(words.get(column)).find())
        .toArray();
  }

  /** "startLat_(°)" is "start lat". */
  private static String words(String cell) {
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return plain.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z]+", " ").toLowerCase(Locale.ROOT);
  }
}
