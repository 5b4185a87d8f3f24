package dpss.ground.replay.mcap;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Any part of a file, read ahead in large blocks. What is appended after opening is not seen. */
final class FileWindow implements Closeable {
  private final FileChannel file;
  private final long size;
  private ByteBuffer window = ByteBuffer.allocate(1 << 18).limit(0);
  private long windowAt;

  FileWindow(Path path) throws IOException {
    file = FileChannel.open(path);
    size = file.size();
  }

  long size() {
    return size;
  }

  byte byteAt(long at) throws IOException {
    int index = load(at, 1);
    return window.get(index);
  }

  /** These bytes, in a view that is valid until the next call. */
  ByteBuffer read(long from, int bytes) throws IOException {
    int index = load(from, bytes);
    return window.slice(index, bytes).order(LITTLE_ENDIAN);
  }

  /** Brings these bytes of the file into the window, and returns where they are in it. */
  private int load(long from, int bytes) throws IOException {
    if (from < windowAt || from + bytes > windowAt + window.limit()) {
      if (bytes > window.capacity()) {
        window = ByteBuffer.allocate(bytes);
      }
      windowAt = from;
      window.clear();
      while (window.position() < bytes) {
        if (file.read(window, from + window.position()) < 0) {
          throw new EOFException("it shrank while it was being read");
        }
      }
      window.flip();
    }
    return (int) (from - windowAt);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
