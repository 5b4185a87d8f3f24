package dpss.ground.plan.crs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks systems and datums up in the copy of EPSG's register that comes with proj4j. */
final class Register {
  /** Esri numbers its own systems above EPSG's. */
  private static final int FIRST_ESRI_CODE = 37_000;

  /** A classic datum's number is this much above that of its system in degrees. */
  private static final int DATUM_CODE_OFFSET = 2_000;

  private Register() {}

  static String nameOf(int code) {
    return (code < FIRST_ESRI_CODE ? "EPSG:" : "ESRI:") + code;
  }

  /** In PROJ's notation; null if the register has no such system. */
  static @Nullable String definition(int code) {
    String[] parameters = new Proj4FileReader().getParameters(nameOf(code));
    return parameters == null ? null : String.join(" ", parameters);
  }

  /** GRS 80 and WGS 84. Unless it states a shift, a datum on these is centred as WGS 84 is. */
  static boolean isModernEllipsoid(double equatorRadiusM) {
    return Math.abs(equatorRadiusM - 6_378_137) < 0.01;
  }

  /** The ellipsoid and the shift of the datum that EPSG or Esri calls so; null if unknown. */
  static @Nullable String datum(String name) {
    String wanted = plain(name);
    CSVFormat withHeader = CSVFormat.DEFAULT.builder().setHeader().get();
    try (InputStream table =
            requireNonNull(Proj4FileReader.class.getResourceAsStream("/proj4/gdal_datum.csv"));
        CSVParser rows = CSVParser.parse(table, UTF_8, withHeader)) {
      for (CSVRecord row : rows) {
        boolean named =
            Stream.of("DATUM_NAME", "ESRI_DATUM_NAME")
                .anyMatch(column -> row.isSet(column) && plain(row.get(column)).equals(wanted));
        int code = Integer.parseInt(row.get("DATUM_CODE")) - DATUM_CODE_OFFSET;
        String system = named && !wanted.isEmpty() && code > 4_000 ? definition(code) : null;
        if (system != null) {
          return system.replaceAll("\\+(proj|pm)=\\S+", "");
        }
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** "D_OSGB_1936" and "OSGB 1936" are both "osgb1936". */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z0-9]", "");
  }
}
