package dpss.ground.replay.mcap;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.io.log.McapChannel;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The channels that a file has declared so far. A record that ends too early is a {@link
 * BufferUnderflowException}.
 */
final class Channels {
  private final Map<Integer, McapChannel.Schema> schemas = new HashMap<>();
  private final Map<Integer, McapChannel> channels = new LinkedHashMap<>();

  void readSchema(ByteBuffer fields) {
    int id = Short.toUnsignedInt(fields.getShort());
    String name = string(fields);
    String encoding = string(fields);
    ByteBuffer data = ByteBuffer.wrap(Chunks.copy(sized(fields)));
    schemas.putIfAbsent(id, new McapChannel.Schema(name, encoding, data));
  }

  void readChannel(ByteBuffer fields) {
    int id = Short.toUnsignedInt(fields.getShort());
    McapChannel.Schema schema = schemas.get(Short.toUnsignedInt(fields.getShort()));
    String topic = string(fields);
    String encoding = string(fields);
    Map<String, String> metadata = new HashMap<>();
    for (ByteBuffer entries = sized(fields); entries.hasRemaining(); ) {
      metadata.put(string(entries), string(entries));
    }
    channels.putIfAbsent(id, new McapChannel(id, topic, encoding, schema, metadata));
  }

  @Nullable McapChannel get(int id) {
    return channels.get(id);
  }

  List<McapChannel> all() {
    return List.copyOf(channels.values());
  }

  static String string(ByteBuffer fields) {
    return new String(Chunks.copy(sized(fields)), UTF_8);
  }

  private static ByteBuffer sized(ByteBuffer fields) {
    return take(fields, fields.getInt());
  }

  /** The next {@code length} bytes. */
  static ByteBuffer take(ByteBuffer fields, long length) {
    if (length < 0 || length > fields.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer taken = fields.slice(fields.position(), (int) length).order(LITTLE_ENDIAN);
    fields.position(fields.position() + (int) length);
    return taken;
  }
}
