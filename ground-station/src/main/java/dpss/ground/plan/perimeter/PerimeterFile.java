package dpss.ground.plan.perimeter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a file of any format that we know, told by its content, and picks the perimeter in it. */
public final class PerimeterFile {
  public static final int MAX_MEGABYTES = 32;

  /** Pictures and models in a KMZ are unpacked only to get past them. */
  private static final long MAX_SKIPPED_BYTES = 256L << 20;

  private static final int MAX_ENTRIES = 10_000;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("^<\\?xml[^>]*encoding=[\"']((?i:iso-8859|windows-125)[\\w-]*)[\"']");

  private final Finds finds = new Finds();
  private final @Nullable Columns columns;

  private PerimeterFile(@Nullable Columns columns) {
    this.columns = columns;
  }

  /**
   * Every line and outline in a file; never none.
   *
   * @param origin its name, for messages
   * @param columns a table's latitude and longitude columns, as "2,1", if the user has said
   */
  public static List<Candidate> read(byte[] bytes, String origin, @Nullable String columns) {
    PerimeterFile file = new PerimeterFile(columns == null ? null : Columns.parse(columns));
    try {
      if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
        file.readArchive(bytes);
      } else {
        file.readText(bytes);
      }
    } catch (BadInputException e) {
      throw new BadInputException(origin + ": " + e.getMessage(), e);
    }
    if (file.finds.candidates().isEmpty()) {
      throw new BadInputException(
          origin
              + ": there is no line or polygon in it; single points and circles do not count, and links are not followed."
              + " Draw the perimeter as a line or a polygon, and save that.");
    }
    return file.finds.candidates();
  }

  private void readText(byte[] bytes) {
    String text = decode(bytes);
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw new BadInputException("it is empty. Check that it was saved whole.");
    } else if (start.startsWith("<")) {
      new XmlReader(finds).read(start);
    } else if (start.startsWith("{") || start.matches("(?s)\\[\\s*[{\\[].*")) {
      JsonElement root = JsonTree.parse(text);
      if (PlanReader.isPlan(root)) {
        new PlanReader(finds).read(root);
      } else {
        new GeoJsonReader(finds).read(root, "");
      }
    } else if (WplReader.isWpl(text)) {
      new WplReader(finds).read(text);
    } else {
      new TableReader(finds, text).read(columns);
    }
  }

  /** XML may name its code page, which then decides the letters of its names. */
  private static String decode(byte[] bytes) {
    Matcher declared =
        DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 100), ISO_8859_1));
    boolean known = declared.find() && Charset.isSupported(declared.group(1));
    return known ? new String(bytes, Charset.forName(declared.group(1))) : TextFiles.decode(bytes);
  }

  private void readArchive(byte[] bytes) {
    int roomBytes = MAX_MEGABYTES << 20;
    long skippedBytes = 0;
    int entries = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        byte[] kml =
            name.endsWith(".kml") && !name.startsWith("__macosx")
                ? zip.readNBytes(roomBytes + 1)
                : new byte[0];
        roomBytes -= kml.length;
        skippedBytes += roomBytes < 0 ? 0 : zip.skip(MAX_SKIPPED_BYTES);
        if (roomBytes < 0 || skippedBytes >= MAX_SKIPPED_BYTES || ++entries > MAX_ENTRIES) {
          throw new BadInputException(
              "it unpacks to more than "
                  + MAX_MEGABYTES
                  + " MB of KML, or too much else. Save the perimeter alone as KML.");
        }
        if (kml.length > 0) {
          new XmlReader(finds).read(decode(kml).stripLeading());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "it is a damaged archive. Save the KMZ again, or save it as KML.", e);
    }
    if (roomBytes == MAX_MEGABYTES << 20) {
      throw new BadInputException(
          "it is an archive with no KML in it. Save a spreadsheet as CSV, and a shapefile as GeoJSON.");
    }
  }

  /**
   * The one that {@code selection} numbers or names, or the only one; otherwise a refusal that
   * lists them.
   */
  public static Candidate select(
      List<Candidate> candidates, @Nullable String selection, String origin) {
    if (selection == null && candidates.size() == 1) {
      return candidates.get(0);
    }
    String wanted =
        selection == null ? "" : Normalizer.normalize(selection.strip(), Normalizer.Form.NFC);
    if (wanted.matches("[1-9]\\d{0,4}") && Integer.parseInt(wanted) <= candidates.size()) {
      return candidates.get(Integer.parseInt(wanted) - 1);
    }
    List<Candidate> matching = selection == null ? List.of() : named(candidates, wanted);
    if (matching.size() == 1) {
      return matching.get(0);
    }
    String trouble =
        selection == null
            ? Text.format("it holds %,d lines and polygons", candidates.size())
            : Text.format(
                "%s called \"%s\"",
                matching.isEmpty() ? "nothing in it is" : "several in it are",
                Finds.printable(selection));
    String list =
        IntStream.range(0, candidates.size())
            .mapToObj(i -> Text.format("%n%4d. %s", i + 1, candidates.get(i).describe()))
            .collect(joining());
    throw new BadInputException(
        origin + ": " + trouble + ". Choose one with --select NUMBER or --select NAME:" + list);
  }

  private static List<Candidate> named(List<Candidate> candidates, String wanted) {
    List<Candidate> exact = candidates.stream().filter(one -> one.name().equals(wanted)).toList();
    return !exact.isEmpty()
        ? exact
        : candidates.stream()
            .filter(
                one ->
                    Normalizer.normalize(one.name(), Normalizer.Form.NFC).equalsIgnoreCase(wanted)
                        || one.kind().equalsIgnoreCase(wanted))
            .toList();
  }
}
