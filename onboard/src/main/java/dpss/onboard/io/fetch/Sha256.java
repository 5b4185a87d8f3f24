package dpss.onboard.io.fetch;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.BooleanSupplier;

/** The hash by which both ends know that they hold the same bytes. */
public final class Sha256 {
  private Sha256() {}

  /** Of the first {@code bytes} of a file, in hex. It stops as soon as {@code goOn} says no. */
  public static String of(Path file, long bytes, BooleanSupplier goOn) throws IOException {
    MessageDigest digest = digest();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (long left = bytes; left > 0; ) {
        if (!goOn.getAsBoolean()) {
          throw new InterruptedIOException("the aircraft has been armed");
        }
        int read = in.read(block, 0, (int) Math.min(block.length, left));
        if (read < 0) {
          throw new EOFException("the log is shorter than that");
        }
        digest.update(block, 0, read);
        left -= read;
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
