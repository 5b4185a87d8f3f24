package dpss.ground.replay.recording;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.io.log.Mcap;
import dpss.onboard.mission.MissionFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Finds every intact message of one of our MCAP files. It trusts no length that a checksum does not
 * confirm: after damage it tries each following byte as the start of a chunk.
 */
final class McapScanner implements AutoCloseable {
  /** The largest mission, with every character escaped. */
  private static final int MAX_MESSAGE_BYTES = (2 * MissionFile.MAX_MEGABYTES + 1) << 20;

  private static final int CHUNK_HEAD_BYTES = Mcap.PREFIX_BYTES + Mcap.CHUNK_FIELDS_BYTES;
  private static final int MESSAGE_HEAD_BYTES = Mcap.PREFIX_BYTES + Mcap.MESSAGE_FIELDS_BYTES;
  private static final int CLOSING_BYTES = 50;

  /** Bounds the time that a file full of false chunk starts can take. */
  private static final long MAX_WASTED_BYTES = 8L * MAX_MESSAGE_BYTES;

  private final FileChannel file;
  private final long size;
  private ByteBuffer window = ByteBuffer.allocate(1 << 18).order(LITTLE_ENDIAN).limit(0);
  private long windowAt;
  private long at;
  private long lastMessageEnd;
  private long wastedBytes;

  /** One message; a jump in {@code sequence} tells how many were lost before it. */
  record Message(int channel, int sequence, String json) {}

  McapScanner(Path path) throws IOException {
    file = FileChannel.open(path);
    size = file.size();
  }

  /** The next intact message, or null at the end of the file. */
  @Nullable Message next() throws IOException {
    while (at + CHUNK_HEAD_BYTES + MESSAGE_HEAD_BYTES <= size && wastedBytes < MAX_WASTED_BYTES) {
      Message message = messageHere();
      if (message != null) {
        return message;
      }
      at++;
    }
    return null;
  }

  /** Whether the file ends as a finished one does, right after the last message found. */
  boolean finished() throws IOException {
    if (size < CLOSING_BYTES) {
      return false;
    }
    int end = load(size - CLOSING_BYTES, CLOSING_BYTES);
    return window.get(end) == Mcap.DATA_END
        && window.getLong(end + CLOSING_BYTES - Long.BYTES) == Mcap.MAGIC
        && lastMessageEnd + CLOSING_BYTES == size;
  }

  private @Nullable Message messageHere() throws IOException {
    int chunk = load(at, CHUNK_HEAD_BYTES + MESSAGE_HEAD_BYTES);
    long messageBytes = window.getLong(chunk + 1) - Mcap.CHUNK_FIELDS_BYTES;
    boolean plausible =
        window.get(chunk) == Mcap.CHUNK
            && messageBytes >= MESSAGE_HEAD_BYTES
            && messageBytes <= Math.min(MAX_MESSAGE_BYTES, size - at - CHUNK_HEAD_BYTES)
            && window.getLong(chunk + CHUNK_HEAD_BYTES - Long.BYTES) == messageBytes
            && window.get(chunk + CHUNK_HEAD_BYTES) == Mcap.MESSAGE;
    if (!plausible) {
      return null;
    }
    int expected = window.getInt(chunk + Mcap.PREFIX_BYTES + 3 * Long.BYTES);
    int message = load(at, CHUNK_HEAD_BYTES + (int) messageBytes) + CHUNK_HEAD_BYTES;
    CRC32 checksum = new CRC32();
    checksum.update(window.array(), message, (int) messageBytes);
    if ((int) checksum.getValue() != expected) {
      wastedBytes += messageBytes;
      return null;
    }
    at += CHUNK_HEAD_BYTES + messageBytes;
    lastMessageEnd = at;
    int jsonBytes = (int) messageBytes - MESSAGE_HEAD_BYTES;
    return new Message(
        window.getShort(message + Mcap.PREFIX_BYTES),
        window.getInt(message + Mcap.PREFIX_BYTES + Short.BYTES),
        new String(window.array(), message + MESSAGE_HEAD_BYTES, jsonBytes, UTF_8));
  }

  /** Brings these bytes of the file into the window, and returns where they are in it. */
  private int load(long from, int bytes) throws IOException {
    if (from < windowAt || from + bytes > windowAt + window.limit()) {
      if (bytes > window.capacity()) {
        window = ByteBuffer.allocate(bytes).order(LITTLE_ENDIAN);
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
