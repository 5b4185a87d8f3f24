package dpss.ground.plan.perimeter.collect;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the files in an archive share while they are read: the user's hints, and the limits. */
public final class Reading {
  /** Of a file, and of all that an archive unpacks to. */
  public static final int MAX_MEGABYTES = 32;

  private static final int MAX_POINTS = 1_000_000;
  private static final int MAX_LINES = 10_000;
  private static final int MAX_RINGS = 20_000;
  private static final int MAX_RING_PAIRS = 10_000_000;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ENTRIES = 10_000;

  /** Looking one up takes a twentieth of a second. */
  private static final int MAX_SYSTEMS = 30;

  private final @Nullable Columns columns;
  private final @Nullable CoordinateSystem givenSystem;
  private final Map<String, CoordinateSystem> systems = new HashMap<>();
  private int lookUps;
  private long points;
  private int lines;
  private int rings;
  private int ringPairs;
  private int entries;
  private int roomBytes = MAX_MEGABYTES << 20;

  /** From the user's {@code --columns} and {@code --crs}. */
  public Reading(@Nullable String columnsOption, @Nullable String crsOption) {
    columns = columnsOption == null ? null : Columns.parse(columnsOption);
    try {
      givenSystem = crsOption == null ? null : CoordinateSystem.parse(crsOption);
    } catch (BadInputException e) {
      throw new BadInputException(
          "--crs takes a system that dpss can convert, by its number, such as EPSG:32611. "
              + e.getMessage(),
          e);
    }
  }

  public @Nullable Columns columns() {
    return columns;
  }

  public @Nullable CoordinateSystem givenSystem() {
    return givenSystem;
  }

  /** The system that a file declares. The user's stands in for one that we cannot convert. */
  CoordinateSystem declaredSystem(String declaration) {
    return systems.computeIfAbsent(declaration, this::lookUp);
  }

  private CoordinateSystem lookUp(String declaration) {
    requireAtMost(++lookUps, MAX_SYSTEMS, "coordinate systems");
    try {
      return CoordinateSystem.parse(declaration);
    } catch (BadInputException e) {
      if (givenSystem != null) {
        return givenSystem;
      }
      throw new BadInputException(
          e.getMessage() + " Or name the system by its number, as --crs EPSG:N.", e);
    }
  }

  public void countPoints(long more) {
    points += more;
    requireAtMost(points, MAX_POINTS, "points");
  }

  /** For a reader that would hold so many points before it hands any over. */
  public void requireRoomFor(long more) {
    requireAtMost(points + more, MAX_POINTS, "points");
  }

  public void countLine() {
    requireAtMost(++lines, MAX_LINES, "lines");
  }

  void countRing() {
    requireAtMost(++rings, MAX_RINGS, "rings in polygons with holes or parts");
  }

  void countRingPairs(int more) {
    ringPairs += more;
    requireAtMost(ringPairs, MAX_RING_PAIRS, "pairs of rings that may overlap");
  }

  public void countEntries(int more) {
    entries += more;
    requireAtMost(entries, MAX_ENTRIES, "files in it");
  }

  public int roomBytes() {
    return roomBytes;
  }

  /** Unpacks no more than is left of the limit, whatever size the archive claims. */
  public byte[] unpack(InputStream packed) throws IOException {
    byte[] bytes = packed.readNBytes(roomBytes);
    roomBytes -= bytes.length;
    if (packed.read() >= 0) {
      throw tooLarge();
    }
    return bytes;
  }

  public static LimitException tooLarge() {
    return new LimitException("it unpacks to more than " + MAX_MEGABYTES + " MB");
  }

  public static void requireShallow(int depth) {
    if (depth > MAX_DEPTH) {
      throw new LimitException("it nests more than " + MAX_DEPTH + " levels deep");
    }
  }

  private static void requireAtMost(long count, int limit, String things) {
    if (count > limit) {
      throw new LimitException(Text.format("it has more than %,d %s", limit, things));
    }
  }

  /** Ends the whole reading, where a file in an archive that is merely bad may be passed over. */
  public static final class LimitException extends RuntimeException {
    public LimitException(String excess) {
      super(excess + ". Save the perimeter alone in a file.");
    }
  }
}
