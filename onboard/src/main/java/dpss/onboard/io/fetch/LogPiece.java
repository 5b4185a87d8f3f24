package dpss.onboard.io.fetch;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * The bytes from {@code offset} on, in Base64, of a log that is {@code size} bytes long.
 *
 * @param log on the bench, where logs are asked for by number: that number
 * @param logs on the bench: how many the program has; one if it does not say
 */
public record LogPiece(
    String bootId,
    long offset,
    long size,
    String data,
    @Nullable Integer log,
    @Nullable Integer logs) {
  private static final int MAX_BYTES = 48 * 1024;

  /** The piece of {@code log} that starts at {@code offset}; past its end, an empty one. */
  public static LogPiece read(String bootId, Path log, long offset) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      long size = file.length();
      byte[] bytes = new byte[(int) Math.max(0, Math.min(MAX_BYTES, size - offset))];
      file.seek(Math.min(size, offset));
      file.readFully(bytes);
      return new LogPiece(
          bootId, offset, size, Base64.getEncoder().encodeToString(bytes), null, null);
    }
  }

  public LogPiece numbered(int number, int count) {
    return new LogPiece(bootId, offset, size, data, number, count);
  }

  /** Its bytes; none if the sender garbled them. */
  public byte[] bytes() {
    try {
      return Base64.getDecoder().decode(data);
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }
}
