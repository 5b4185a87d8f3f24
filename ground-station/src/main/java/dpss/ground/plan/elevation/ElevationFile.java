package dpss.ground.plan.elevation;

import dpss.onboard.error.BadInputException;
import java.io.IOException;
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
    RasterBytes raster = RasterBytes.of(file);
    if (raster.startsWith("II*\0") || raster.startsWith("MM\0*")) {
      return new GeoTiff(raster.bytes());
    }
    if (raster.startsWith("II+\0") || raster.startsWith("MM\0+")) {
      throw new BadInputException(
          "is a BigTIFF, which dpss does not read. Cut out the site with: gdal_translate -co"
              + " BIGTIFF=NO -projwin_srs EPSG:4326 -projwin WEST NORTH EAST SOUTH FILE ground.tif");
    }
    if (raster.names().get(0).toLowerCase(Locale.ROOT).endsWith(".hgt")) {
      return new HgtTile(raster);
    }
    throw new BadInputException(
        "is neither a GeoTIFF nor an SRTM .hgt tile, zipped or not. Unpack it if it is packed in another way."
            + " Convert any other format with: gdal_translate -of GTiff FILE ground.tif");
  }
}
