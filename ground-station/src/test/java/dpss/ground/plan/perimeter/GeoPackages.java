package dpss.ground.plan.perimeter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes the least SQLite file that is a GeoPackage with one feature, called Ridge. */
final class GeoPackages {
  private static final int PAGE_BYTES = 1_024;

  private GeoPackages() {}

  static byte[] of(int epsg, byte[] geometry) {
    ByteBuffer file = ByteBuffer.allocate(4 * PAGE_BYTES);
    file.put("SQLite format 3\0".getBytes(UTF_8)).putShort((short) PAGE_BYTES);
    page(
        file,
        1,
        List.of(
            table(
                "gpkg_spatial_ref_sys",
                2,
                "srs_id INTEGER PRIMARY KEY, organization TEXT, organization_coordsys_id INTEGER"),
            table("gpkg_geometry_columns", 3, "table_name TEXT, column_name TEXT, srs_id INTEGER"),
            table("fires", 4, "acres DECIMAL(9, 2) DEFAULT ',', \"the shape\" BLOB, `Name` TEXT")));
    page(file, 2, List.of(row(1, "EPSG", epsg)));
    page(file, 3, List.of(row("fires", "the shape", 1)));
    byte[] blob =
        ByteBuffer.allocate(8 + geometry.length).put("GP".getBytes(UTF_8)).put(8, geometry).array();
    page(file, 4, List.of(row(7, blob, "Ridge")));
    return file.array();
  }

  private static byte[] table(String name, int page, String columns) {
    return row("table", name, name, page, "CREATE TABLE " + name + " (" + columns + ")");
  }

  private static byte[] row(Object... values) {
    ByteBuffer header = ByteBuffer.allocate(1 + 2 * values.length);
    header.put((byte) header.capacity());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Object value : values) {
      if (value instanceof Integer number) {
        putVarint(header, 4);
        body.writeBytes(ByteBuffer.allocate(4).putInt(number).array());
      } else {
        byte[] bytes = value instanceof byte[] blob ? blob : value.toString().getBytes(UTF_8);
        putVarint(header, 2 * bytes.length + (value instanceof String ? 13 : 12));
        body.writeBytes(bytes);
      }
    }
    return ByteBuffer.allocate(header.capacity() + body.size())
        .put(header.array())
        .put(body.toByteArray())
        .array();
  }

  private static void page(ByteBuffer file, int number, List<byte[]> rows) {
    ByteBuffer page = file.slice((number - 1) * PAGE_BYTES, PAGE_BYTES);
    int header = number == 1 ? 100 : 0;
    page.put(header, (byte) 13).putShort(header + 3, (short) rows.size()).position(header + 20);
    for (int row = 0; row < rows.size(); row++) {
      page.putShort(header + 8 + 2 * row, (short) page.position());
      putVarint(page, rows.get(row).length);
      page.put((byte) (row + 1)).put(rows.get(row));
    }
  }

  private static void putVarint(ByteBuffer out, int value) {
    out.put((byte) (0x80 | value >> 7)).put((byte) (value & 0x7f));
  }
}
