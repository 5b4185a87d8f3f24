package dpss.onboard.support.toml;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the word that a user probably meant. A library for this would be one more on board. */
final class Spelling {
  private static final int MAX_COMPARED = 60;

  private Spelling() {}

  static String nearest(String typed, Collection<String> known) {
    String word =
        typed.substring(0, Math.min(MAX_COMPARED, typed.length())).toLowerCase(Locale.ROOT);
    // A key typed without its unit is far by letters, yet plainly meant.
    return known.stream()
        .min(Comparator.comparingInt(each -> each.startsWith(word) ? 0 : editDistance(word, each)))
        .orElse("");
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
