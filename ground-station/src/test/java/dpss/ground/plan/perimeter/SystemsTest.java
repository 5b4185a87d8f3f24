package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonPrimitive;
import dpss.ground.plan.crs.CoordinateSystem;
import dpss.ground.plan.perimeter.Samples.Shape;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are not in WGS 84. */
class SystemsTest {
  /** In UTM zone 32N it starts on the central meridian, at 47° N. */
  private static final String LINE = "500000 5205164.11, 501000 5205164.11";

  private static final String PRJ =
      "PROJCS[\"WGS_1984_UTM_Zone_32N\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
          + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",9.0],"
          + "PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  private static byte[] with(String member, String json) {
    return ("{" + member + "," + json.substring(1)).getBytes(UTF_8);
  }

  private static void assertConverted(PerimeterFile file) {
    Choice choice = file.select(null);
    assertThat(choice.line().points().get(0).distanceM(new GeoPoint(47, 9))).isLessThan(0.01);
    assertThat(choice.line().lengthM()).isCloseTo(1000 / 0.9996, within(0.01));
    assertThat(choice.notes().get(0)).startsWith("Converted it from");
  }

  @Test
  void aDeclaredSystemIsConverted() {
    String geoJson = Samples.geoJson(Shape.LINE, LINE + ", 0 0");
    String esri = Samples.esriJson(Shape.LINE, LINE);
    Stream.of(
            with("\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG:6.6:32632\"}}", geoJson),
            with("\"crs\":{\"type\":\"EPSG\",\"properties\":{\"code\":25832}}", geoJson),
            with("\"spatialReference\":{\"wkid\":32632}", esri),
            with("\"spatialReference\":{\"wkt\":" + new JsonPrimitive(PRJ) + "}", esri),
            ("SRID=32632;LINESTRING Z (" + LINE.replace(",", " 9,") + " 9)").getBytes(UTF_8),
            GeoPackages.of(32632, Samples.binary(Shape.LINE, LINE)),
            Samples.zip(
                Map.of("a.SHP", Samples.shapefile(Shape.LINE, LINE), "A.prj", PRJ.getBytes(UTF_8))))
        .forEach(bytes -> assertConverted(read(bytes)));
  }

  @Test
  void aBareShapefileFindsItsSystemAndItsNamesBesideIt(@TempDir Path folder) throws IOException {
    Path shp = Files.write(folder.resolve("fire.shp"), Samples.shapefile(Shape.LINE, LINE));
    Files.writeString(folder.resolve("fire.prj"), PRJ);
    Files.write(folder.resolve("fire.dbf"), Samples.dbf("poly_Incid", "Crête"));
    assertConverted(PerimeterFile.read(shp, Hints.NONE));
    assertThat(PerimeterFile.read(shp, Hints.NONE).candidates().get(0).name()).isEqualTo("Crête");
  }

  @Test
  void metresAreRefusedUntilTheUserNamesTheirSystem() {
    for (byte[] bytes :
        List.of(
            Samples.geoJson(Shape.LINE, LINE).getBytes(UTF_8),
            Samples.esriJson(Shape.PINS, LINE).getBytes(UTF_8),
            Samples.shapefile(Shape.LINE, LINE),
            ("LINESTRING (" + LINE + ")").getBytes(UTF_8),
            ("X [m];Y [m]\n" + LINE.replace(", ", "\n").replace(' ', ';')).getBytes(UTF_8))) {
      assertThatThrownBy(() -> read(bytes)).hasMessageContaining("--crs");
      assertConverted(PerimeterFile.read(bytes, "file", new Hints(null, "epsg:32632")));
    }
  }

  @Test
  void theFilesOwnSystemGoesBeforeTheUsers() {
    byte[] file = with("\"spatialReference\":{\"wkid\":32632}", Samples.esriJson(Shape.LINE, LINE));
    PerimeterFile read = PerimeterFile.read(file, "file", new Hints(null, "EPSG:32633"));
    assertConverted(read);
    assertThat(read.select(null).warnings())
        .singleElement()
        .asString()
        .contains("--crs is not used", "EPSG:32632");
  }

  /** The places are PROJ's. The systems are in feet, on an old datum, and on a sphere. */
  @ParameterizedTest
  @CsvSource({
    "2229, 6531428.95, 1895180.97, 34.2, -118.1",
    "27700, 461607.86, 256133.59, 52.2, -1.1",
    "102100, -13146831.86, 4055688.86, 34.2, -118.1"
  })
  void otherKindsOfSystemAgreeWithProj(
      String code, double x, double y, double latitude, double longitude) {
    assertThat(
            CoordinateSystem.parse(code).toWgs84(x, y).distanceM(new GeoPoint(latitude, longitude)))
        .isLessThan(0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "Transverse_Mercator, Bonne",
    "Scale_Factor, Height",
    "'\"Greenwich\",0.0', '\"Paris\",2.3'",
    "'D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0', 'D_Local\",SPHEROID[\"Bessel\",6377397.0'"
  })
  void aPrjWithAnyPartThatIsUnknownIsRefused(String known, String unknown) {
    assertThatThrownBy(() -> CoordinateSystem.parse(PRJ.replace(known, unknown)))
        .hasMessageContaining("not a coordinate system that dpss can convert");
  }

  @Test
  void fuzzedCompanionsOfAShapefileGiveOnlyLinesAndRefusals() {
    Random random = new Random(17);
    int refused = 0;
    for (int trial = 0; trial < 80; trial++) {
      byte[] zip =
          Samples.zip(
              Map.of(
                  "a.shp", Samples.shapefile(Shape.LINE, LINE),
                  "a.prj", Fuzz.mutate(PRJ.getBytes(UTF_8), random),
                  "a.dbf", Fuzz.mutate(Samples.dbf("NAME", "Ridge"), random)));
      try {
        assertThat(read(zip).candidates()).hasSize(1);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("file: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(25, 79);
  }
}
