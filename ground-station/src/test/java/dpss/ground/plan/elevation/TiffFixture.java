package dpss.ground.plan.elevation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.DeflaterOutputStream;

/** Writes a small GeoTIFF of one strip, without the library that reads it. */
public final class TiffFixture {
  private static final int SIDE = 100;
  private static final int HEADER_BYTES = 8;

  private record Tag(int type, double[] values) {}

  private final Map<Integer, Tag> tags = new TreeMap<>();
  private final Map<Integer, Integer> keys = new TreeMap<>();
  private final DoubleBinaryOperator heightAtCell;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private boolean packedShorts;

  /** 100 by 100 cells of floats, a second of arc apart, whose middle is at 47 N, 8 E. */
  public TiffFixture(DoubleBinaryOperator heightAtColumnAndRow) {
    heightAtCell = heightAtColumnAndRow;
    whole(256, SIDE).whole(257, SIDE).whole(258, 32).whole(339, 3).whole(278, SIDE);
    key(1024, 2).key(1025, 2).key(2048, 4326);
    placed(8 - 50 / 3600.0, 47 + 50 / 3600.0, 1 / 3600.0);
  }

  TiffFixture placed(double x, double y, double step) {
    tags.put(33550, new Tag(12, new double[] {step, step, 0}));
    tags.put(33922, new Tag(12, new double[] {0, 0, 0, x, y, 0}));
    return this;
  }

  TiffFixture whole(int tag, long value) {
    tags.put(tag, new Tag(value > 0xffff ? 4 : 3, new double[] {value}));
    return this;
  }

  TiffFixture text(int tag, String text) {
    tags.put(tag, new Tag(2, (text + "\0").chars().asDoubleStream().toArray()));
    return this;
  }

  TiffFixture key(int key, int value) {
    keys.put(key, value);
    return this;
  }

  /** As 16-bit whole numbers, deflated under the horizontal predictor. */
  TiffFixture packed(ByteOrder byteOrder) {
    order = byteOrder;
    packedShorts = true;
    return whole(258, 16).whole(339, 2).whole(259, 8).whole(317, 2);
  }

  public Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  byte[] bytes() throws IOException {
    byte[] strip = strip();
    double[] directory = new double[4 + 4 * keys.size()];
    System.arraycopy(new double[] {1, 1, 0, keys.size()}, 0, directory, 0, 4);
    int at = 4;
    for (Map.Entry<Integer, Integer> key : keys.entrySet()) {
      System.arraycopy(new double[] {key.getKey(), 0, 1, key.getValue()}, 0, directory, at, 4);
      at += 4;
    }
    tags.put(34735, new Tag(3, directory));
    tags.putIfAbsent(279, new Tag(4, new double[] {strip.length}));
    int stripAt = 2_000;
    whole(273, stripAt);
    ByteBuffer file = ByteBuffer.allocate(stripAt + strip.length).order(order);
    file.put((order == ByteOrder.BIG_ENDIAN ? "MM" : "II").getBytes(StandardCharsets.US_ASCII));
    file.putShort((short) 42).putInt(HEADER_BYTES).putShort((short) tags.size());
    int valuesAt = 400;
    for (Map.Entry<Integer, Tag> entry : tags.entrySet()) {
      byte[] values = encode(entry.getValue());
      file.putShort(entry.getKey().shortValue()).putShort((short) entry.getValue().type());
      file.putInt(entry.getValue().values().length);
      if (values.length <= 4) {
        file.put(Arrays.copyOf(values, 4));
      } else {
        file.putInt(valuesAt).put(valuesAt, values);
        valuesAt += values.length;
      }
    }
    return file.put(stripAt, strip).array();
  }

  private byte[] encode(Tag tag) {
    ByteBuffer values = ByteBuffer.allocate(8 * tag.values().length).order(order);
    for (double value : tag.values()) {
      switch (tag.type()) {
        case 2 -> values.put((byte) value);
        case 3 -> values.putShort((short) (int) value);
        case 4 -> values.putInt((int) (long) value);
        default -> values.putDouble(value);
      }
    }
    return Arrays.copyOf(values.array(), values.position());
  }

  private byte[] strip() throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(SIDE * SIDE * (packedShorts ? 2 : 4)).order(order);
    for (int row = 0; row < SIDE; row++) {
      long before = 0;
      for (int column = 0; column < SIDE; column++) {
        double height = heightAtCell.applyAsDouble(column, row);
        if (packedShorts) {
          samples.putShort((short) (Math.round(height) - before));
          before = Math.round(height);
        } else {
          samples.putFloat((float) height);
        }
      }
    }
    if (!packedShorts) {
      return samples.array();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(samples.array());
    }
    return packed.toByteArray();
  }
}
