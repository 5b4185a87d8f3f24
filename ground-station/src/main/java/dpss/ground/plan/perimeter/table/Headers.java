package dpss.ground.plan.perimeter.table;

import dpss.ground.plan.perimeter.collect.Columns;
import dpss.onboard.error.BadInputException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table's coordinates by what its header calls them. */
final class Headers {
  private static final Pattern LATITUDE =
      word("lat|latitude|latitud|latitudine|breite|breitengrad");
  private static final Pattern LONGITUDE =
      word("lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad");

  private static final Pattern NORTHING =
      Pattern.compile("\\b(y|ycoord|north|northing|hochwert)\\b");
  private static final Pattern EASTING =
      Pattern.compile("\\b(x|xcoord|east|easting|rechtswert)\\b");
  private static final Pattern UNIT = Pattern.compile("\\b(deg|degrees|dd|wgs|m|ft)\\b");

  private Headers() {}

  private static Pattern word(String spellings) {
    return Pattern.compile("\\b(gps|decimal|dec)?(" + spellings + ")(deg|dd|wgs)?\\b");
  }

  /** Null if the row does not name both, each in a cell of its own. */
  static @Nullable Columns degrees(List<String> header) {
    return pair(header, LATITUDE, LONGITUDE);
  }

  /** The northing and the easting; null if the row does not name both. */
  static @Nullable Columns grid(List<String> header) {
    return pair(header, NORTHING, EASTING);
  }

  private static @Nullable Columns pair(List<String> header, Pattern north, Pattern east) {
    List<String> words = header.stream().map(Headers::words).toList();
    int[] norths = only(words, north, east);
    int[] easts = only(words, east, north);
    if (norths.length == 0 || easts.length == 0) {
      return null;
    }
    return new Columns(unqualified(norths, words, north), unqualified(easts, words, east));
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
