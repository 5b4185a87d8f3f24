package dpss.ground.replay.mcap;

import dpss.onboard.io.log.Mcap;
import dpss.onboard.io.log.McapChannel;
import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Finds every intact message of an MCAP file, in the file's order and without its indexes. After a
 * record that makes no sense it tries each following byte as the start of a chunk.
 */
public final class McapScanner implements Closeable {
  private static final int CLOSING_BYTES =
      Mcap.PREFIX_BYTES + Mcap.FOOTER_FIELDS_BYTES + Long.BYTES;
  private static final int MAX_COMPRESSION_NAME_BYTES = 16;

  /** Bounds the time that a file full of false chunk starts can take. */
  private static final long MAX_WASTED_BYTES = 8L * Chunks.MAX_BYTES;

  private final FileWindow file;
  private final Chunks chunks = new Chunks();
  private final Channels channels = new Channels();
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long at = Long.BYTES;
  private boolean searching;
  private boolean damagedSinceMessage;
  private boolean dataEnded;
  private long wastedBytes;

  /**
   * One message.
   *
   * @param channel null if its declaration is lost
   * @param data valid until the next message is asked for
   * @param afterDamage whether bytes were skipped since the message before it
   */
  public record Message(
      int channelId,
      @Nullable McapChannel channel,
      int sequence,
      long timeNs,
      ByteBuffer data,
      boolean afterDamage) {}

  public McapScanner(Path path) throws IOException {
    file = new FileWindow(path);
  }

  /** All the channels of a file: from its summary if that lists any, or else from its data. */
  public static List<McapChannel> channelsOf(Path path) throws IOException {
    List<McapChannel> listed = channelsOf(path, true);
    return listed.isEmpty() ? channelsOf(path, false) : listed;
  }

  private static List<McapChannel> channelsOf(Path path, boolean fromSummary) throws IOException {
    try (McapScanner scanner = new McapScanner(path)) {
      if (fromSummary) {
        scanner.at = scanner.intactSummaryAt();
      }
      Message message = scanner.next();
      while (message != null) {
        message = scanner.next();
      }
      return scanner.channels.all();
    }
  }

  /** The next intact message, or null at the end of the file. */
  public @Nullable Message next() throws IOException {
    Message message = null;
    while (message == null && (chunk.hasRemaining() || hasMoreRecords())) {
      message = chunk.hasRemaining() ? readInChunk() : readInFile();
    }
    return message;
  }

  /** How many bytes of the file have been read. */
  public long position() {
    return at;
  }

  /** Once all has been read: whether the file was finished, and its last messages are intact. */
  public boolean finished() throws IOException {
    return hasFooter() && (dataEnded || !damagedSinceMessage);
  }

  private boolean hasMoreRecords() {
    return at + Mcap.PREFIX_BYTES <= file.size() && wastedBytes < MAX_WASTED_BYTES;
  }

  private @Nullable Message readInChunk() {
    try {
      byte opcode = chunk.get();
      return read(opcode, Channels.take(chunk, chunk.getLong()));
    } catch (BufferUnderflowException e) {
      damagedSinceMessage = true;
      chunk.position(chunk.limit());
      return null;
    }
  }

  private @Nullable Message readInFile() throws IOException {
    byte opcode = file.byteAt(at);
    long length = searching && opcode != Mcap.CHUNK ? -1 : lengthAt(at);
    long fieldsAt = at + Mcap.PREFIX_BYTES;
    try {
      if (length >= 0 && accept(opcode, fieldsAt, length)) {
        Message message =
            isContent(opcode) ? read(opcode, file.read(fieldsAt, (int) length)) : null;
        dataEnded |= opcode == Mcap.DATA_END;
        searching = false;
        at = fieldsAt + length;
        return message;
      }
    } catch (BufferUnderflowException e) {
      wastedBytes += length;
    }
    damagedSinceMessage = true;
    searching = true;
    at++;
    return null;
  }

  /** The length that the record here claims; negative if the file is too short for that. */
  private long lengthAt(long recordAt) throws IOException {
    long room = file.size() - recordAt - Mcap.PREFIX_BYTES;
    long length = room < 0 ? -1 : file.read(recordAt + 1, Long.BYTES).getLong();
    return length <= room ? length : -1;
  }

