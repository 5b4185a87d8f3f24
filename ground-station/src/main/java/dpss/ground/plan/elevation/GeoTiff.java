package dpss.ground.plan.elevation;

import static mil.nga.tiff.util.TiffConstants.SAMPLE_FORMAT_FLOAT;
import static mil.nga.tiff.util.TiffConstants.SAMPLE_FORMAT_SIGNED_INT;
import static mil.nga.tiff.util.TiffConstants.SAMPLE_FORMAT_UNSIGNED_INT;

import dpss.ground.plan.crs.CoordinateSystem;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.util.TiffException;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The first image of a GeoTIFF: one band of heights, in any system that has an EPSG number. */
final class GeoTiff implements ElevationFile {
  private static final int MODEL_KEY = 1024;
  private static final int PROJECTED_MODEL = 1;
  private static final int RASTER_KEY = 1025;
  private static final int PIXEL_IS_POINT = 2;
  private static final int GEOGRAPHIC_SYSTEM_KEY = 2048;
  private static final int PROJECTED_SYSTEM_KEY = 3072;
  private static final int VERTICAL_SYSTEM_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;
  private static final int USER_DEFINED = 32767;

  /** EPSG's numbers for the two feet, and for the vertical systems that count in them. */
  private static final Set<Integer> IN_FEET = Set.of(9002, 9003, 5702, 6360, 8228);

  private static final double FOOT_M = 0.3048;

  private final TiffTags tags;
  private final Placement placement;
  private final SampleType type;
  private final TiffBlocks blocks;

  private enum SampleType {
    INT16(SAMPLE_FORMAT_SIGNED_INT, 2),
    UINT16(SAMPLE_FORMAT_UNSIGNED_INT, 2),
    INT32(SAMPLE_FORMAT_SIGNED_INT, 4),
    UINT32(SAMPLE_FORMAT_UNSIGNED_INT, 4),
    FLOAT32(SAMPLE_FORMAT_FLOAT, 4),
    FLOAT64(SAMPLE_FORMAT_FLOAT, 8);

    private final int format;
    private final int bytes;

    SampleType(int format, int bytes) {
      this.format = format;
      this.bytes = bytes;
    }

    double get(ByteBuffer samples, int index) {
      int at = Math.multiplyExact(index, bytes);
      return switch (this) {
        case INT16 -> samples.getShort(at);
        case UINT16 -> Short.toUnsignedInt(samples.getShort(at));
        case INT32 -> samples.getInt(at);
        case UINT32 -> (double) Integer.toUnsignedLong(samples.getInt(at));
        case FLOAT32 -> samples.getFloat(at);
        case FLOAT64 -> samples.getDouble(at);
      };
    }
  }

  GeoTiff(ByteBuffer file) {
    tags = new TiffTags(TiffReader.readTiff(new TiffBytes(file)).getFileDirectory());
    type = sampleType();
    int columns = tags.integer(FieldTagType.ImageWidth, 0);
    int rows = tags.integer(FieldTagType.ImageLength, 0);
    if (columns < 1 || rows < 1) {
      throw new TiffException("it has no cells");
    }
    placement = new Placement(system(), columns, rows, fromCell());
    blocks = new TiffBlocks(file, tags, placement, type.bytes);
  }

  private SampleType sampleType() {
    int bands = tags.integer(FieldTagType.SamplesPerPixel, 1);
    int bits = tags.integer(FieldTagType.BitsPerSample, 1);
    int format = tags.integer(FieldTagType.SampleFormat, SAMPLE_FORMAT_UNSIGNED_INT);
    for (SampleType known : SampleType.values()) {
      if (bands == 1 && known.format == format && known.bytes * Byte.SIZE == bits) {
        return known;
      }
    }
    throw new BadInputException(
        Text.format(
            "has %s of %d bits, so it may be a picture of the ground and not its heights. If band 1"
                + " does hold heights, convert it with: gdal_translate -b 1 -ot Float32 FILE"
                + " ground.tif",
            Text.count(bands, "band"), bits));
  }

  private CoordinateSystem system() {
    int projected = tags.geoKey(PROJECTED_SYSTEM_KEY);
    // A projection of the writer's own still names the geographic system that it is based on.
    boolean isProjected = projected != 0 || tags.geoKey(MODEL_KEY) == PROJECTED_MODEL;
    int code = isProjected ? projected : tags.geoKey(GEOGRAPHIC_SYSTEM_KEY);
    if (code == 0 || code == USER_DEFINED) {
      throw new BadInputException(
          "does not name its coordinate system by an EPSG number. If you know the number, add it"
              + " with: gdal_translate -a_srs EPSG:NUMBER FILE ground.tif. Otherwise try: "
              + CONVERT);
    }
    return CoordinateSystem.epsg(code);
  }

