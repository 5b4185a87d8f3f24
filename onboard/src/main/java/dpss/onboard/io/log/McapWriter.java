package dpss.onboard.io.log;

import dpss.onboard.Build;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * Writes an indexed MCAP file. Messages gather in a chunk, which has a checksum and is compressed
 * by itself, so that a cut or damage costs only the chunks that it touches.
 */
public final class McapWriter implements Closeable {
  private static final long CHUNK_NS = 1_000_000_000;
  private static final int FULL_CHUNK_BYTES = 1 << 20;

  // Not a FileChannel: an interrupt would close that under us.
  private final RandomAccessFile file;
  private final McapSummary summary;
  private final Compression compression = new Compression();
  private final McapBuffer records = new McapBuffer();
  private final McapBuffer output = new McapBuffer();
  private final Map<Integer, McapBuffer> indexes = new TreeMap<>();

  private long writtenBytes;
  private int schemas;
  private int messages;
  private long firstNs;
  private long lastNs;

  /** Starts an MCAP file in {@code path}, which must be empty. */
  public McapWriter(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "rw");
    output.u64(Mcap.MAGIC).begin(Mcap.HEADER).string("").string("dpss " + Build.describe()).end();
    try {
      append(output);
    } catch (IOException e) {
      file.close();
      throw e;
    }
    summary = new McapSummary(path, writtenBytes);
  }

  /** Declares a channel, before its first message. In a chunk its checksum guards it. */
  public void declare(McapChannel channel) {
    McapChannel.Schema schema = channel.schema();
    int schemaId = schema == null ? 0 : ++schemas;
    if (schema != null) {
      records.schema(schemaId, schema);
    }
    records.channel(channel, schemaId);
    summary.declare(channel, schemaId);
    indexes.put(channel.id(), new McapBuffer());
  }

  /** Whether the chunk should be written before a message of this time is added. */
  public boolean chunkEndsBefore(long timeNs) {
    return messages > 0 && (timeNs - firstNs >= CHUNK_NS || records.size() >= FULL_CHUNK_BYTES);
  }

  /** Adds a message to the chunk in memory. */
  public void add(int channel, int sequence, long timeNs, ByteBuffer data) {
    McapBuffer index = indexes.get(channel);
    if (index == null) {
      throw new IllegalArgumentException("channel " + channel + " has not been declared");
    }
    index.u64(timeNs).u64(records.size());
    records.begin(Mcap.MESSAGE).u16(channel).u32(sequence).u64(timeNs).u64(timeNs).raw(data).end();
    firstNs = messages == 0 ? timeNs : Math.min(firstNs, timeNs);
    lastNs = messages == 0 ? timeNs : Math.max(lastNs, timeNs);
    messages++;
  }

  /**
   * Writes the chunk and its indexes, and says whether there was one. After a failure the chunk is
   * still here for another try.
   */
  public boolean writeChunk() throws IOException {
    if (messages == 0) {
      return false;
    }
    CRC32 checksum = new CRC32();
    checksum.update(records.content());
    Compression.Stored stored = compression.compress(records.content());
    output.clear().begin(Mcap.CHUNK).u64(firstNs).u64(lastNs);
    output.u64(records.size()).u32((int) checksum.getValue());
    output.string(stored.name()).u64(stored.bytes().remaining()).raw(stored.bytes()).end();
    indexes.forEach(
        (channel, index) -> {
          if (index.size() > 0) {
            output.begin(Mcap.MESSAGE_INDEX).u16(channel).sized(index.content()).end();
          }
        });
    append(output);
    indexes.values().forEach(McapBuffer::clear);
    records.clear();
    messages = 0;
    return true;
  }

  /** Waits until what has been written would survive a loss of power. */
  void sync() throws IOException {
    file.getFD().sync();
  }

  /** Writes the last chunk and the summary. */
  public void finish() throws IOException {
    writeChunk();
    summary.write(writtenBytes, this::append);
    sync();
  }

  private void append(McapBuffer bytes) throws IOException {
    try {
      bytes.writeTo(file);
    } catch (IOException e) {
      // Half a record would stop other programs from reading what follows it.
      file.setLength(writtenBytes);
      throw e;
    }
    writtenBytes += bytes.size();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
