package dpss.ground.plan.elevation;

import static dpss.testing.Missions.ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.TerrainModel;
import dpss.onboard.mission.TerrainTable;
import dpss.testing.Needs;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class SurveyTest {
  private static final double SECOND = 1 / 3600.0;

  @TempDir Path folder;

  /** Of a line that begins 40 m east of the site, and runs 300 m east and north. */
  private static Survey survey(GeoPoint site, Path... files) {
    Perimeter path =
        Perimeter.of(List.of(site.plus(new Offset(40, 0)), site.plus(new Offset(340, 300))), false);
    return Survey.of(List.of(files), path, List.of(site), 20);
  }

  private static double amslM(Survey survey, GeoPoint place) {
    TerrainTable table = new TerrainTable("", survey.siteAmslM(), 1, 15, survey.heights());
    return survey.siteAmslM() + new TerrainModel(table, 20).groundM(place);
  }

  /** It is 650 high at the site, and rises by 2 for each cell eastwards and 1 southwards. */
  private static TiffFixture slope() {
    return new TiffFixture((column, row) -> 500 + 2 * column + row);
  }

  private Path write(TiffFixture tiff) throws IOException {
    return tiff.writeTo(Files.createTempFile(folder, "ground", ".tif"));
  }

  private static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> survey(ORIGIN, file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource({
    "big-butte-utm.tif, 43.398, -113.025, 2160",
    "puente-hills-glo30.tif, 33.98, -117.98, 185.85",
    "puente-hills-glo30-ellipsoid.tif, 33.98, -117.98, 150.93",
    "tyrol-lambert-5m.tif, 47.02, 10.28, 1749.32",
    "N48W125.hgt.zip, 48.1, -124.3, 170",
    "S36E149.hgt.zip, -35.3633, 149.165, 585",
    "rocky-mountain-park-coarse.tif, 40.35, -105.7, 3285"
  })
  void eachPublicFileHasTheHeightThatGdalReads(
      String name, double latitude, double longitude, double heightM) throws IOException {
    ElevationFile file = ElevationFile.open(Needs.shared("terrain/" + name));
    Coordinate cell = file.placement().cellAt(new GeoPoint(latitude, longitude));
    ElevationFile.Window nearest =
        new ElevationFile.Window((int) Math.round(cell.x), (int) Math.round(cell.y), 1, 1);
    assertThat((double) file.read(nearest)[0]).isCloseTo(heightM, within(0.006));
  }

  @Test
  void heightsAboveTheEllipsoidMoveTheSiteAndNothingElse() {
    GeoPoint site = new GeoPoint(33.98, -117.98);
    Survey geoid = survey(site, Needs.shared("terrain/puente-hills-glo30.tif"));
    Survey ellipsoid = survey(site, Needs.shared("terrain/puente-hills-glo30-ellipsoid.tif"));
    assertThat(geoid.siteAmslM()).isEqualTo(185.85);
    assertThat(ellipsoid.siteAmslM()).isEqualTo(150.93);
    for (int node = 0; node < geoid.heights().grid().nodes(); node++) {
      assertThat(ellipsoid.heights().atNodeM(node))
          .isCloseTo(geoid.heights().atNodeM(node), within(0.21f));
    }
  }

  @Test
  void aTiePointIsACellsCentreOrItsCornerAsTheFileSays() throws IOException {
    Survey points = survey(ORIGIN, write(slope()));
    assertThat(points.siteAmslM()).isEqualTo(650);
    assertThat(amslM(points, new GeoPoint(47 + 5 * SECOND, 8 + 10 * SECOND)))
        .isCloseTo(665, within(0.06));
    assertThat(survey(ORIGIN, write(slope().key(1025, 1))).siteAmslM()).isEqualTo(648.5);
  }

  @Test
  void readsPackedSamplesInEitherByteOrder() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      assertThat(survey(ORIGIN, write(slope().packed(order))).siteAmslM()).isEqualTo(650);
    }
  }

  @Test
  void readsAProjectedSystemAndLongitudesPast180() throws IOException {
    // 47 N, 9 E is on zone 32's central meridian, 5,205,164.11 m north of the equator.
    TiffFixture utm = slope().key(1024, 1).key(3072, 32632).placed(499_000, 5_206_164.11, 20);
    assertThat(survey(new GeoPoint(47, 9), write(utm)).siteAmslM()).isCloseTo(650, within(0.02));
    TiffFixture fiji = slope().placed(180 - 52 * SECOND, -17 + 50 * SECOND, SECOND);
    Survey across = survey(new GeoPoint(-17, 180 - 2 * SECOND), write(fiji));
    assertThat(amslM(across, new GeoPoint(-17, -180 + 3 * SECOND))).isCloseTo(660, within(0.06));
  }

  @Test
  void convertsFeetAndScaledSamples() throws IOException {
    assertThat(survey(ORIGIN, write(slope().key(4099, 9002))).siteAmslM()).isEqualTo(198.12);
    String items =
        "<Item sample=\"0\" role=\"offset\">100</Item><Item sample=\"0\" role=\"scale\">0.1</Item>";
    assertThat(survey(ORIGIN, write(slope().text(42112, items))).siteAmslM()).isEqualTo(165);
  }

  @ParameterizedTest
  @CsvSource({
    "nan, NaN",
    "-9999, -9999",
    "-3.4028230607370965e+038, -3.4028230607370965e+038",
    "0, 0",
    "nan, -32768",
    "nan, 65535"
  })
  void aVoidIsRefusedUnderARouteAndHarmlessElsewhere(String mark, double sample)
      throws IOException {
    // The cell at column 55 and row 47 is on the way from the site to the line's far end.
    TiffFixture under = new TiffFixture((column, row) -> column == 55 && row == 47 ? sample : 500);
    assertRefused(write(under.text(42113, mark)), "void", "47.000", "8.001", "--terrain");
    TiffFixture aside = new TiffFixture((column, row) -> column == 64 && row == 51 ? sample : 500);
    Survey survey = survey(ORIGIN, write(aside.text(42113, mark)));
    assertThat(amslM(survey, new GeoPoint(47 - SECOND, 8 + 14 * SECOND))).isEqualTo(500);
  }

  @Test
  void aPeakBetweenNodesIsKeptButDoesNotRaiseAPad() throws IOException {
    TiffFixture fine =
        new TiffFixture(
                (column, row) -> column == 31 && row == 71 || column == 21 && row == 80 ? 530 : 500)
            .placed(8 - 20 * SECOND / 4, 47 + 80 * SECOND / 4, SECOND / 4);
    Survey survey = survey(ORIGIN, write(fine));
    assertThat(survey.siteAmslM()).isCloseTo(500, within(0.02));
    assertThat(amslM(survey, new GeoPoint(47 + 9 * SECOND / 4, 8 + 11 * SECOND / 4)))
        .isGreaterThan(529.9);
  }

  @Test
  void joinsTilesAndNamesJustThoseThatItUses() throws IOException {
    Path west = write(slope().placed(8 - 95 * SECOND, 47 + 50 * SECOND, SECOND));
    Path east =
        write(
            new TiffFixture((column, row) -> 700 + 2 * column + row)
                .placed(8 + 5 * SECOND, 47 + 50 * SECOND, SECOND));
    Path elsewhere = write(slope().placed(20, 20, SECOND));
    assertRefused(west, "does not cover", "longitudes 7.9736 to 8.0011");
    Survey both = survey(ORIGIN, west, elsewhere, east);
    assertThat(amslM(both, new GeoPoint(47, 8 + 10 * SECOND))).isCloseTo(760, within(0.06));
    assertThat(both.source())
        .contains(west.getFileName().toString(), east.getFileName().toString())
        .doesNotContain(elsewhere.getFileName().toString());
    assertThat(both.warnings()).singleElement().asString().contains(elsewhere + " is not used");
    Path otherDatum = write(new TiffFixture((column, row) -> 465 + 2 * column + row));
    assertThatThrownBy(() -> survey(ORIGIN, write(slope()), otherDatum))
        .hasMessageContainingAll("35 m lower", "datums");
  }

  @Test
  void readsAnSrtmTileByItsNameZippedOrNot() throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
    for (int cell = 0; cell < 1201 * 1201; cell++) {
      tile.putShort((short) (cell / 1201 + 2 * (cell % 1201)));
    }
    GeoPoint site = new GeoPoint(-0.25, -0.5);
    Survey plain = survey(site, Files.write(folder.resolve("s01w001.hgt"), tile.array()));
    assertThat(plain.siteAmslM()).isEqualTo(300 + 2 * 600);
    assertThat(plain.warnings()).singleElement().asString().contains("93 m wide");
    Path zip = folder.resolve("download (1).zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("tiles/S01W001.hgt"));
      out.write(tile.array());
    }
    assertThat(survey(site, zip).siteAmslM()).isEqualTo(plain.siteAmslM());
    assertRefused(Files.write(folder.resolve("ground.hgt"), tile.array()), "N48W125.hgt");
    assertRefused(Files.write(folder.resolve("N47E008.hgt"), new byte[100]), "100 bytes");
    byte[] whole = Files.readAllBytes(zip);
    assertRefused(Files.write(zip, Arrays.copyOf(whole, whole.length / 2)), "cut short");
  }

  @Test
  void readsAGeoTiffThatIsZippedOrGzipped() throws IOException {
    byte[] tiff = slope().bytes();
    double siteAmslM = survey(ORIGIN, write(slope())).siteAmslM();
    Path gzip = folder.resolve("ground.tif.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      out.write(tiff);
    }
    assertThat(survey(ORIGIN, gzip).siteAmslM()).isEqualTo(siteAmslM);
    assertThat(survey(ORIGIN, zipOf(tiff, "readme.txt", "dem.TIF")).siteAmslM())
        .isEqualTo(siteAmslM);
    assertRefused(zipOf(tiff, "dem.tif", "num.tif"), "2 rasters");
  }

  private Path zipOf(byte[] content, String... names) throws IOException {
    Path zip = folder.resolve("ground.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(content);
      }
    }
    return zip;
  }

  @Test
  void refusesWhatItCannotTrustWithTheRemedy() throws IOException {
    assertRefused(write(slope().placed(7.9, 47.1, 0.002)), "too coarse", "222 m");
    assertRefused(write(slope().key(1024, 1).key(3072, 32767)), "EPSG", "gdalwarp");
    assertRefused(write(slope().key(2048, 9)), "EPSG:9");
    assertRefused(write(slope().whole(259, 50000)), "compression 50000", "gdal_translate");
    assertRefused(write(slope().whole(277, 3)), "3 bands", "picture");
    assertRefused(write(slope().packed(ByteOrder.LITTLE_ENDIAN).whole(279, 0)), "void");
    assertRefused(write(slope().packed(ByteOrder.LITTLE_ENDIAN).whole(279, 50)), "damaged");
    assertRefused(
        write(slope().packed(ByteOrder.LITTLE_ENDIAN).whole(256, 2_000_000)), "too large");
    assertRefused(Files.writeString(folder.resolve("a.asc"), "ncols 3"), "gdal_translate");
    assertRefused(Files.writeString(folder.resolve("big.tif"), "II+\0"), "BigTIFF");
    assertRefused(folder.resolve("absent.tif"), "no such file");
    assertThatThrownBy(() -> survey(ORIGIN, write(new TiffFixture((column, row) -> 0))))
        .hasMessageContaining("only zeros");
  }

  @Test
  void refusesAHugeFileAndOneWhoseTagsLeadInACircle() throws IOException {
    Path huge = write(slope());
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(3L << 30);
    }
    assertRefused(huge, "2 GB", "gdal_translate");
    ByteBuffer circle = ByteBuffer.wrap(slope().bytes()).order(ByteOrder.LITTLE_ENDIAN);
    circle.putInt(10 + 12 * circle.getShort(8), 8);
    assertRefused(Files.write(folder.resolve("circle.tif"), circle.array()), "do not end");
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
    byte[] sound = slope().packed(ByteOrder.LITTLE_ENDIAN).bytes();
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(200)] = (byte) random.nextInt();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        survey(ORIGIN, Files.write(folder.resolve("damaged.tif"), bytes));
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("damaged.tif");
        refused++;
      }
    }
    assertThat(refused).isBetween(30, 99);
  }
}
