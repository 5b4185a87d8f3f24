package dpss.onboard.io.log;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.nio.ByteBuffer;

/** Compresses the chunks of one log, each in the way that suits its size. */
final class Compression {
  /** The library reads words at any address, which a 32-bit ARM may answer with a bus error. */
  private static final boolean UNAVAILABLE = "arm".equals(System.getProperty("os.arch"));

  /**
   * Zstd builds its tables anew for each chunk. For a small one, such as a second of the rule
   * alone, that costs more than writing its JSON did, and saves only a few hundred bytes over LZ4.
   */
  private static final int SMALL_CHUNK_BYTES = 7_000;

  /** The magic number, and a descriptor for blocks of up to 64 kB with its checksum. */
  private static final byte[] LZ4_FRAME_START = {0x04, 0x22, 0x4D, 0x18, 0x60, 0x40, (byte) 0x82};

  private static final int LZ4_FRAME_END = 0;

  private final ZstdCompressor zstd = new ZstdCompressor();
  private final Lz4Compressor lz4 = new Lz4Compressor();
  private byte[] room = new byte[0];

  /**
   * A chunk's records as they go into the file.
   *
   * @param name of the compression, as MCAP spells it
   * @param bytes valid until the next chunk is compressed
   */
  record Stored(String name, ByteBuffer bytes) {}

  Stored compress(ByteBuffer plain) {
    if (UNAVAILABLE) {
      return new Stored("", plain);
    }
    // That is more than LZ4 and its frame need, too.
    int neededBytes = zstd.maxCompressedLength(plain.remaining());
    if (room.length < neededBytes) {
      room = new byte[2 * neededBytes];
    }
    ByteBuffer out = ByteBuffer.wrap(room).order(LITTLE_ENDIAN);
    if (plain.remaining() > SMALL_CHUNK_BYTES) {
      zstd.compress(plain, out);
      return new Stored(Mcap.ZSTD, out.flip());
    }
    // The library makes a bare block, and MCAP wants it in a frame, behind its length.
    int lengthAt = LZ4_FRAME_START.length;
    lz4.compress(plain, out.put(LZ4_FRAME_START).putInt(0));
    out.putInt(lengthAt, out.position() - lengthAt - Integer.BYTES).putInt(LZ4_FRAME_END);
    return new Stored(Mcap.LZ4, out.flip());
  }
}
