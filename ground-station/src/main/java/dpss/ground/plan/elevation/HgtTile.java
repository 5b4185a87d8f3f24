package dpss.ground.plan.elevation;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * An SRTM tile: one degree square, in big-endian 16-bit metres from the northern row on. It has no
 * header. Its name gives its south-west corner, and its size the spacing.
 */
final class HgtTile implements ElevationFile {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})_?([EW])(\\d{3})");
  private static final List<Integer> SIDES = List.of(1201, 3601);
  private static final short VOID = -32768;

  private final Path file;
  private final @Nullable ZipEntry entry;
  private final Placement placement;

  private HgtTile(Path file, @Nullable ZipEntry entry, long bytes) {
    this.file = file;
    this.entry = entry;
    int side = side(bytes);
    Matcher name = NAME.matcher((entry == null ? "" : entry.getName() + " ") + file.getFileName());
    if (!name.find()) {
      throw new BadInputException(
          "is a tile that only its name can place. Name it after its south-west corner, as in"
              + " N48W125.hgt.");
    }
    int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("N") ? 1 : -1);
    int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("E") ? 1 : -1);
    double step = 1.0 / (side - 1);
    placement =
        new Placement(
            CoordinateSystem.epsg(4326),
            side,
            side,
            new AffineTransformation(step, 0, west, 0, -step, south + 1));
  }

  static HgtTile plain(Path file) throws IOException {
    return new HgtTile(file, null, Files.size(file));
  }

  static HgtTile zipped(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> tiles =
          zip.stream()
              .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(".hgt"))
              .filter(entry -> !entry.getName().startsWith("__MACOSX/"))
              .toList();
      if (tiles.size() != 1) {
        throw new BadInputException(
            Text.format(
                "holds %s. Unpack it, and give each elevation file with a --terrain of its own.",
                Text.count(tiles.size(), ".hgt tile")));
      }
      return new HgtTile(file, tiles.get(0), tiles.get(0).getSize());
    }
  }

  private static int side(long bytes) {
    for (int side : SIDES) {
      if (bytes == (long) Short.BYTES * side * side) {
        return side;
      }
    }
    throw new BadInputException(
        Text.format(
            "has a tile of %,d bytes, but a whole one has 2,884,802 or 25,934,402. Download it"
                + " again.",
            bytes));
  }

  @Override
  public Placement placement() {
    return placement;
  }

  @Override
  public float[] read(Window window) throws IOException {
    if (entry == null) {
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, window);
      }
    }
    try (ZipFile zip = new ZipFile(file.toFile());
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      float[] heightsM = read(in, window);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("its checksum is wrong");
      }
      return heightsM;
    }
  }

  /** Reads every row, because a zip file's checksum covers them all. */
  private float[] read(InputStream in, Window window) throws IOException {
    float[] heightsM = new float[window.columns() * window.rows()];
    byte[] bytes = new byte[Short.BYTES * placement.columns()];
    ShortBuffer samples = ByteBuffer.wrap(bytes).asShortBuffer();
    for (int row = -window.row(); row < placement.rows() - window.row(); row++) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
        throw new ZipException("it ends too soon");
      }
      for (int column = 0; row >= 0 && row < window.rows() && column < window.columns(); column++) {
        short sample = samples.get(window.column() + column);
        heightsM[row * window.columns() + column] = sample == VOID ? Float.NaN : sample;
      }
    }
    return heightsM;
  }
}
