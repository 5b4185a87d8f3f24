package dpss.onboard.io.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * Writes the end of an MCAP file, by which other programs seek in it. The chunks are listed by
 * reading the file back, because a list kept in memory would grow for as long as the program runs.
 */
final class McapSummary {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int INDEX_ENTRY_BYTES = 16;

  private final Path path;
  private final long firstChunkAt;

  private final McapBuffer schemas = new McapBuffer();
  private final McapBuffer channels = new McapBuffer();
  private final Map<Integer, Long> messagesByChannel = new TreeMap<>();
  private final McapBuffer groups = new McapBuffer();
  private final CRC32 checksum = new CRC32();
  private int schemaCount;
  private int chunkCount;
  private long firstNs = Long.MAX_VALUE;
  private long lastNs;
  private long at;

  /** The end of the file. */
  interface Output {
    void append(McapBuffer bytes) throws IOException;
  }

  /** A chunk in the file; {@code bytes} includes its prefix. */
  private record Chunk(
      long at, long bytes, long firstNs, long lastNs, long plainBytes, String compression) {
    long storedBytes() {
      return bytes - Mcap.PREFIX_BYTES - Mcap.CHUNK_FIELDS_BYTES - compression.length();
    }
  }

  McapSummary(Path path, long firstChunkAt) {
    this.path = path;
    this.firstChunkAt = firstChunkAt;
  }

  void declare(McapChannel channel, int schemaId) {
    McapChannel.Schema schema = channel.schema();
    if (schema != null) {
      schemas.schema(schemaId, schema);
      schemaCount++;
    }
    channels.channel(channel, schemaId);
    messagesByChannel.put(channel.id(), 0L);
  }

  /** Ends a file whose chunks and their indexes reach to {@code dataEnd}. */
  void write(long dataEnd, Output file) throws IOException {
    // Zero says that the data have no checksum as a whole; each chunk has its own.
    McapBuffer endOfData = new McapBuffer().begin(Mcap.DATA_END).u32(0).end();
    file.append(endOfData);
    long summaryAt = dataEnd + endOfData.size();
    at = summaryAt;
    writeGroup(Mcap.SCHEMA, schemas, file);
    writeGroup(Mcap.CHANNEL, channels, file);
    long chunkIndexesAt = at;
    writeChunkIndexes(dataEnd, file);
    noteGroup(Mcap.CHUNK_INDEX, chunkIndexesAt);
    writeGroup(Mcap.STATISTICS, statistics(), file);
    long groupsAt = at;
    put(groups.u8(Mcap.FOOTER).u64(Mcap.FOOTER_FIELDS_BYTES).u64(summaryAt).u64(groupsAt), file);
    file.append(new McapBuffer().u32((int) checksum.getValue()).u64(Mcap.MAGIC));
  }

  private void writeChunkIndexes(long dataEnd, Output file) throws IOException {
    McapBuffer block = new McapBuffer();
    McapBuffer messageIndexes = new McapBuffer();
    try (InputStream in =
        new BufferedInputStream(new FileInputStream(path.toFile()), BLOCK_BYTES)) {
      in.skipNBytes(firstChunkAt);
      for (long next = firstChunkAt; next < dataEnd; ) {
        Chunk chunk = readChunk(in, next);
        next += chunk.bytes();
        messageIndexes.clear();
        while (next < dataEnd && peek(in) == Mcap.MESSAGE_INDEX) {
          next += readMessageIndex(in, next, messageIndexes);
        }
        block.begin(Mcap.CHUNK_INDEX).u64(chunk.firstNs()).u64(chunk.lastNs());
        block.u64(chunk.at()).u64(chunk.bytes());
        block.sized(messageIndexes.content()).u64(next - chunk.at() - chunk.bytes());
        block.string(chunk.compression()).u64(chunk.storedBytes()).u64(chunk.plainBytes()).end();
        if (block.size() >= BLOCK_BYTES || next >= dataEnd) {
          put(block, file);
          block.clear();
        }
      }
    }
  }

  private Chunk readChunk(InputStream in, long chunkAt) throws IOException {
    ByteBuffer head = read(in, Mcap.PREFIX_BYTES + 3 * Long.BYTES + 2 * Integer.BYTES);
    if (head.get() != Mcap.CHUNK) {
      throw new IOException("it does not read back as it was written");
    }
    long bytes = Mcap.PREFIX_BYTES + head.getLong();
    long chunkFirstNs = head.getLong();
    long chunkLastNs = head.getLong();
    long plainBytes = head.getLong();
    head.getInt(); // the checksum
    String compression = UTF_8.decode(read(in, head.getInt())).toString();
    in.skipNBytes(bytes - head.capacity() - compression.length());
    chunkCount++;
    firstNs = Math.min(firstNs, chunkFirstNs);
    lastNs = Math.max(lastNs, chunkLastNs);
    return new Chunk(chunkAt, bytes, chunkFirstNs, chunkLastNs, plainBytes, compression);
  }

  /** Notes its channel and place in {@code places}, and returns its length. */
  private long readMessageIndex(InputStream in, long indexAt, McapBuffer places)
      throws IOException {
    ByteBuffer head = read(in, Mcap.PREFIX_BYTES + Mcap.INDEX_FIELDS_BYTES);
    int channel = Short.toUnsignedInt(head.position(Mcap.PREFIX_BYTES).getShort());
    long entryBytes = Integer.toUnsignedLong(head.getInt());
    in.skipNBytes(entryBytes);
    places.u16(channel).u64(indexAt);
    messagesByChannel.merge(channel, entryBytes / INDEX_ENTRY_BYTES, Long::sum);
    return head.capacity() + entryBytes;
  }

  private McapBuffer statistics() {
    McapBuffer counts = new McapBuffer();
    messagesByChannel.forEach((channel, count) -> counts.u16(channel).u64(count));
    long messages = messagesByChannel.values().stream().mapToLong(Long::longValue).sum();
    int attachments = 0;
    int metadata = 0;
    McapBuffer record = new McapBuffer().begin(Mcap.STATISTICS).u64(messages).u16(schemaCount);
    record.u32(messagesByChannel.size()).u32(attachments).u32(metadata).u32(chunkCount);
    return record.u64(Math.min(firstNs, lastNs)).u64(lastNs).sized(counts.content()).end();
  }

  private void writeGroup(byte opcode, McapBuffer records, Output file) throws IOException {
    long groupAt = at;
    put(records, file);
    noteGroup(opcode, groupAt);
  }

  private void noteGroup(byte opcode, long groupAt) {
    if (at > groupAt) {
      groups.begin(Mcap.SUMMARY_OFFSET).u8(opcode).u64(groupAt).u64(at - groupAt).end();
    }
  }

  private void put(McapBuffer bytes, Output file) throws IOException {
    checksum.update(bytes.content());
    file.append(bytes);
    at += bytes.size();
  }

  private static int peek(InputStream in) throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next;
  }

  private static ByteBuffer read(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("it is shorter than what was written");
    }
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }
}
