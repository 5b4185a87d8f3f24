package dpss.ground.plan.perimeter;

import dpss.onboard.error.BadInputException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold the latitude and the longitude (or northing and easting), from 0.
 */
record Columns(int latitude, int longitude) {
  static final String REMEDY =
      "Name them latitude and longitude in a header row, or give their numbers as --columns LAT,LON.";

  private static final Pattern LATITUDE =
      word("lat|latitude|latitud|latitudine|breite|breitengrad");
  private static final Pattern LONGITUDE =
      word("lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad");

  private static final Pattern NORTHING =
      Pattern.compile("\\b(y|ycoord|north|northing|hochwert)\\b");
  private static final Pattern EASTING =
      Pattern.compile("\\b(x|xcoord|east|easting|rechtswert)\\b");
  private static final Pattern UNIT = Pattern.compile("\\b(deg|degrees|dd|wgs|m|ft)\\b");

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
    return new Columns(
        unqualified(latitudes, words, LATITUDE), unqualified(longitudes, words, LONGITUDE));
  }

  /** The northing and the easting, for a table whose system the user has named; else null. */
  static @Nullable Columns namedAsGrid(List<String> header) {
    List<String> words = header.stream().map(Columns::words).toList();
    int[] northings = only(words, NORTHING, EASTING);
    int[] eastings = only(words, EASTING, NORTHING);
    if (northings.length == 0 || eastings.length == 0) {
      return null;
    }
    return new Columns(
        unqualified(northings, words, NORTHING), unqualified(eastings, words, EASTING));
  }

  /** Beside "latitude", Litchi's "poi_latitude" is the place of something else. */
  private static int unqualified(int[] columns, List<String> words, Pattern name) {
    int[] plain =
        Arrays.stream(columns)
            .filter(
                column ->
                    name.matcher(UNIT.matcher(words.get(column)).replaceAll("").strip()).matches())
            .toArray();
    if (columns.length > 1 && plain.length != 1) {
      throw new BadInputException(
          "several columns are named as the same coordinate. Give the right ones' numbers as --columns LAT,LON.");
    }
    return columns.length == 1 ? columns[0] : plain[0];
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
  static String words(String cell) {
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return plain.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z]+", " ").toLowerCase(Locale.ROOT).strip();
  }
}
