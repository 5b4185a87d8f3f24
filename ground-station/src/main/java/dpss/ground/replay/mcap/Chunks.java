package dpss.ground.replay.mcap;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dpss.onboard.io.log.Mcap;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks chunks in each compression that MCAP names, and checks them. */
final class Chunks {
  /** A hundred times what other writers choose by default. */
  static final int MAX_BYTES = 400 << 20;

  /** In a frame of either kind the flags follow the magic number. */
  private static final int FLAGS_AT = 4;

  private static final int ZSTD_NO_WINDOW_FLAG = 0x20;
  private static final int ZSTD_WINDOW_OF_8_MB = 13 << 3;

  /** The flags of a frame whose blocks are independent and have no checksums. */
  private static final byte LZ4_BARE_BLOCKS = 0x60;

  private static final int LZ4_BLOCK_AT = 11;
  private static final int LZ4_END_BYTES = 4;

  private final Lz4Decompressor lz4 = new Lz4Decompressor();
  private final ZstdDecompressor zstd = new ZstdDecompressor();
  private byte[] plain = new byte[0];

  /**
   * The records in a chunk, in a view that is valid until the next call; null if it is damaged. A
   * {@code checksum} of 0 says that its writer computed none.
   */
  @Nullable ByteBuffer unpack(String compression, ByteBuffer stored, int plainBytes, int checksum) {
    ByteBuffer records;
    try {
      records =
          switch (compression) {
            case "" -> stored;
            case Mcap.ZSTD -> unpackZstd(stored, plainBytes);
            case Mcap.LZ4 -> unpackLz4(stored, plainBytes);
            default -> null;
          };
    } catch (IOException | RuntimeException e) {
      // The libraries answer damaged input with exceptions of many kinds.
      return null;
    }
    if (records == null || records.remaining() != plainBytes) {
      return null;
    }
    CRC32 actual = new CRC32();
    actual.update(records.duplicate());
    return checksum == 0 || checksum == (int) actual.getValue()
        ? records.order(LITTLE_ENDIAN)
        : null;
  }

  private ByteBuffer unpackZstd(ByteBuffer stored, int plainBytes) {
    byte[] frame = copy(stored);
    // The library refuses the large windows of high levels, though it unpacks whole and needs none.
    if ((frame[FLAGS_AT] & ZSTD_NO_WINDOW_FLAG) == 0) {
      frame[FLAGS_AT + 1] = (byte) ZSTD_WINDOW_OF_8_MB;
    }
    byte[] room = room(plainBytes);
    return ByteBuffer.wrap(room, 0, zstd.decompress(frame, 0, frame.length, room, 0, plainBytes));
  }

  /**
   * Our own chunks are one bare block in a frame. The reader of whole frames, which other writers
   * need, takes many times as long for them.
   */
  private ByteBuffer unpackLz4(ByteBuffer stored, int plainBytes) throws IOException {
    byte[] frame = copy(stored);
    ByteBuffer fields = ByteBuffer.wrap(frame).order(LITTLE_ENDIAN);
    int blockBytes = frame.length - LZ4_BLOCK_AT - LZ4_END_BYTES;
    if (frame[FLAGS_AT] == LZ4_BARE_BLOCKS
        && fields.getInt(LZ4_BLOCK_AT - Integer.BYTES) == blockBytes) {
      byte[] room = room(plainBytes);
      return ByteBuffer.wrap(
          room, 0, lz4.decompress(frame, LZ4_BLOCK_AT, blockBytes, room, 0, plainBytes));
    }
    InputStream frames = new ByteArrayInputStream(frame);
    try (InputStream in = new FramedLZ4CompressorInputStream(frames, true)) {
      byte[] room = room(plainBytes);
      return ByteBuffer.wrap(room, 0, in.readNBytes(room, 0, plainBytes));
    }
  }

  private byte[] room(int bytes) {
    if (plain.length < bytes) {
      plain = new byte[bytes];
    }
    return plain;
  }

  static byte[] copy(ByteBuffer bytes) {
    byte[] copy = new byte[bytes.remaining()];
    bytes.duplicate().get(copy);
    return copy;
  }
}
