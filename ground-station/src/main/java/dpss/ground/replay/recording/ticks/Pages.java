package dpss.ground.replay.recording.ticks;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/**
 * Hands out the memory for the ticks of one recording. The first pages are on the heap and the rest
 * in temporary files, so that a shift of any length is judged in the same heap.
 */
public final class Pages {
  private static final long USUAL_HEAP_BYTES = 24L << 20;
  private static final int FILE_BYTES = 16 << 20;
  private static final int WRITE_BYTES = 64 << 10;

  private long heapBytesLeft;
  private LongBuffer mapped = LongBuffer.allocate(0);

  public Pages() {
    this(USUAL_HEAP_BYTES);
  }

  Pages(long heapBytes) {
    heapBytesLeft = heapBytes;
  }

  synchronized LongBuffer next(int words) {
    heapBytesLeft -= (long) words * Long.BYTES;
    if (heapBytesLeft >= 0) {
      return LongBuffer.allocate(words);
    }
    if (mapped.remaining() < words) {
      mapped = mapFile();
    }
    LongBuffer page = mapped.slice(mapped.position(), words);
    mapped.position(mapped.position() + words);
    return page;
  }

  /** The mapping outlives the file's name. Writing it first finds a full disk here, not later. */
  private static LongBuffer mapFile() {
    try (FileChannel file =
        FileChannel.open(Files.createTempFile("dpss-ticks", null), READ, WRITE, DELETE_ON_CLOSE)) {
      ByteBuffer zeros = ByteBuffer.allocate(WRITE_BYTES);
      while (file.position() < FILE_BYTES) {
        file.write(zeros.clear());
      }
      return file.map(FileChannel.MapMode.READ_WRITE, 0, FILE_BYTES)
          .order(ByteOrder.nativeOrder())
          .asLongBuffer();
    } catch (IOException e) {
      throw new NotReadyException(
          "logs this long need room in the temporary folder: "
              + IoErrors.reason(e)
              + ". Free some, or name another with -Djava.io.tmpdir in JDK_JAVA_OPTIONS.",
          e);
    }
  }
}
