package dpss.ground.plan.elevation;

import static mil.nga.tiff.util.TiffConstants.COMPRESSION_DEFLATE;
import static mil.nga.tiff.util.TiffConstants.COMPRESSION_LZW;
import static mil.nga.tiff.util.TiffConstants.COMPRESSION_NO;
import static mil.nga.tiff.util.TiffConstants.COMPRESSION_PACKBITS;
import static mil.nga.tiff.util.TiffConstants.PREDICTOR_HORIZONTAL;
import static mil.nga.tiff.util.TiffConstants.PREDICTOR_NO;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.compression.Predictor;
import mil.nga.tiff.util.TiffException;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks the tiles or strips of an image, one at a time. The library's own way to the samples
 * loops for ever on damaged or empty deflate data, and unpacks any amount.
 */
final class TiffBlocks {
  private static final int OLD_DEFLATE = 32946;
  private static final long MAX_BLOCK_BYTES = 64 << 20;
  private static final long MAX_UNPACKED_BYTES = 400 << 20;

  private final ByteBuffer file;
  private final TiffTags tags;
  private final int sampleBytes;
  private final int imageRows;
  private final int columns;
  private final int rows;
  private final int blocksAcross;
  private final int compression;
  private final double[] offsets;
  private final double[] lengths;

  TiffBlocks(ByteBuffer file, TiffTags tags, Placement image, int sampleBytes) {
    this.file = file;
    this.tags = tags;
    this.sampleBytes = sampleBytes;
    imageRows = image.rows();
    boolean tiled = tags.integer(FieldTagType.TileWidth, 0) > 0;
    columns = tiled ? tags.integer(FieldTagType.TileWidth, 0) : image.columns();
    rows =
        tiled
            ? tags.integer(FieldTagType.TileLength, 0)
            : Math.min(imageRows, tags.integer(FieldTagType.RowsPerStrip, imageRows));
    blocksAcross = (image.columns() - 1) / columns + 1;
    offsets = tags.numbers(tiled ? FieldTagType.TileOffsets : FieldTagType.StripOffsets);
    lengths = tags.numbers(tiled ? FieldTagType.TileByteCounts : FieldTagType.StripByteCounts);
    compression = tags.integer(FieldTagType.Compression, COMPRESSION_NO);
    if (!List.of(
            COMPRESSION_NO, COMPRESSION_LZW, COMPRESSION_DEFLATE, OLD_DEFLATE, COMPRESSION_PACKBITS)
        .contains(compression)) {
      throw new BadInputException(
          Text.format(
              "uses TIFF compression %d, and dpss reads only deflate, LZW and PackBits. Convert it"
                  + " with: gdal_translate -co COMPRESS=DEFLATE FILE ground.tif",
              compression));
    }
    if (offsets.length < (long) blocksAcross * ((imageRows - 1) / rows + 1)) {
      throw new TiffException("it lists too few blocks for its size");
    }
    for (int block = 0; block < offsets.length; block++) {
      if (offsets[block] + lengths[block] > file.limit()) {
        throw new TiffException("it ends too soon");
      }
    }
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** Refuses to unpack this many blocks if that would take too long, or too much memory. */
  void checkEffort(long blocks) {
    double blockBytes = (double) columns * rows * sampleBytes;
    if (compression != COMPRESSION_NO
        && (blockBytes > MAX_BLOCK_BYTES || blocks * blockBytes > MAX_UNPACKED_BYTES)) {
      throw new BadInputException(
          "is packed in blocks that are too large to unpack. Convert it with: gdal_translate -co"
              + " TILED=YES -co COMPRESS=DEFLATE FILE ground.tif");
    }
  }

  /** The samples of one block; null if the writer left it out because all of it is void. */
  @Nullable ByteBuffer samples(int across, int down) throws IOException {
    int block = down * blocksAcross + across;
    if (lengths[block] == 0) {
      return null;
    }
    ByteBuffer stored = file.slice((int) offsets[block], (int) lengths[block]).order(file.order());
    if (compression == COMPRESSION_NO) {
      return stored;
    }
    int wholeBytes = columns * rows * sampleBytes;
    if (stored.limit() > 2L * wholeBytes + 1024) {
      throw new TiffException("a block is longer than it can be");
    }
    byte[] packed = new byte[stored.limit()];
    stored.get(packed);
    byte[] plain = unpack(packed, wholeBytes);
    // The last strip may stop at the image's last row.
    int usedRows = Math.min(rows, imageRows - down * rows);
    if (plain.length < usedRows * columns * sampleBytes || plain.length > wholeBytes) {
      throw new TiffException("a block unpacks to the wrong size");
    }
    return undoPredictor(plain, usedRows);
  }

  private byte[] unpack(byte[] packed, int wholeBytes) throws IOException {
    if (compression == COMPRESSION_DEFLATE || compression == OLD_DEFLATE) {
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        return in.readNBytes(wholeBytes + 1);
      }
    }
    return tags.directory().getDecoder().decode(packed, file.order());
  }

  /**
   * The library adds up whole numbers in this machine's byte order, and writes floats low first.
   */
  private ByteBuffer undoPredictor(byte[] plain, int usedRows) {
    int predictor = tags.integer(FieldTagType.Predictor, PREDICTOR_NO);
    if (predictor == PREDICTOR_NO) {
      return ByteBuffer.wrap(plain).order(file.order());
    }
    boolean wholeNumbers = predictor == PREDICTOR_HORIZONTAL;
    if (wholeNumbers && sampleBytes > Integer.BYTES) {
      throw new BadInputException(
          "has 64-bit samples under predictor 2, which dpss does not read. Convert it with:"
              + " gdal_translate -ot Float32 -co COMPRESS=DEFLATE FILE ground.tif");
    }
    if (wholeNumbers && !file.order().equals(ByteOrder.nativeOrder())) {
      reverseEachSample(plain);
    }
    byte[] samples =
        Predictor.decode(plain, predictor, columns, usedRows, List.of(sampleBytes * Byte.SIZE), 1);
    return ByteBuffer.wrap(samples)
        .order(wholeNumbers ? ByteOrder.nativeOrder() : ByteOrder.LITTLE_ENDIAN);
  }

  private void reverseEachSample(byte[] bytes) {
    for (int sample = 0; sample + sampleBytes <= bytes.length; sample += sampleBytes) {
      for (int low = sample, high = sample + sampleBytes - 1; low < high; low++, high--) {
        byte kept = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = kept;
      }
    }
  }
}
