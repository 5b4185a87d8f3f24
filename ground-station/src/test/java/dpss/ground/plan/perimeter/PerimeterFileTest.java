package dpss.ground.plan.perimeter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.testing.Fuzz;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PerimeterFileTest {
  private static final List<GeoPoint> TRIANGLE =
      List.of(new GeoPoint(47.5, -8.25), new GeoPoint(47.75, -8.25), new GeoPoint(47.75, -8));
  private static final String KML =
      "<kml><Placemark><LineString><coordinates>-8.25,47.5,0 -8.25, 47.75\n-8,47.75</coordinates></LineString><name>Crête</name></Placemark></kml>";

  private static final String WPML =
      "<kml><Folder><Placemark><Point><coordinates>-8,47.75</coordinates></Point><wpml:index>10</wpml:index></Placemark>"
          + "<Placemark><Point><coordinates>-8.25,47.5</coordinates></Point><wpml:index>0</wpml:index></Placemark>"
          + "<Placemark><wpml:index>2</wpml:index><Point><coordinates>-8.25,47.75</coordinates></Point></Placemark></Folder></kml>";

  static List<String> sameLine() {
    return List.of(
        KML,
        "{\"type\":\"Feature\",\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[-8.25,47.5,9],[-8.25,47.5],[-8.25,47.75],[-8,47.75]]}}",
        "<gpx><wpt lat='1' lon='1'/><trk><trkseg><trkpt lat='47.5' lon='-8.25'/></trkseg><trkseg><trkpt lat='47.75' lon='-8.25'/>"
            + "<trkpt lat='47.75' lon='-8'/></trkseg></trk></gpx>",
        "{\"fileType\":\"Plan\",\"mission\":{\"items\":[{\"command\":22,\"params\":[0,0,0,null,1,1,9]},{\"command\":16,\"params\":[0,0,0,null,47.5,-8.25,9]},"
            + "{\"command\":16,\"coordinate\":[47.75,-8.25,9]},{\"command\":82,\"params\":[0,0,0,null,47.75,-8,9]}]}}",
        "QGC WPL 110\n0\t1\t0\t16\t0\t0\t0\t0\t1\t1\t0\t1\n1 0 3 16 0 0 0 0 47,5 -8,25 9 1\n\n2 0 3 16 0 0 0 0 47.75 -8.25 9 1\n3 0 3 19 0 0 0 0 47.75 -8 9 1\n"
            + "4 0 3 21 0 0 0 0 2 2 0 1\n",
        "Name,Longitude,Latitude\n\"a, b\",-8.25,47.5\nc,-8.25,47.75\n,,\nd,-8,47.75\nTotal,,\n",
        "Latitude, longitude of the fence\n\nLAT (°);LON (°)\n47,5;-8,25\n47,75;-8,25\n47,75;-8\n",
        "sep=,\nlat_deg,lng\n[°],[°]\n\"47,5\",\"-8,25\"\n\"47,75\",\"-8,25\"\n\"47,75\",-8\n",
        "Breite\tLänge\n47°30'00\"N\t8°15'W\nN 47 45.0\tW 8 15\n47.75N\t−8\n",
        "name,lat,lon\n,-,-\na,47.5,-8.25\nb,47.75,-8.25\nc,47.75,-8\n",
        "<gpx><rte><rtept lat='47.5' lon='-8.25'><extensions><gpxx:RoutePointExtension><gpxx:rpt lat='47.75' lon='-8.25'/>"
            + "</gpxx:RoutePointExtension></extensions></rtept><rtept lat='47.75' lon='-8'/></rte></gpx>",
        WPML,
        "id\tgeometry\n1\tlinestring(-8.25 47.5 3,-8.25 47.75 3,-8 47.75 3)\n",
        "name,lat,lon,wkt\nPoint (1),47.5,-8.25,POINT (1 2)\nb,47.75,-8.25,\nc,47.75,-8,\n",
        "8.25W,47.5N\n8.25W,47.75N\n8W,47.75N\n");
  }

  private static List<Candidate> read(String text) {
    return PerimeterFile.read(text.getBytes(UTF_8), "file", Hints.NONE).candidates();
  }

  @ParameterizedTest
  @MethodSource("sameLine")
  void everyFormatInEveryEncodingGivesTheSameLine(String text) throws IOException {
    String windows = text.replace("\n", "\r\n");
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + windows).getBytes(UTF_8),
            windows.getBytes("UTF-16"),
            windows.getBytes("UTF-16LE"),
            windows.replace('−', '-').getBytes("windows-1252"))) {
      assertThat(PerimeterFile.read(bytes, "file", Hints.NONE).candidates())
          .singleElement()
          .extracting(Candidate::points, Candidate::closed)
          .containsExactly(TRIANGLE, false);
    }
  }

  @Test
  void aKmzIsReadWhateverItsInnerFileIsCalled() throws IOException {
    assertThat(
            PerimeterFile.read(
                    Samples.zip(Map.of("files/Zone.KML", KML.getBytes(UTF_8))), "file", Hints.NONE)
                .candidates()
                .get(0)
                .name())
        .isEqualTo("Crête");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#saved by Mission Planner\n47.5 -8.25\n47.75 -8.25\n47.75 -8\n47.5 -8.25\n",
        "47.7\t-8.2\n47.5\t-8.25\n47.75\t-8.25\n47.75\t-8\n47.5\t-8.25\n",
        "{\"type\":\"Polygon\",\"coordinates\":[[[-8.25,47.5],[-8.25,47.75],[-8,47.75]],[[-8.2,47.7],[-8.2,47.71],[-8.21,47.7]]]}"
      })
  void holesAndReturnPointsAreNoVertices(String text) {
    assertThat(read(text))
        .singleElement()
        .extracting(Candidate::points, Candidate::closed)
        .containsExactly(TRIANGLE, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "47.5,8.25~47.75,8.25 | cannot be told apart",
        "X,Y~8.25,47.5~8.25,47.75 | --columns",
        "id,a,b~1,47.5,8.25~2,47.75,8.25 | --columns",
        "start_lat,lon,home_lat~1,2,3~2,3,4 | several columns",
        "Easting,Northing~465000,5250000~465100,5250000 | projected",
        "lat,lon~147.5,8.25~147.75,8.25 | look swapped",
        "lat,lon~47.5,8.25~47.5.1,8 | line 3",
        "lat,lon~47.5,8.25~47.6, | line 3",
        "Latitude, longitude of the fence~name,lat,lon~a,NaN,8.25~b,47.5,8.25~c,47.6,8 | line 3: \"NaN\"",
        "lon,lat~8.25,~8.25,47.5~8,47.6 | line 2",
        "lat,lon~8E,47N~9E,47N | Swap",
        "{\"type\":\"LineString\",\"crs\":{\"properties\":{\"name\":\"EPSG:2056\"}},\"coordinates\":[[1,2],[3,4]]} | EPSG:2056",
        "{\"type\":\"Point\",\"coordinates\":[1,2]} | no line or polygon",
        "{'type': 1} | single quotes",
        "<kml><Placemark> | not well-formed",
        "<!-- <a> --><!DOCTYPE k [<!ENTITY e SYSTEM 'missing.txt'>]><kml>&e;</kml> | DOCTYPE",
        "<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml> | links are not followed",
        "{\"curveRings\":[[]]} | true curves",
        "{\"spatialReference\":{\"wkid\":32632},\"paths\":[[[5e8,1],[5e5,1]]]} | outside what EPSG:32632 covers",
        "{\"spatialReference\":{\"wkid\":9999},\"paths\":[[[8,47],[9,47]]]} | EPSG:9999 is not",
        "{\"elements\":[{\"type\":\"way\",\"id\":1,\"nodes\":[1,2]}]} | out geom",
        "POLYGON ((8 47, 9 47, 9 4 | cut short",
        "CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 0 0)) | curves",
        "hello | not a format"
      })
  void whatIsInDoubtIsRefusedWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("file: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDjiMissionHasOneRouteInItsTwoFiles() {
    byte[] route = WPML.getBytes(UTF_8);
    Choice choice =
        Samples.read(Samples.zip(Map.of("wpmz/template.kml", route, "wpmz/waylines.wpml", route)))
            .select(null);
    assertThat(choice.line().points()).isEqualTo(TRIANGLE);
    assertThat(choice.notes()).isEmpty();
  }

  @Test
  void aKmzWithoutSizesBeforeItsDataIsRead() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CRC32 checksum = new CRC32();
    checksum.update(KML.getBytes(UTF_8));
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ZipEntry stored = new ZipEntry("doc.kml");
      stored.setMethod(ZipEntry.STORED);
      stored.setSize(KML.getBytes(UTF_8).length);
      stored.setCrc(checksum.getValue());
      zip.putNextEntry(stored);
      zip.write(KML.getBytes(UTF_8));
    }
    // A writer that streams sets bit 3 of the flags, and leaves the checksum and both sizes zero.
    byte[] streamed =
        ByteBuffer.wrap(bytes.toByteArray()).put(6, (byte) 8).put(14, new byte[12]).array();
    assertThat(Samples.read(streamed).select(null).line().points()).isEqualTo(TRIANGLE);
  }

  @Test
  void theUserCanSayWhichColumnIsWhich() {
    assertThat(
            PerimeterFile.read(
                    "id,X,Y\n1,-8.25,47.5\n2,-8.25,47.75\n3,-8,47.75\n".getBytes(UTF_8),
                    "file",
                    new Hints("3,2", null))
                .candidates()
                .get(0)
                .points())
        .isEqualTo(TRIANGLE);
  }

  @Test
  void severalLinesAreListedAndOneIsSelectedByNumberOrName() {
    PerimeterFile both =
        Samples.read(KML.replace("</kml>", KML.substring(5).replace("Crête", "Ditch")));
    assertThatThrownBy(() -> both.select(null))
        .hasMessageContainingAll(
            "--select", "1. LineString 'Crête': open, 3 vertices, 46,5", "2. ");
    assertThat(both.select("2").line())
        .isEqualTo(both.select("ditch").line())
        .isEqualTo(both.candidates().get(1));
    assertThatThrownBy(() -> both.select("3")).hasMessageContaining("nothing in it is called");
  }

  @Test
  void whatIsBeyondALimitIsRefused() throws IOException {
    assertThatThrownBy(() -> read("[".repeat(5_000))).hasMessageContaining("100 levels");
    assertThatThrownBy(() -> read("<a>".repeat(5_000))).hasMessageContaining("100 levels");
    assertThatThrownBy(() -> read("[[" + "0,".repeat(1_300_000)))
        .hasMessageContaining("JSON values");
    assertThatThrownBy(() -> read("LINESTRING (" + "1 1,".repeat(1_000_000) + "1 1)"))
        .hasMessageContaining("1,000,000 points");
    byte[] collections = HexFormat.of().parseHex("000000000700000001".repeat(105));
    assertThatThrownBy(() -> Samples.read(GeoPackages.of(4326, collections)))
        .hasMessageContaining("100 levels");
    byte[] nested =
        Stream.iterate(new byte[1], inner -> Samples.zip(Map.of("a.zip", inner)))
            .skip(4)
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(() -> Samples.read(nested)).hasMessageContaining("3 archives deep");
    byte[] bomb = Samples.zip(Map.of("doc.kml", new byte[33 << 20]));
    assertThatThrownBy(() -> PerimeterFile.read(bomb, "file", Hints.NONE).candidates())
        .hasMessageContaining("unpacks to more than 32 MB");
  }

  @Test
  void fuzzedFilesGiveOnlyLinesAndRefusals() throws IOException {
    List<byte[]> samples =
        new ArrayList<>(sameLine().stream().map(text -> text.getBytes(UTF_8)).toList());
    samples.add(Samples.zip(Map.of("doc.kml", KML.getBytes(UTF_8))));
    Random random = new Random(10);
    int refused = 0;
    for (int trial = 0; trial < 5_000; trial++) {
      try {
        assertThat(
                PerimeterFile.read(
                        Fuzz.mutate(samples.get(trial % samples.size()), random),
                        "file",
                        Hints.NONE)
                    .candidates())
            .allMatch(line -> line.lengthM() >= 0);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("file: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(1_200, 4_700);
  }
}
