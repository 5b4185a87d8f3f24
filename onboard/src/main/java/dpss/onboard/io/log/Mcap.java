package dpss.onboard.io.log;

/** The numbers of the MCAP specification. All its fields are little-endian. */
public final class Mcap {
  /** The first and last eight bytes of a file. */
  public static final long MAGIC = 0x0A0D305041434D89L;

  public static final byte HEADER = 0x01;
  public static final byte FOOTER = 0x02;
  public static final byte SCHEMA = 0x03;
  public static final byte CHANNEL = 0x04;
  public static final byte MESSAGE = 0x05;
  public static final byte CHUNK = 0x06;
  public static final byte MESSAGE_INDEX = 0x07;
  static final byte CHUNK_INDEX = 0x08;
  static final byte STATISTICS = 0x0B;
  static final byte SUMMARY_OFFSET = 0x0E;
  public static final byte DATA_END = 0x0F;

  /** A record's opcode and length. */
  public static final int PREFIX_BYTES = 9;

  /** The fields of a chunk, less its compression's name and its records. */
  public static final int CHUNK_FIELDS_BYTES = 40;

  /** The fields of a message that come before its data. */
  public static final int MESSAGE_FIELDS_BYTES = 22;

  /** The fields of a message index that come before its entries. */
  public static final int INDEX_FIELDS_BYTES = 6;

  public static final int FOOTER_FIELDS_BYTES = 20;

  public static final String ZSTD = "zstd";
  public static final String LZ4 = "lz4";

  private Mcap() {}
}
