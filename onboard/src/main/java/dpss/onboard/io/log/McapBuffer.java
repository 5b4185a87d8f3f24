package dpss.onboard.io.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.TreeMap;

/** MCAP records being put together in memory. It grows as needed. */
final class McapBuffer {
  private ByteBuffer bytes = ByteBuffer.allocate(256).order(LITTLE_ENDIAN);
  private int recordAt;

  /** Starts a record, whose length {@link #end} fills in. */
  McapBuffer begin(byte opcode) {
    recordAt = size();
    return u8(opcode).u64(0);
  }

  McapBuffer end() {
    bytes.putLong(recordAt + 1, size() - recordAt - Mcap.PREFIX_BYTES);
    return this;
  }

  McapBuffer u8(byte value) {
    room(Byte.BYTES).put(value);
    return this;
  }

  McapBuffer u16(int value) {
    room(Short.BYTES).putShort((short) value);
    return this;
  }

  McapBuffer u32(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  McapBuffer u64(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  McapBuffer raw(ByteBuffer data) {
    room(data.remaining()).put(data.duplicate());
    return this;
  }

  /** The data behind their length. */
  McapBuffer sized(ByteBuffer data) {
    return u32(data.remaining()).raw(data);
  }

  McapBuffer string(String text) {
    return sized(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  McapBuffer schema(int id, McapChannel.Schema schema) {
    begin(Mcap.SCHEMA).u16(id).string(schema.name()).string(schema.encoding());
    return sized(schema.data()).end();
  }

  McapBuffer channel(McapChannel channel, int schemaId) {
    McapBuffer metadata = new McapBuffer();
    new TreeMap<>(channel.metadata()).forEach((key, value) -> metadata.string(key).string(value));
    begin(Mcap.CHANNEL).u16(channel.id()).u16(schemaId);
    return string(channel.topic()).string(channel.encoding()).sized(metadata.content()).end();
  }

  int size() {
    return bytes.position();
  }

  /** A view that is valid until the next change. */
  ByteBuffer content() {
    return bytes.slice(0, size());
  }

  void writeTo(DataOutput out) throws IOException {
    out.write(bytes.array(), bytes.arrayOffset(), size());
  }

  McapBuffer clear() {
    bytes.clear();
    return this;
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      int capacity = Math.max(2 * bytes.capacity(), size() + more);
      bytes = ByteBuffer.allocate(capacity).order(LITTLE_ENDIAN).put(bytes.flip());
    }
    return bytes;
  }
}
