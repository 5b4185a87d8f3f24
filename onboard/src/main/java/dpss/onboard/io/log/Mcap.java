package dpss.onboard.io.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.Build;
import dpss.onboard.support.json.JsonSchema;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The part of MCAP that we write. Each message has a chunk of its own, because only chunks carry a
 * checksum: damage then costs just the messages that it touches.
 */
public final class Mcap {
  /** The first and last eight bytes of a file, as a little-endian number. */
  public static final long MAGIC = 0x0A0D305041434D89L;

  private static final byte FOOTER = 0x02;
  public static final byte MESSAGE = 0x05;
  public static final byte CHUNK = 0x06;
  public static final byte DATA_END = 0x0F;

  /** A record's opcode and length. */
  public static final int PREFIX_BYTES = 9;

  /** The fields of an uncompressed chunk that come before its records. */
  public static final int CHUNK_FIELDS_BYTES = 40;

  /** The fields of a message that come before its data. */
  public static final int MESSAGE_FIELDS_BYTES = 22;

  private static final byte HEADER = 0x01;
  private static final byte SCHEMA = 0x03;
  private static final byte CHANNEL = 0x04;

  private Mcap() {}

  /** All that precedes the first message. */
  static byte[] opening(List<Topic> topics) {
    ByteBuffer out = buffer(1 << 16).putLong(MAGIC);
    record(out, HEADER, () -> strings(out, "", "dpss " + Build.describe()));
    for (Topic topic : topics) {
      short id = (short) topic.id();
      String schema = JsonSchema.of(topic.type());
      record(
          out, SCHEMA, () -> strings(out.putShort(id), topic.schemaName(), "jsonschema", schema));
      record(
          out,
          CHANNEL,
          () -> strings(out.putShort(id).putShort(id), topic.name(), "json").putInt(0));
    }
    return written(out);
  }

  static byte[] message(Topic topic, int sequence, long timeUs, byte[] json) {
    long timeNs = Math.max(0, timeUs) * 1_000;
    int messageBytes = PREFIX_BYTES + MESSAGE_FIELDS_BYTES + json.length;
    byte[] bytes = new byte[PREFIX_BYTES + CHUNK_FIELDS_BYTES + messageBytes];
    ByteBuffer out = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    out.put(CHUNK).putLong(CHUNK_FIELDS_BYTES + messageBytes);
    out.putLong(timeNs).putLong(timeNs).putLong(messageBytes);
    int checksumAt = out.position();
    out.putInt(0).putInt(0).putLong(messageBytes);
    int messageAt = out.position();
    out.put(MESSAGE).putLong(MESSAGE_FIELDS_BYTES + json.length);
    out.putShort((short) topic.id()).putInt(sequence).putLong(timeNs).putLong(timeNs).put(json);
    CRC32 checksum = new CRC32();
    checksum.update(bytes, messageAt, messageBytes);
    out.putInt(checksumAt, (int) checksum.getValue());
    return bytes;
  }

  /**
   * There is no summary section: it would grow in memory all flight, and be lost with the power.
   */
  static byte[] closing() {
    ByteBuffer out = buffer(64);
    record(out, DATA_END, () -> out.putInt(0));
    record(out, FOOTER, () -> out.putLong(0).putLong(0).putInt(0));
    return written(out.putLong(MAGIC));
  }

  private static byte[] written(ByteBuffer out) {
    byte[] bytes = new byte[out.position()];
    out.get(0, bytes);
    return bytes;
  }

  private static void record(ByteBuffer out, byte opcode, Runnable fields) {
    int start = out.put(opcode).putLong(0).position();
    fields.run();
    out.putLong(start - Long.BYTES, out.position() - start);
  }

  private static ByteBuffer strings(ByteBuffer out, String... texts) {
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.putInt(bytes.length).put(bytes);
    }
    return out;
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(LITTLE_ENDIAN);
  }
}
