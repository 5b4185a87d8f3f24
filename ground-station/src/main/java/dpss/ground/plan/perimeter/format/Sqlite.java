package dpss.ground.plan.perimeter.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dpss.ground.plan.perimeter.collect.Reading;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the rows of an SQLite database's tables, as its file format lays them out. That is all that
 * a GeoPackage needs, and a driver would add 12 MB of native code. Damage shows as an {@link
 * IllegalArgumentException}, or as reading out of bounds.
 */
final class Sqlite {
  private static final byte[] MAGIC = "SQLite format 3\0".getBytes(UTF_8);
  private static final int FILE_HEADER_BYTES = 100;
  private static final int PAGE_SIZE_AT = 16;
  private static final int RESERVED_BYTES_AT = 20;
  private static final int ENCODING_AT = 56;
  private static final int INTERIOR_PAGE = 5;
  private static final int LEAF_PAGE = 13;
  private static final int MAX_COLUMNS = 2_000;
  private static final int MAX_DEFINITION_LENGTH = 100_000;

  // Serial types. From FIRST_BLOB on, even ones are blobs and odd ones texts, ever longer.
  private static final int NULL = 0;
  private static final int CONSTANT_ONE = 9;
  private static final int FIRST_BLOB = 12;

  /** The size of a value of each serial type below {@link #FIRST_BLOB}. */
  private static final int[] NUMBER_BYTES = {0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0};

  private static final Pattern COLUMN =
      Pattern.compile("[(,]\\s*+(?:\"([^\"]*+)\"|`([^`]*+)`|\\[([^\\]]*+)\\]|'([^']*+)'|(\\w++))");

  private final ByteBuffer file;
  private final int pageBytes;
  private final int usableBytes;
  private final Charset charset;
  private final Map<String, Table> tables = new HashMap<>();

  /** No table is read twice, so a sound file never has more to read than its size. */
  private long unreadBytes;

  private record Table(int rootPage, String definition) {}

  /** A value as it is stored: {@code type} is SQLite's serial type. */
  private record Value(long type, ByteBuffer bytes) {}

  /** A row, whose columns are named in lower case. What is missing reads as empty. */
  final class Row {
    private final long id;
    private final List<Value> values;
    private final List<String> columns;

    private Row(long id, List<Value> values, List<String> columns) {
      this.id = id;
      this.values = values;
      this.columns = columns;
    }

    List<String> columns() {
      return columns.subList(0, Math.min(columns.size(), values.size()));
    }

    ByteBuffer bytes(String column) {
      return value(column).bytes().duplicate();
    }

    String text(String column) {
      long type = value(column).type();
      return type > FIRST_BLOB && type % 2 == 1 ? charset.decode(bytes(column)).toString() : "";
    }

    /** An integer primary key is stored as null, and has the row's number. */
    long integer(String column) {
      long type = value(column).type();
      ByteBuffer bytes = bytes(column);
      long number = bytes.hasRemaining() ? bytes.get() : type == CONSTANT_ONE ? 1 : 0;
      while (bytes.hasRemaining()) {
        number = number << 8 | Byte.toUnsignedLong(bytes.get());
      }
      return type == NULL ? id : number;
    }

    private Value value(String column) {
      int index = columns().indexOf(column.toLowerCase(Locale.ROOT));
      return index < 0 ? new Value(NULL, ByteBuffer.allocate(0)) : values.get(index);
    }
  }

  Sqlite(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    unreadBytes = 2L * bytes.length;
    int stated = Short.toUnsignedInt(file.getShort(PAGE_SIZE_AT));
    pageBytes = stated == 1 ? 65_536 : stated;
    usableBytes = pageBytes - Byte.toUnsignedInt(file.get(RESERVED_BYTES_AT));
    require(usableBytes >= 480);
    charset =
        switch (file.getInt(ENCODING_AT)) {
          case 2 -> UTF_16LE;
          case 3 -> UTF_16BE;
          default -> UTF_8;
        };
    walk(
        1,
        0,
        List.of("type", "name", "tbl_name", "rootpage", "sql"),
        row -> {
          if (row.text("type").equals("table")) {
            tables.put(
                row.text("name").toLowerCase(Locale.ROOT),
                new Table((int) row.integer("rootpage"), row.text("sql")));
          }
        });
  }

