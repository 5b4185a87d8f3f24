package dpss.onboard.support.toml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeSet;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * Digests what a file says, not how: {@code 5} and {@code 5.0} are the same. Defaults take no part,
 * so a release that adds a key leaves the fingerprints of existing files as they were.
 */
final class Fingerprint {
  private static final int BYTES = 8;

  private Fingerprint() {}

  static String of(TomlTable document, List<Section.Pair> lifted) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      add(digest, document, lifted);
      return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static void add(MessageDigest digest, Object value, List<Section.Pair> lifted) {
    if (LiftedPoints.PLACEHOLDER.equals(value)) {
      addToken(digest, "array " + lifted.size());
      for (Section.Pair pair : lifted) {
        addToken(digest, "array 2");
        add(digest, pair.first(), lifted);
        add(digest, pair.second(), lifted);
      }
    } else if (value instanceof TomlTable table) {
      addToken(digest, "table " + table.size());
      for (String key : new TreeSet<>(table.keySet())) {
        add(digest, key, lifted);
        add(digest, table.get(List.of(key)), lifted);
      }
    } else if (value instanceof TomlArray array) {
      addToken(digest, "array " + array.size());
      for (int i = 0; i < array.size(); i++) {
        add(digest, array.get(i), lifted);
      }
    } else if (value instanceof Number number) {
      addToken(digest, "number " + Double.doubleToLongBits(number.doubleValue() + 0.0));
    } else {
      String text = String.valueOf(value);
      addToken(digest, "text " + text.length() + " " + text);
    }
  }

  private static void addToken(MessageDigest digest, String token) {
    digest.update((token + "\n").getBytes(UTF_8));
  }
}
