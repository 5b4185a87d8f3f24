package dpss.ground.plan.elevation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The bytes of an elevation file, mapped so that they take no room in the heap. One that is zipped
 * or gzipped is first unpacked into a temporary file.
 *
 * @param names its own, and then that of the archive that it was in
 */
record RasterBytes(ByteBuffer bytes, List<String> names) {
  /** A tile of five degrees, the largest that is commonly zipped, has 72 MB. */
  private static final int MAX_UNPACKED_MEGABYTES = 256;

  static RasterBytes of(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    RasterBytes plain;
    try (FileChannel channel = FileChannel.open(file)) {
      plain = new RasterBytes(map(channel), List.of(name));
    }
    if (plain.startsWith("PK\3\4")) {
      return unzipped(file, name);
    }
    if (plain.startsWith("\u001f\u008b\b")) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        return new RasterBytes(mapCopy(in), List.of(name.replaceFirst("(?i)\\.gz$", "")));
      }
    }
    return plain;
  }

  /** Each letter of {@code mark} stands for a byte. */
  boolean startsWith(String mark) {
    ByteBuffer wanted = ISO_8859_1.encode(mark);
    return bytes.limit() >= wanted.limit() && bytes.slice(0, wanted.limit()).equals(wanted);
  }

  private static RasterBytes unzipped(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      List<? extends ZipEntry> rasters =
          zip.stream()
              .filter(entry -> entry.getName().matches("(?is).*\\.(hgt|tiff?)"))
              .filter(entry -> !entry.getName().startsWith("__MACOSX/"))
              .toList();
      if (rasters.size() != 1) {
        throw new BadInputException(
            Text.format(
                "holds %s (.hgt or .tif). Unpack it, and give each that has heights with a --terrain of its own.",
                Text.count(rasters.size(), "raster")));
      }
      ZipEntry entry = rasters.get(0);
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        ByteBuffer bytes = mapCopy(in);
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("its checksum is wrong");
        }
        return new RasterBytes(bytes, List.of(entry.getName(), name));
      }
    }
  }

  /** A mapping outlasts its file, which is gone when this returns. */
  private static ByteBuffer mapCopy(InputStream in) throws IOException {
    Path copy = Files.createTempFile("dpss-", ".raster");
    try (FileChannel channel = FileChannel.open(copy, READ, WRITE, DELETE_ON_CLOSE)) {
      channel.transferFrom(Channels.newChannel(in), 0, (long) MAX_UNPACKED_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new BadInputException(
            "unpacks to more than "
                + MAX_UNPACKED_MEGABYTES
                + " MB. Unpack it, and give the file in it.");
      }
      return map(channel);
    }
  }

  private static ByteBuffer map(FileChannel channel) throws IOException {
    if (channel.size() > Integer.MAX_VALUE) {
      throw new BadInputException(
          "is larger than 2 GB. Cut out the site with: gdal_translate -projwin_srs EPSG:4326"
              + " -projwin WEST NORTH EAST SOUTH FILE ground.tif");
    }
    return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
  }
}
