package dpss.onboard.mission;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Grid;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.geo.Places;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The ground's height above the site at each node of a grid, to a decimetre, and its packed form.
 *
 * <p>Each node is packed as what its western, southern and south-western neighbours fail to predict
 * of it. On real ground that is a few decimetres, which one byte holds and zlib shrinks further.
 * zlib's checksum also tells when the text has been damaged.
 */
public final class GroundHeights {
  /** Even on the roughest ground, this many fit the part of a mission that is parsed as TOML. */
  public static final int MAX_NODES = 160_000;

  private static final int UNKNOWN = -128;

  /** Says that the difference follows in four bytes. */
  private static final int WIDE = 127;

  private static final float PER_METRE = 10;

  private final Grid grid;
  private final float[] heightsM;

  /** {@code heightsM} has NaN where the height is not known. */
  public GroundHeights(Grid grid, float[] heightsM) {
    this.grid = grid;
    this.heightsM = new float[grid.nodes()];
    for (int node = 0; node < grid.nodes(); node++) {
      this.heightsM[node] = (float) Math.rint(heightsM[node] * PER_METRE) / PER_METRE + 0f;
    }
  }

  public Grid grid() {
    return grid;
  }

  /** NaN if it is not known. */
  public float atNodeM(int node) {
    return heightsM[node];
  }

  /**
   * A place with no known height within {@code corridorM} of a pad, of the path, or of a straight
   * way between the two; null if there is none.
   */
  public @Nullable GeoPoint firstGap(Perimeter path, List<GeoPoint> pads, double corridorM) {
    List<GeoPoint> ends = Places.along(path, grid.cellM());
    Stream<GeoPoint> places = Stream.concat(pads.stream(), ends.stream());
    // A rectangle without gaps holds every way whose ends it holds.
    if (IntStream.range(0, heightsM.length).anyMatch(node -> Float.isNaN(heightsM[node]))) {
      places = Stream.concat(places, pads.stream().flatMap(pad -> waysFrom(pad, ends, corridorM)));
    }
    return places
        .map(place -> gapAround(place, corridorM))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Stream<GeoPoint> waysFrom(GeoPoint pad, List<GeoPoint> ends, double stepM) {
    return ends.stream().flatMap(end -> Places.between(pad, end, stepM).stream());
  }

  private @Nullable GeoPoint gapAround(GeoPoint place, double radiusM) {
    double reach = radiusM / grid.narrowestM();
    double west = Math.floor(grid.column(place) - reach);
    double east = Math.ceil(grid.column(place) + reach);
    double south = Math.floor(grid.row(place) - reach);
    double north = Math.ceil(grid.row(place) + reach);
    if (west < 0 || south < 0 || east >= grid.columns() || north >= grid.rows()) {
      return place;
    }
    for (int row = (int) south; row <= north; row++) {
      for (int column = (int) west; column <= east; column++) {
        if (Float.isNaN(heightsM[grid.node(column, row)])) {
          return grid.place(column, row);
        }
      }
    }
    return null;
  }

  /** The heights as Base64 text. */
  public String pack() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    int[] decimetres = new int[grid.nodes()];
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      ByteBuffer plain = ByteBuffer.allocate(grid.nodes() * (1 + Integer.BYTES));
      for (int node = 0; node < decimetres.length; node++) {
        if (Float.isNaN(heightsM[node])) {
          decimetres[node] = node == 0 ? 0 : decimetres[node - 1];
          plain.put((byte) UNKNOWN);
          continue;
        }
        decimetres[node] = Math.round(heightsM[node] * PER_METRE);
        int miss = decimetres[node] - predicted(decimetres, node, grid.columns());
        if (UNKNOWN < miss && miss < WIDE) {
          plain.put((byte) miss);
        } else {
          plain.put((byte) WIDE).putInt(miss);
        }
      }
      out.write(plain.array(), 0, plain.position());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  /**
   * Undoes {@link #pack}.
   *
   * @throws IOException if the text is damaged, or was packed for a grid of another size
   */
  static GroundHeights unpack(Grid grid, String text) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(inflate(grid, text)));
    int[] decimetres = new int[grid.nodes()];
    float[] heightsM = new float[grid.nodes()];
    for (int node = 0; node < decimetres.length; node++) {
      int code = in.readByte();
      if (code == UNKNOWN) {
        decimetres[node] = node == 0 ? 0 : decimetres[node - 1];
        heightsM[node] = Float.NaN;
      } else {
        int miss = code == WIDE ? in.readInt() : code;
        decimetres[node] = predicted(decimetres, node, grid.columns()) + miss;
        heightsM[node] = decimetres[node] / PER_METRE;
      }
    }
    if (in.available() > 0) {
      throw new IOException("there are more heights than nodes");
    }
    return new GroundHeights(grid, heightsM);
  }

  private static byte[] inflate(Grid grid, String text) throws IOException {
    try (InflaterInputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      return in.readNBytes(grid.nodes() * (1 + Integer.BYTES) + 1);
    } catch (IllegalArgumentException e) {
      throw new IOException("it is not Base64", e);
    }
  }

  private static int predicted(int[] decimetres, int node, int columns) {
    if (node < columns) {
      return node == 0 ? 0 : decimetres[node - 1];
    }
    int south = decimetres[node - columns];
    return node % columns == 0
        ? south
        : south + decimetres[node - 1] - decimetres[node - columns - 1];
  }
}
