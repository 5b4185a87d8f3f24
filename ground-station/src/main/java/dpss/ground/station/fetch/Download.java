package dpss.ground.station.fetch;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dpss.onboard.io.fetch.LogPiece;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Completes a copy of a log, a piece at a time. */
public final class Download {
  /** More than any card of ours holds. */
  public static final long MAX_BYTES = 16L << 30;

  /** How long a board may be silent. */
  public static final double PATIENCE_S = 15;

  private Download() {}

  /**
   * Appends to {@code copy} until it has the whole log or {@code limitBytes} of it, and says
   * whether it got that far. What it has is then safe on the disk.
   *
   * @param pieces gives the piece at an offset, or null if there is no answer
   */
  public static boolean complete(
      Path copy, long limitBytes, LongFunction<@Nullable LogPiece> pieces) throws IOException {
    try (FileChannel out = FileChannel.open(copy, CREATE, APPEND)) {
      long wantedBytes = limitBytes;
      for (long offset = out.size(); offset < wantedBytes; offset = out.size()) {
        LogPiece piece = pieces.apply(offset);
        byte[] bytes = piece == null || piece.offset() != offset ? new byte[0] : piece.bytes();
        if (piece == null || bytes.length == 0) {
          return false;
        }
        out.write(ByteBuffer.wrap(bytes, 0, (int) Math.min(bytes.length, limitBytes - offset)));
        wantedBytes = Math.min(limitBytes, piece.size());
      }
      out.force(true);
      return true;
    }
  }
}
