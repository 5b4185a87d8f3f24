package dpss.ground.plan.perimeter.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.collect.Findings;
import dpss.ground.plan.perimeter.collect.FoundLine;
import dpss.ground.plan.perimeter.collect.FoundLine.Rank;
import dpss.ground.plan.perimeter.collect.Reading;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads every file in a zip or a KMZ that could hold a perimeter. */
final class Archive {
  private static final int MAX_DEPTH = 3;
  private static final int MAX_UNREADABLE = 500;

  /** Repeats are looked for among the first so many lines, which bounds the time. */
  private static final int MAX_COMPARED = 500;

  /** The same line in two formats differs by no more than rounding. */
  private static final double SAME_PLACE_M = 0.2;

  /** These are meant to hold shapes, so a fault in one is a fault of the archive. */
  private static final Pattern SHAPES =
      Pattern.compile("(?s).*\\.(kml|kmz|wpml|gpx|geojson|shp|gpkg|osm|wkt|plan|waypoints)");

  /** Pictures, models, a shapefile's companions and what file managers leave are not unpacked. */
  private static final Pattern NO_SHAPES =
      Pattern.compile(
          "(?s)(.*/)?(__macosx/.*|\\.[^/]*)|.*(/|\\.(png|jpe?g|gif|bmp|tiff?|svg|pdf|dae|html?|xsl|md"
              + "|prj|qpj|dbf|shx|cpg|sb[nx]|qix|qm[dl]|shp\\.xml))");

  private final ZipFile zip;
  private final Findings findings;
  private final int depth;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private @Nullable BadInputException firstFault;

  private Archive(ZipFile zip, Findings findings, int depth) {
    this.zip = zip;
    this.findings = findings;
    this.depth = depth;
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] > 0 && bytes[2] < 8;
  }

  /**
   * A zip that was written as a stream has its sizes only in the directory at its end. The JDK
   * reads that directory from a file alone, hence the copy.
   */
  static void read(byte[] bytes, Findings findings, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Reading.LimitException("it nests more than " + MAX_DEPTH + " archives deep");
    }
    try {
      Path copy = Files.createTempFile("dpss-", ".zip");
      try {
        readCopy(Files.write(copy, bytes), findings, depth);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "it cannot be unpacked in the folder for temporary files: "
              + IoErrors.reason(e)
              + ". Unzip it, and name the file in it.",
          e);
    }
  }

  private static void readCopy(Path copy, Findings findings, int depth) {
    try (ZipFile zip = new ZipFile(copy.toFile(), ISO_8859_1)) {
      new Archive(zip, findings, depth).readEntries();
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private void readEntries() {
    findings.reading().countEntries(zip.size());
    zip.stream().forEach(entry -> entries.put(lowerName(entry), entry));
    // KML comes first, so that a KMZ's lines keep their numbers whatever else is in it.
    Comparator<ZipEntry> order =
        Comparator.comparing((ZipEntry entry) -> !lowerName(entry).endsWith(".kml"))
            .thenComparing(entry -> !holdsShapes(entry));
    zip.stream()
        .filter(entry -> !NO_SHAPES.matcher(lowerName(entry)).matches())
        .sorted(order)
        .forEach(this::readEntry);
    if (findings.found().isEmpty() && entries.containsKey("[content_types].xml")) {
      throw new BadInputException("it is a spreadsheet or a document. Save the table as CSV.");
    }
    if (findings.found().isEmpty() && firstFault != null) {
      throw firstFault;
    }
  }

  private void readEntry(ZipEntry entry) {
    String stem = lowerName(entry).replaceFirst("\\.[^./]*$", "");
    try {
      if (!holdsShapes(entry) && entry.getSize() > findings.reading().roomBytes()) {
        throw new BadInputException(String.valueOf(Reading.tooLarge().getMessage()));
      }
      Findings inside =
          Formats.readInArchives(
              unpack(entry),
              extension ->
                  Optional.ofNullable(entries.get(stem + "." + extension)).map(this::unpack),
              findings.reading(),
              depth);
      findings.include(ranked(inside.found(), lowerName(entry).endsWith(".kml")), inside.leftOut());
    } catch (BadInputException e) {
      BadInputException fault =
          new BadInputException(Text.printable(entry.getName()) + ": " + e.getMessage(), e);
      if (holdsShapes(entry)) {
        throw fault;
      }
      firstFault = requireNonNullElse(firstFault, fault);
      if (findings.leaveOut("unreadable file") > MAX_UNREADABLE) {
        throw new Reading.LimitException(
            "it holds more than " + MAX_UNREADABLE + " files of no format that dpss reads");
      }
    }
  }

  /**
   * A line that another file has given already is not offered twice: a DJI mission holds its route
   * in two files. And what a KMZ's document has attached does not compete with the document.
   */
  private List<FoundLine> ranked(List<FoundLine> lines, boolean isKml) {
    boolean attached =
        !isKml
            && entries.containsKey("doc.kml")
            && findings.found().stream().anyMatch(find -> find.rank() == Rank.MAIN);
    Map<Integer, List<Candidate>> knownBySize =
        findings.found().stream()
            .limit(MAX_COMPARED)
            .map(FoundLine::line)
            .collect(Collectors.groupingBy(line -> line.points().size()));
    List<FoundLine> kept = new ArrayList<>();
    for (FoundLine find : lines) {
      boolean repeated =
          knownBySize.getOrDefault(find.line().points().size(), List.of()).stream()
              .anyMatch(known -> same(known, find.line()));
      if (!repeated || (isKml && find.rank() == Rank.MAIN)) {
        kept.add(attached && find.rank() == Rank.MAIN ? find.withRank(Rank.LESSER) : find);
      }
    }
    return kept;
  }

  /** Formats disagree on which way round a ring runs, so that does not count. */
  private static boolean same(Candidate one, Candidate other) {
    List<GeoPoint> these = one.points();
    List<GeoPoint> those = other.points();
    int count = these.size();
    return one.closed() == other.closed()
        && near(these.get(0), those.get(0))
        && (IntStream.range(1, count).allMatch(i -> near(these.get(i), those.get(i)))
            || (one.closed()
                && IntStream.range(1, count)
                    .allMatch(i -> near(these.get(i), those.get(count - i)))));
  }

  private static boolean near(GeoPoint one, GeoPoint other) {
    // The first test spares most pairs the geodesic.
    return Math.abs(one.latitude() - other.latitude()) < 1e-5
        && Math.abs(one.longitude() - other.longitude()) < 1e-4
        && one.distanceM(other) < SAME_PLACE_M;
  }

  private byte[] unpack(ZipEntry entry) {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = findings.reading().unpack(in);
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum");
      }
      return bytes;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private static boolean holdsShapes(ZipEntry entry) {
    return SHAPES.matcher(lowerName(entry)).matches();
  }

  private static String lowerName(ZipEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT).replace('\\', '/');
  }

  private static BadInputException damaged(Exception cause) {
    return new BadInputException(
        "it is a damaged or encrypted archive. Save it again, or unzip it and name the file in it.",
        cause);
  }
}
