package dpss.ground.plan.perimeter.format;

import dpss.ground.plan.perimeter.collect.Names;
import dpss.onboard.support.text.TextFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The dBASE table of a shapefile, which has a record for each shape. What is missing is blank. */
final class DbfTable {
  private static final int DESCRIPTOR_BYTES = 32;
  private static final int FIELD_NAME_BYTES = 11;
  private static final byte END_OF_FIELDS = 0x0d;
  private static final int MAX_NAME_FIELDS = 8;

  private final byte[] bytes;
  private final List<Field> nameFields = new ArrayList<>();
  private final int headerBytes;
  private final int recordBytes;

  private record Field(String key, int offset, int length) {}

  DbfTable(byte[] bytes) {
    this.bytes = bytes;
    ByteBuffer header =
        ByteBuffer.wrap(Arrays.copyOf(bytes, DESCRIPTOR_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    headerBytes = Short.toUnsignedInt(header.getShort(8));
    recordBytes = Short.toUnsignedInt(header.getShort(10));
    int offset = 1; // the first byte of a record says whether it is deleted
    int end = Math.min(headerBytes, bytes.length) - DESCRIPTOR_BYTES;
    for (int at = DESCRIPTOR_BYTES;
        at <= end && bytes[at] != END_OF_FIELDS;
        at += DESCRIPTOR_BYTES) {
      String key = text(at, FIELD_NAME_BYTES);
      int length = Byte.toUnsignedInt(bytes[at + 16]);
      if (Names.isKey(key) && nameFields.size() < MAX_NAME_FIELDS) {
        nameFields.add(new Field(key, offset, length));
      }
      offset += length;
    }
  }

  boolean isDeleted(int record) {
    return text(start(record), 1).equals("*");
  }

  String name(int record) {
    Map<String, String> values = new LinkedHashMap<>();
    nameFields.forEach(
        field -> values.put(field.key(), text(start(record) + field.offset(), field.length())));
    return Names.among(values);
  }

  private long start(int record) {
    return headerBytes + (long) record * recordBytes;
  }

  /** Up to the first zero byte. */
  private String text(long from, int length) {
    if (from + length > bytes.length) {
      return "";
    }
    int end = (int) from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    return TextFiles.decode(Arrays.copyOfRange(bytes, (int) from, end)).strip();
  }
}
