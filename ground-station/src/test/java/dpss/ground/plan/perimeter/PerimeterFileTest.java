package dpss.ground.plan.perimeter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.GeoPoint;
import dpss.testing.Fuzz;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
        "8.25W,47.5N\n8.25W,47.75N\n8W,47.75N\n");
  }

  private static List<Candidate> read(String text) {
    return PerimeterFile.read(text.getBytes(UTF_8), "file", null);
  }

  private static byte[] zip(String name, byte[] content, int repeats) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      for (int i = 0; i < repeats; i++) {
        zip.write(content);
      }
    }
    return bytes.toByteArray();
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
      assertThat(PerimeterFile.read(bytes, "file", null))
          .singleElement()
          .extracting(Candidate::points, Candidate::closed)
          .containsExactly(TRIANGLE, false);
    }
  }

  @Test
  void aKmzIsReadWhateverItsInnerFileIsCalled() throws IOException {
    assertThat(
            PerimeterFile.read(zip("files/Zone.KML", KML.getBytes(UTF_8), 1), "file", null)
                .get(0)
                .name())
        .isEqualTo("Crête");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#saved by Mission Planner\n47.5 -8.25\n47.75 -8.25\n47.75 -8\n47.5 -8.25\n",
        "47.7\t-8.2\n47.5\t-8.25\n47.75\t-8.25\n47.75\t-8\n47.5\t-8.25\n",
        "{\"type\":\"Polygon\",\"coordinates\":[[[-8.25,47.5],[-8.25,47.75],[-8,47.75]],[[1,1],[2,2],[1,2]]]}"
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
        "lat,lon,home_lat~1,2,3~2,3,4 | several columns",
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
        "hello | not a format"
      })
  void whatIsInDoubtIsRefusedWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("file: ")
        .hasMessageContaining(cause);
  }

  @Test
  void theUserCanSayWhichColumnIsWhich() {
    assertThat(
            PerimeterFile.read(
                    "id,X,Y\n1,-8.25,47.5\n2,-8.25,47.75\n3,-8,47.75\n".getBytes(UTF_8),
                    "file",
                    "3,2")
                .get(0)
                .points())
        .isEqualTo(TRIANGLE);
  }

  @Test
  void severalLinesAreListedAndOneIsSelectedByNumberOrName() {
    List<Candidate> both = read(KML.replace("</kml>", KML.substring(5).replace("Crête", "Ditch")));
    assertThatThrownBy(() -> PerimeterFile.select(both, null, "file"))
        .hasMessageContainingAll(
            "--select", "1. LineString 'Crête': open, 3 vertices, 46,5", "2. ");
    assertThat(PerimeterFile.select(both, "2", "file"))
        .isEqualTo(PerimeterFile.select(both, "ditch", "file"))
        .isEqualTo(both.get(1));
    assertThatThrownBy(() -> PerimeterFile.select(both, "3", "file"))
        .hasMessageContaining("nothing in it is called");
  }

  @Test
  void whatIsBeyondALimitIsRefused() throws IOException {
    assertThatThrownBy(() -> read("[".repeat(5_000))).hasMessageContaining("100 levels");
    assertThatThrownBy(() -> read("<a>".repeat(5_000))).hasMessageContaining("100 levels");
    assertThatThrownBy(() -> read("[[" + "0,".repeat(JsonTree.MAX_VALUES)))
        .hasMessageContaining("JSON values");
    byte[] bomb = zip("doc.kml", new byte[1 << 20], 40);
    assertThatThrownBy(() -> PerimeterFile.read(bomb, "file", null))
        .hasMessageContaining("unpacks to more than 32 MB");
  }

  @Test
  void fuzzedFilesGiveOnlyLinesAndRefusals() throws IOException {
    List<byte[]> samples =
        new ArrayList<>(sameLine().stream().map(text -> text.getBytes(UTF_8)).toList());
    samples.add(zip("doc.kml", KML.getBytes(UTF_8), 1));
    Random random = new Random(10);
    int refused = 0;
    for (int trial = 0; trial < 11_000; trial++) {
      try {
        assertThat(
                PerimeterFile.read(
                    Fuzz.mutate(samples.get(trial % samples.size()), random), "file", null))
            .allMatch(line -> line.lengthM() >= 0);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("file: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(3_000, 10_500);
  }
}
