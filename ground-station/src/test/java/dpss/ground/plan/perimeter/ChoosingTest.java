package dpss.ground.plan.perimeter;

import static dpss.ground.plan.perimeter.Samples.FIRE;
import static dpss.ground.plan.perimeter.Samples.SPOT;
import static dpss.ground.plan.perimeter.Samples.geoJson;
import static dpss.ground.plan.perimeter.Samples.points;
import static dpss.ground.plan.perimeter.Samples.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.ground.plan.perimeter.Samples.Shape;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with more than one line: selecting, joining, and tables of shapes. */
class ChoosingTest {
  private static final String SOUTH = "8 47, 8.01 47";
  private static final String EAST = "8.01 47.01, 8.01 47";
  private static final String REST = "8 47, 8 47.01, 8.01 47.01";

  private static PerimeterFile lines(String... lines) {
    return read(
        Arrays.stream(lines).map(line -> "LINESTRING (" + line + ")").collect(joining("\n")));
  }

  @Test
  void aNameOfSeveralPartsAndTheWordLargestTakeTheLongest() {
    PerimeterFile file =
        read(
            "name,wkt\nRidge,MULTIPOLYGON ((("
                + SPOT
                + ")), (("
                + FIRE
                + ")))\nRoad,LINESTRING (9 47, 10 47)\n");
    assertThat(file.select("ridge").line().points()).isEqualTo(points(FIRE));
    assertThat(file.select("ridge").notes())
        .singleElement()
        .asString()
        .contains("2 other lines", "--select 3");
    assertThat(file.select("largest").line().name()).isEqualTo("Road");
    assertThat(file.select("1").line().points()).isEqualTo(points(SPOT));
  }

  @Test
  void spotFiresAndPinsTakeNoNumberFromACandidate() {
    PerimeterFile file =
        read(
            "["
                + geoJson(Shape.PINS, REST)
                + ","
                + geoJson(Shape.POLYGON, SPOT, FIRE)
                + ","
                + geoJson(Shape.LINE, SOUTH)
                + "]");
    assertThat(file.candidates())
        .extracting(Candidate::points)
        .containsExactly(points(FIRE), points(SOUTH));
    assertThat(file.select("1").notes()).contains("Left out 3 single points.");
    assertThat(file.select("pins").line().points()).isEqualTo(points(REST));
  }

  @Test
  void piecesJoinInAnyOrderAndDirectionAndWithinAMetre() {
    for (PerimeterFile file :
        List.of(lines(SOUTH, REST, EAST), lines(SOUTH, "8.01 47.01, 8.01 47.000005", REST))) {
      assertThat(file.join(null).line())
          .extracting(Candidate::points, Candidate::closed)
          .containsExactly(points(FIRE), true);
    }
    assertThat(lines(EAST, REST).join(null).line().points())
        .isEqualTo(points("8 47, 8 47.01, 8.01 47.01, 8.01 47"));
  }

  @Test
  void aGapIsNamedAndEitherSideOfItCanBeTaken() {
    PerimeterFile file = lines(SOUTH, EAST, "8.01 47.0102, 8.01 47.011");
    assertThatThrownBy(() -> file.join(null))
        .hasMessageContainingAll("gap of 22.2 m", "line 2 (at 47.010000, 8.010000)", "line 3");
    assertThat(file.join("largest").line().points()).hasSize(3);
    assertThat(file.join("2")).isEqualTo(file.join("largest"));
    assertThat(file.join("3").notes())
        .singleElement()
        .asString()
        .startsWith("Left out 2 other lines");
  }

  @Test
  void aBranchIsNamedAtAnEndAndOnASide() {
    assertThatThrownBy(() -> lines(SOUTH, EAST, "8.01 47, 8.02 47").join(null))
        .hasMessageContaining("branch at 47.000000, 8.010000, where lines 1, 2, 3 meet");
    assertThatThrownBy(() -> lines(SOUTH, EAST, "8.01 47.005, 8.02 47").join(null))
        .hasMessageContaining("branch at 47.005000, 8.010000, where line 3 ends on the side");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape,lon,lat~a,8,47~b,9,47~a,8.01,47~b,9.01,47~a,8.01,47.01~b,9.01,47.01",
        "Name;lon;lat~a;8;47~A;8.01;47~a;8.01;47.01~b;9;47~b;9.01;47~b;9.01;47.01",
        "fid,lon,lat~7,8,47~7,8.01,47~7,8.01,47.01~8,9,47~8,9.01,47~8,9.01,47.01",
        "Koppel,lon,lat~a,8,47~a,8.01,47~a,8.01,47.01~b,9,47~b,9.01,47~b,9.01,47.01",
        "vertex_index,lon,lat~0,8,47~1,8.01,47~2,8.01,47.01~0,9,47~1,9.01,47~2,9.01,47.01",
        "lon,lat~8,47~8.01,47~8.01,47.01~8,47~9,47~9.01,47~9.01,47.01~9,47"
      })
  void aTableOfShapesListsThem(String table) {
    PerimeterFile file = read(table.replace('~', '\n'));
    assertThat(file.candidates())
        .extracting(Candidate::points)
        .containsExactly(points("8 47, 8.01 47, 8.01 47.01"), points("9 47, 9.01 47, 9.01 47.01"));
    assertThat(file.select("rows in order").line().points()).hasSizeGreaterThan(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lon,lat~a,8,47~b,8.01,47~c,8.01,47.01~d,8,47.01",
        "mode,alt,lon,lat~auto,30,8,47~auto,30,8.01,47~loiter,40,8.01,47.01~loiter,40,8,47.01",
        "point,lon,lat~1,8,47~2,8.01,47~3,8.01,47.01~4,8,47.01~1,8,47",
        "lon,lat~8,47~8.01,47~8.01,47.01~8,47.01~8,47",
        "longitude,latitude,poi_latitude,poi_longitude~8,47,0,0~8.01,47,0,0~8.01,47.01,0,0~8,47.01,0,0"
      })
  void otherColumnsDoNotBreakALine(String table) {
    assertThat(read(table.replace('~', '\n')).select(null).line().points()).isEqualTo(points(FIRE));
  }
}
