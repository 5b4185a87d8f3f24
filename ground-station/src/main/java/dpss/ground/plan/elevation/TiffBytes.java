package dpss.ground.plan.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import mil.nga.tiff.io.ByteReader;
import mil.nga.tiff.util.TiffException;
import org.jspecify.annotations.Nullable;

/**
 * Lets the TIFF library read the tags of a mapped file. By itself it wants the whole file in the
 * heap, and follows a damaged file's counts and links for ever; this gives up after so many values.
 */
final class TiffBytes extends ByteReader {
  private static final int MAX_VALUES = 1_000_000;

  private final ByteBuffer file;
  private int values;

  TiffBytes(ByteBuffer file) {
    super(new byte[0]);
    this.file = file;
  }

  private ByteBuffer next() {
    if (++values > MAX_VALUES) {
      throw new TiffException("its tags do not end");
    }
    return file;
  }

  @Override
  public void setByteOrder(ByteOrder order) {
    super.setByteOrder(order);
    file.order(order);
  }

  @Override
  public int getNextByte() {
    return file.position();
  }

  @Override
  public void setNextByte(long offset) {
    file.position(Math.toIntExact(offset));
  }

  /** The library expects null for the zero that ends a text. */
  @Override
  public @Nullable String readString(int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append((char) readUnsignedByte());
    }
    return text.toString().equals("\0") ? null : text.toString();
  }

  @Override
  public byte readByte() {
    return next().get();
  }

  @Override
  public short readUnsignedByte() {
    return (short) Byte.toUnsignedInt(readByte());
  }

  @Override
  public short readShort() {
    return next().getShort();
  }

  @Override
  public int readUnsignedShort() {
    return Short.toUnsignedInt(readShort());
  }

  @Override
  public int readInt() {
    return next().getInt();
  }

  @Override
  public long readUnsignedInt() {
    return Integer.toUnsignedLong(readInt());
  }

  @Override
  public float readFloat() {
    return next().getFloat();
  }

  @Override
  public double readDouble() {
    return next().getDouble();
  }
}