  static boolean isDatabase(byte[] bytes) {
    return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
  }

  /** False if there is no such table. */
  boolean forEachRow(String name, Consumer<Row> action) {
    Table table = tables.remove(name.toLowerCase(Locale.ROOT));
    if (table != null) {
      walk(table.rootPage(), 0, columnsOf(table.definition()), action);
    }
    return table != null;
  }

  /** From CREATE TABLE. Constraints follow the columns, so they do no harm at the list's end. */
  private static List<String> columnsOf(String definition) {
    require(definition.length() <= MAX_DEFINITION_LENGTH);
    List<String> columns = new ArrayList<>();
    Matcher column = COLUMN.matcher(definition);
    int depth = 0;
    char quote = 0;
    for (int at = 0; at < definition.length(); at++) {
      char next = definition.charAt(at);
      if (quote != 0 || "\"'`".indexOf(next) >= 0) {
        quote = quote == 0 ? next : quote == next ? 0 : quote;
        continue;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth == 1 && column.region(at, definition.length()).lookingAt()) {
        columns.add(
            IntStream.rangeClosed(1, 5)
                .mapToObj(column::group)
                .filter(Objects::nonNull)
                .collect(joining())
                .toLowerCase(Locale.ROOT));
      }
    }
    return columns;
  }

  private void walk(int number, int depth, List<String> columns, Consumer<Row> action) {
    Reading.requireShallow(depth);
    ByteBuffer page = page(number);
    int header = number == 1 ? FILE_HEADER_BYTES : 0;
    boolean leaf = page.get(header) == LEAF_PAGE;
    require(leaf || page.get(header) == INTERIOR_PAGE);
    int cells = Short.toUnsignedInt(page.getShort(header + 3));
    for (int cell = 0; cell < cells; cell++) {
      page.position(Short.toUnsignedInt(page.getShort(header + (leaf ? 8 : 12) + 2 * cell)));
      if (leaf) {
        long size = varint(page);
        long id = varint(page);
        action.accept(new Row(id, values(payload(page, size)), columns));
      } else {
        walk(page.getInt(), depth + 1, columns, action);
      }
    }
    if (!leaf) {
      walk(page.getInt(header + 8), depth + 1, columns, action);
    }
  }

  /** What does not fit on the row's own page follows on a chain of others. */
  private ByteBuffer payload(ByteBuffer page, long size) {
    require(size > 0 && size <= file.limit());
    spend(size);
    // How much stays on the page, by the formulas of SQLite's file format.
    int most = usableBytes - 35;
    int least = (usableBytes - 12) * 32 / 255 - 23;
    long filling = least + (size - least) % (usableBytes - 4);
    int here = (int) (size <= most ? size : filling <= most ? filling : least);
    ByteBuffer payload = ByteBuffer.allocate((int) size).put(page.slice(page.position(), here));
    int next = payload.hasRemaining() ? page.getInt(page.position() + here) : 0;
    while (payload.hasRemaining()) {
      ByteBuffer overflow = page(next);
      next = overflow.getInt();
      payload.put(overflow.slice(4, Math.min(payload.remaining(), usableBytes - 4)));
    }
    return payload.flip();
  }

  private static List<Value> values(ByteBuffer payload) {
    List<Value> values = new ArrayList<>();
    int headerBytes = Math.toIntExact(varint(payload));
    int at = headerBytes;
    while (payload.position() < headerBytes) {
      long type = varint(payload);
      require(type >= 0 && values.size() < MAX_COLUMNS);
      int length =
          type < FIRST_BLOB ? NUMBER_BYTES[(int) type] : Math.toIntExact((type - FIRST_BLOB) / 2);
      values.add(new Value(type, payload.slice(at, length)));
      at += length;
    }
    return values;
  }

  private ByteBuffer page(int number) {
    spend(pageBytes);
    return file.slice(Math.multiplyExact(number - 1, pageBytes), pageBytes);
  }

  private void spend(long bytes) {
    unreadBytes -= bytes;
    require(unreadBytes >= 0);
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int i = 0; i < 8; i++) {
      byte next = in.get();
      value = value << 7 | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    return value << 8 | Byte.toUnsignedLong(in.get());
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("a damaged database");
    }
  }
}
