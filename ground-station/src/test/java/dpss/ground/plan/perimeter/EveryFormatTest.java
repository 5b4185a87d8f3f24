package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.Samples.FIRE;
import static dpss.ground.plan.perimeter.Samples.HOLE;
import static dpss.ground.plan.perimeter.Samples.SPOT;
import static dpss.ground.plan.perimeter.Samples.points;
import static dpss.ground.plan.perimeter.Samples.read;
import static dpss.ground.plan.perimeter.Samples.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.ground.plan.perimeter.Samples.Format;
import dpss.ground.plan.perimeter.Samples.Shape;
import dpss.onboard.error.BadInputException;
import dpss.testing.Fuzz;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that must hold whatever the format. */
class EveryFormatTest {
  private static final String WALK = "8 47, 8.002 47, 8.004 47.001, 8.006 47.001, 8.008 47.002";

  @ParameterizedTest
  @EnumSource
  void theFireIsTakenWhereverItStandsAmongItsSpotsAndHoles(Format format) {
    for (List<String> rings :
        List.of(List.of(SPOT, FIRE, HOLE), List.of(HOLE, SPOT, FIRE), List.of(FIRE, HOLE, SPOT))) {
      PerimeterFile file = read(write(format, Shape.POLYGON, rings.toArray(String[]::new)));
      assertThat(file.select(null).line().points()).isEqualTo(points(FIRE));
      assertThat(file.select(null).notes())
          .containsExactly(
              "Left out 2 other rings (1 separate part and 1 hole). That part is 322 m long; --select 2 takes it.");
      assertThat(file.select("2").line().points()).isEqualTo(points(SPOT));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPointAtZeroIsDroppedAndCounted(Format format) {
    for (String line :
        List.of("0 0, " + WALK, WALK.replace(", 8.004", ", 0 0, 8.004"), WALK + ", 0 0")) {
      Choice choice = read(write(format, Shape.LINE, line)).select(null);
      assertThat(choice.line().points()).isEqualTo(points(WALK));
      assertThat(choice.notes())
          .singleElement()
          .asString()
          .startsWith("Dropped 1 point with no fix");
      assertThat(choice.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyOtherSpikeIsKeptWithAWarning(Format format) {
    for (String line :
        List.of("8.004 47.1, " + WALK, WALK.replace(", 8.004", ", 8.004 47.1, 8.004"))) {
      Choice choice = read(write(format, Shape.LINE, line)).select(null);
      assertThat(choice.line().points()).isEqualTo(points(line));
      assertThat(choice.warnings())
          .singleElement()
          .asString()
          .contains("spike", "47.100000, 8.004000");
    }
  }

  @ParameterizedTest
  @EnumSource
  void pinsAloneAreALine(Format format) {
    assertThat(read(write(format, Shape.PINS, WALK)).select(null).line())
        .extracting(Candidate::points, Candidate::closed)
        .containsExactly(points(WALK), false);
  }

  @ParameterizedTest
  @EnumSource
  void itIsReadInAZipUnderAnyNameAndWhatIsBesideItIsCounted(Format format) {
    byte[] zip =
        Samples.zip(
            Map.of(
                "a/README.txt",
                "Hello".getBytes(UTF_8),
                "b/fire",
                write(format, Shape.POLYGON, FIRE)));
    Choice choice = read(Samples.zip(Map.of("inner.zip", zip))).select(null);
    assertThat(choice.line().points()).isEqualTo(points(FIRE));
    assertThat(choice.notes()).containsExactly("Left out 1 unreadable file.");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SHAPEFILE", "GEOPACKAGE"})
  void encodingsLineEndsAndLetterCaseChangeNothing(Format format) throws IOException {
    String text = new String(write(format, Shape.POLYGON, SPOT, FIRE), UTF_8);
    for (String variant :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.toUpperCase(Locale.ROOT),
            text.toLowerCase(Locale.ROOT))) {
      for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
        assertThat(read(variant.getBytes(encoding)).select(null).line().points())
            .isEqualTo(points(FIRE));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void fuzzedFilesGiveOnlyLinesAndRefusals(Format format) {
    List<byte[]> samples =
        List.of(
            write(format, Shape.POLYGON, SPOT, FIRE, HOLE),
            write(format, Shape.LINE, WALK),
            write(format, Shape.PINS, WALK));
    Random random = new Random(16);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      byte[] bytes = samples.get(trial % 3).clone();
      // Changing a byte in place keeps the offsets of a binary file, and so reaches further into
      // it.
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        Choice choice =
            read(trial % 2 == 0 ? bytes : Fuzz.mutate(samples.get(trial % 3), random))
                .join("largest");
        assertThat(choice.line().lengthM()).isNotNegative();
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("file: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(60, 590);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<gpx><trk><trkpt lat='47' lon='8'/><trkpt lat='' lon=''/><trkpt lat='47.01' lon='8'/></trk></gpx>",
        "<kml><LineString><coordinates>8,47,0 ,,0 8,47.01,0</coordinates></LineString></kml>",
        "<kml><Track><coord>8 47 0</coord><coord/><coord>8 47.01 0</coord></Track></kml>",
        "{\"type\":\"LineString\",\"coordinates\":[[8,47],[null,null],[8,47.01]]}",
        "{\"paths\":[[[8,47],[],[8,47.01]]]}",
        "time,lat,lon\n1,,\n2,47,8\n3,47.01,8\n",
        "time,lat,lon\n1,47,8\n2,47.01,8\n3,NaN,NaN\n",
        "lat,lon\n47,8\n,\n47.01,8\n,\n,\n",
        "lat;lon\n0,0;0,0\n47;8\n47,01;8\n",
        "QGC WPL 120\n0 0 3 16 0 0 0 0 47 8 9 1\n1 0 3 16 0 0 0 0 0 0 9 1\n2 0 3 16 0 0 0 0 47.01 8 9 1\n"
      })
  void aPointWithoutAPositionIsDroppedAndCounted(String text) {
    Choice choice = read(text).select(null);
    assertThat(choice.line().points()).isEqualTo(points("8 47, 8 47.01"));
    assertThat(choice.notes()).singleElement().asString().startsWith("Dropped 1 point with no fix");
  }

  @Test
  void aPointWithSeveralPlacesIsRefused() {
    assertThatThrownBy(() -> read("POINT (8 47, 8 47.01)"))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("null");
  }

  @Test
  void aLineThatReallyPassesZeroKeepsIt() {
    String square = "0 0, 0.01 0, 0.01 0.01, 0 0.01, 0 0";
    assertThat(read(Samples.geoJson(Shape.POLYGON, square)).select(null).line().points())
        .isEqualTo(points(square));
  }

  @Test
  void aHoleIsFoundAcrossTheAntimeridian() {
    String island = "179.9 -17, -179.9 -17, -179.9 -16.8, 179.9 -16.8, 179.9 -17";
    String lake = "-179.95 -16.9, -179.94 -16.9, -179.94 -16.89, -179.95 -16.9";
    assertThat(read(Samples.geoJson(Shape.POLYGON, lake, island)).select(null).notes())
        .containsExactly("Left out 1 hole.");
  }
}
