package dpss.ground.plan.elevation;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * An SRTM tile: one degree square, in big-endian 16-bit metres from the northern row on. It has no
 * header. Its name gives its south-west corner, and its size the spacing.
 */
final class HgtTile implements ElevationFile {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})_?([EW])(\\d{3})");
  private static final List<Integer> SIDES = List.of(1201, 3601);
  private static final short VOID = -32768;

  private final ShortBuffer samples;
  private final Placement placement;

  HgtTile(RasterBytes raster) {
    samples = raster.bytes().asShortBuffer();
    int side = side(raster.bytes().limit());
    Matcher name = NAME.matcher(String.join(" ", raster.names()));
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
  public float[] read(Window window) {
    float[] heightsM = new float[window.columns() * window.rows()];
    for (int row = 0; row < window.rows(); row++) {
      int first = (window.row() + row) * placement.columns() + window.column();
      for (int column = 0; column < window.columns(); column++) {
        short sample = samples.get(first + column);
        heightsM[row * window.columns() + column] = sample == VOID ? Float.NaN : sample;
      }
    }
    return heightsM;
  }
}
