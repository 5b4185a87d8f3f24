package dpss.ground.plan.elevation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dpss.onboard.error.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A raster of heights. Only the part that is asked for is read, so a file may be far larger than
 * the memory. A {@link BadInputException} from one says what is wrong and leaves out the file's
 * name.
 */
interface ElevationFile {
  /** Turns whatever GDAL reads into a file that we read. */
  String CONVERT = "gdalwarp -t_srs EPSG:4326 -r bilinear -co COMPRESS=DEFLATE FILE ground.tif";

  /** A rectangle of cells. Rows count from the file's first. */
  record Window(int column, int row, int columns, int rows) {}

  Placement placement();

  /** The heights in metres, row by row, with NaN for the value that marks a void. */
  float[] read(Window window) throws IOException;

  /** What the user should know about this file. */
  default List<String> warnings() {
    return List.of();
  }

  static ElevationFile open(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException("is not a plain file. Give a GeoTIFF or an SRTM .hgt tile.");
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(4), ISO_8859_1);
    }
    if (start.equals("II*\0") || start.equals("MM\0*")) {
      return new GeoTiff(file);
    }
    if (start.equals("PK\3\4")) {
      return HgtTile.zipped(file);
    }
    if (start.equals("II+\0") || start.equals("MM\0+")) {
      throw new BadInputException(
          "is a BigTIFF, which dpss does not read. Cut out the site with: gdal_translate -co"
              + " BIGTIFF=NO -projwin_srs EPSG:4326 -projwin WEST NORTH EAST SOUTH FILE ground.tif");
    }
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".hgt")) {
      return HgtTile.plain(file);
    }
    throw new BadInputException(
        "is neither a GeoTIFF nor an SRTM .hgt tile, zipped or not. Unpack it if it is packed."
            + " Convert any other format with: gdal_translate -of GTiff FILE ground.tif");
  }
}