  /** Whether a record makes sense. Only chunks have a checksum, so no other length is trusted. */
  private boolean accept(byte opcode, long fieldsAt, long length) throws IOException {
    return switch (opcode) {
      case 0 -> false;
      case Mcap.CHUNK -> openChunk(fieldsAt, length);
      case Mcap.MESSAGE_INDEX ->
          length >= Mcap.INDEX_FIELDS_BYTES
              && length - Mcap.INDEX_FIELDS_BYTES
                  == file.read(fieldsAt + Short.BYTES, Integer.BYTES).getInt();
      case Mcap.MESSAGE ->
          length >= Mcap.MESSAGE_FIELDS_BYTES
              && length <= Chunks.MAX_BYTES
              && channels.get(Short.toUnsignedInt(file.read(fieldsAt, Short.BYTES).getShort()))
                  != null;
      case Mcap.DATA_END -> length == Integer.BYTES;
      case Mcap.FOOTER -> length == Mcap.FOOTER_FIELDS_BYTES;
      default ->
          (length <= Chunks.MAX_BYTES || !isContent(opcode)) && lengthAt(fieldsAt + length) >= 0;
    };
  }

  private boolean openChunk(long fieldsAt, long length) throws IOException {
    if (length < Mcap.CHUNK_FIELDS_BYTES || length > Chunks.MAX_BYTES) {
      return false;
    }
    int headBytes = (int) Math.min(length, Mcap.CHUNK_FIELDS_BYTES + MAX_COMPRESSION_NAME_BYTES);
    ByteBuffer head = file.read(fieldsAt, headBytes).position(2 * Long.BYTES);
    long plainBytes = head.getLong();
    int checksum = head.getInt();
    int nameBytes = head.getInt(head.position());
    if (nameBytes < 0 || nameBytes > headBytes - Mcap.CHUNK_FIELDS_BYTES) {
      return false;
    }
    String compression = Channels.string(head);
    long storedBytes = head.getLong();
    boolean unprovable = searching && checksum == 0 && compression.isEmpty() && plainBytes == 0;
    if (storedBytes != length - head.position()
        || plainBytes < 0
        || plainBytes > Chunks.MAX_BYTES
        || unprovable) {
      return false;
    }
    ByteBuffer stored = file.read(fieldsAt + head.position(), (int) storedBytes);
    ByteBuffer records = chunks.unpack(compression, stored, (int) plainBytes, checksum);
    if (records == null) {
      wastedBytes += storedBytes + plainBytes;
      return false;
    }
    chunk = records;
    return true;
  }

  private static boolean isContent(byte opcode) {
    return opcode == Mcap.SCHEMA || opcode == Mcap.CHANNEL || opcode == Mcap.MESSAGE;
  }

  private @Nullable Message read(byte opcode, ByteBuffer fields) {
    if (opcode == Mcap.SCHEMA) {
      channels.readSchema(fields);
    } else if (opcode == Mcap.CHANNEL) {
      channels.readChannel(fields);
    } else if (opcode == Mcap.MESSAGE) {
      int id = Short.toUnsignedInt(fields.getShort());
      int sequence = fields.getInt();
      long timeNs = fields.getLong();
      Channels.take(fields, Long.BYTES); // the time of publishing
      Message message =
          new Message(id, channels.get(id), sequence, timeNs, fields, damagedSinceMessage);
      damagedSinceMessage = false;
      return message;
    }
    return null;
  }

  private boolean hasFooter() throws IOException {
    long footerAt = file.size() - CLOSING_BYTES;
    return footerAt >= 0
        && file.byteAt(footerAt) == Mcap.FOOTER
        && file.read(file.size() - Long.BYTES, Long.BYTES).getLong() == Mcap.MAGIC;
  }

  /** Where the summary starts; the end of the file if there is none whose checksum holds. */
  private long intactSummaryAt() throws IOException {
    if (!hasFooter()) {
      return file.size();
    }
    long checksumAt = file.size() - Long.BYTES - Integer.BYTES;
    int expected = file.read(checksumAt, Integer.BYTES).getInt();
    long summaryAt = file.read(checksumAt - 2 * Long.BYTES, Long.BYTES).getLong();
    if (summaryAt <= 0 || summaryAt > checksumAt || checksumAt - summaryAt > Chunks.MAX_BYTES) {
      return file.size();
    }
    CRC32 checksum = new CRC32();
    checksum.update(file.read(summaryAt, (int) (checksumAt - summaryAt)));
    return (int) checksum.getValue() == expected ? summaryAt : file.size();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