  private AffineTransformation fromCell() {
    double[] matrix = tags.numbers(FieldTagType.ModelTransformation);
    double[] scale = tags.numbers(FieldTagType.ModelPixelScale);
    double[] tie = tags.numbers(FieldTagType.ModelTiepoint);
    // The tags count from the first cell's corner, unless the file says that they mean its centre.
    double centre = tags.geoKey(RASTER_KEY) == PIXEL_IS_POINT ? 0 : 0.5;
    AffineTransformation fromCell = AffineTransformation.translationInstance(centre, centre);
    if (scale.length >= 2 && tie.length == 6) {
      return fromCell
          .translate(-tie[0], -tie[1])
          .scale(scale[0], -scale[1])
          .translate(tie[3], tie[4]);
    }
    if (matrix.length == 16) {
      return fromCell.compose(
          new AffineTransformation(
              matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]));
    }
    throw new BadInputException("does not say where its cells lie on Earth. Try: " + CONVERT);
  }

  @Override
  public Placement placement() {
    return placement;
  }

  @Override
  public List<String> warnings() {
    return placement.inFeet() && !namesUnit()
        ? List.of(
            "is in feet horizontally and names no unit for its heights, which are taken as metres."
                + " If they are feet, convert it with: gdal_translate -ot Float32 -scale 0 1 0 0.3048"
                + " FILE ground.tif")
        : List.of();
  }

  @Override
  public float[] read(Window window) throws IOException {
    float[] heightsM = new float[window.columns() * window.rows()];
    Arrays.fill(heightsM, Float.NaN);
    int left = window.column() / blocks.columns();
    int right = (window.column() + window.columns() - 1) / blocks.columns();
    int top = window.row() / blocks.rows();
    int bottom = (window.row() + window.rows() - 1) / blocks.rows();
    blocks.checkEffort((right - left + 1L) * (bottom - top + 1));
    for (int down = top; down <= bottom; down++) {
      for (int across = left; across <= right; across++) {
        ByteBuffer samples = blocks.samples(across, down);
        if (samples != null) {
          copy(samples, across * blocks.columns(), down * blocks.rows(), window, heightsM);
        }
      }
    }
    toMetres(heightsM);
    return heightsM;
  }

  private void copy(ByteBuffer samples, int left, int top, Window window, float[] heights) {
    int right = Math.min(left + blocks.columns(), window.column() + window.columns());
    int bottom = Math.min(top + blocks.rows(), window.row() + window.rows());
    for (int row = Math.max(top, window.row()); row < bottom; row++) {
      for (int column = Math.max(left, window.column()); column < right; column++) {
        heights[(row - window.row()) * window.columns() + column - window.column()] =
            (float) type.get(samples, (row - top) * blocks.columns() + column - left);
      }
    }
  }

  private void toMetres(float[] samples) {
    // The mark of a void is text, often with more digits than a sample has. NaN marks itself.
    String mark = tags.text(FieldTagType.GDAL_NODATA);
    float voidSample = mark.matches("[-+.\\d][-+.\\deE]*") ? Float.parseFloat(mark) : Float.NaN;
    double scale = Double.parseDouble(bandItem("scale", "1"));
    double offset = Double.parseDouble(bandItem("offset", "0"));
    double unitM = inFeet() ? FOOT_M : 1;
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          samples[i] == voidSample ? Float.NaN : (float) ((samples[i] * scale + offset) * unitM);
    }
  }

  private boolean inFeet() {
    return IN_FEET.contains(tags.geoKey(VERTICAL_UNIT_KEY))
        || IN_FEET.contains(tags.geoKey(VERTICAL_SYSTEM_KEY))
        || bandItem("unittype", "").toLowerCase(Locale.ROOT).matches(".*(ft|foot|feet).*");
  }

  private boolean namesUnit() {
    return tags.geoKey(VERTICAL_UNIT_KEY) != 0
        || tags.geoKey(VERTICAL_SYSTEM_KEY) != 0
        || !bandItem("unittype", "").isEmpty();
  }

  /** GDAL keeps a band's scale, offset and unit as items of XML in a tag of its own. */
  private String bandItem(String role, String usual) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\"[^>]{0,200}>([^<]{1,100})<")
            .matcher(tags.text(FieldTagType.GDAL_METADATA));
    return item.find() ? item.group(1).strip() : usual;
  }
}
