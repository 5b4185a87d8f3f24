package dpss.onboard.support.toml;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. A library for this would be one more on board. */
final class Spelling {
  private static final int MAX_COMPARED = 60;

  private Spelling() {}

  /** Empty if none is like it, as a wild guess would mislead. */
  static Optional<String> nearest(String typed, Collection<String> known) {
    String word =
        typed.substring(0, Math.min(MAX_COMPARED, typed.length())).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(each -> distance(word, each)))
        .filter(each -> 2 * distance(word, each) <= Math.max(word.length(), each.length()) + 1);
  }

  /** A key typed without its unit, or its first word, is far by letters and yet plainly meant. */
  private static int distance(String word, String known) {
    if (known.startsWith(word)) {
      return 0;
    }
    return known.contains("_" + word) ? 1 : editDistance(word, known);
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
