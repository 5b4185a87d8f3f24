package dpss.ground.replay.recording.ticks;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dpss.onboard.error.IoErrors;
import dpss.onboard.error.NotReadyException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Where the full pages of one recording's ticks go. The first stay on the heap and the rest go to a
 * temporary file, so that a shift of any length is judged in the same memory. The file is read and
 * not mapped, because mapped pages would stay resident. It goes away with this object.
 */
public final class Pages {
  private static final long USUAL_HEAP_BYTES = 24L << 20;

  private long heapBytesLeft;
  private long fileBytes;
  private @Nullable FileChannel file;

  public Pages() {
    this(USUAL_HEAP_BYTES);
  }

  Pages(long heapBytes) {
    heapBytesLeft = heapBytes;
  }

  /** Counts {@code page} against the share of the heap, and tells whether it still fits. */
  synchronized boolean fitsOnHeap(long[] page) {
    heapBytesLeft -= (long) page.length * Long.BYTES;
    return heapBytesLeft >= 0;
  }

  /** Returns where in the file the page is. */
  synchronized long write(long[] page) {
    ByteBuffer bytes = buffer(page.length);
    bytes.asLongBuffer().put(page);
    long at = fileBytes;
    try {
      while (bytes.hasRemaining()) {
        file().write(bytes, at + bytes.position());
      }
    } catch (IOException e) {
      throw noRoom(e);
    }
    fileBytes += bytes.capacity();
    return at;
  }

  synchronized long[] read(long at, int words) {
    ByteBuffer bytes = buffer(words);
    try {
      while (bytes.hasRemaining()) {
        if (file().read(bytes, at + bytes.position()) < 0) {
          throw new EOFException("its file was cut short");
        }
      }
    } catch (IOException e) {
      throw noRoom(e);
    }
    long[] page = new long[words];
    bytes.flip().asLongBuffer().get(page);
    return page;
  }

  private static ByteBuffer buffer(int words) {
    return ByteBuffer.allocate(words * Long.BYTES).order(ByteOrder.nativeOrder());
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("dpss-ticks", null), READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }

  private static NotReadyException noRoom(IOException cause) {
    return new NotReadyException(
        "logs this long need room in the temporary folder: "
            + IoErrors.reason(cause)
            + ". Free some, or name another with -Djava.io.tmpdir in JDK_JAVA_OPTIONS.",
        cause);
  }
}
