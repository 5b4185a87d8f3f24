package dpss.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded damage to a sample. */
public final class Fuzz {
  private static final List<String> TOKENS =
      List.of(
          "{",
          "}",
          "[",
          "]",
          "\"",
          ",",
          ";",
          "<",
          ">",
          "\n",
          "\t",
          "-",
          "null",
          "1e999",
          "NaN",
          "99999999999999999999",
          "°",
          "\u0000");

  private Fuzz() {}

  /** A copy with a few bytes changed, dropped or added, or cut short. */
  public static byte[] mutate(byte[] sample, Random random) {
    byte[] bytes = sample;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      byte[] put =
          switch (random.nextInt(4)) {
            case 0 -> new byte[] {(byte) random.nextInt(256)};
            case 1 -> TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8);
            case 2 -> Arrays.copyOfRange(bytes, at / 2, Math.min(at, at / 2 + 40));
            default -> new byte[0];
          };
      int resume =
          random.nextInt(20) == 0 ? bytes.length : Math.min(bytes.length, at + random.nextInt(6));
      bytes =
          ByteBuffer.allocate(at + put.length + bytes.length - resume)
              .put(bytes, 0, at)
              .put(put)
              .put(bytes, resume, bytes.length - resume)
              .array();
    }
    return bytes;
  }
}
