package dpss.ground.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.plan.perimeter.Candidate;
import dpss.ground.plan.perimeter.Hints;
import dpss.ground.plan.perimeter.PerimeterFile;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Perimeter;
import dpss.onboard.mission.MissionFile;
import dpss.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.LineString;

class SmoothingTest {
  /** A star with long thin points and narrow inlets, of which a stand-off alone leaves folds. */
  private static Candidate jagged(long seed) {
    Random random = new Random(seed);
    List<GeoPoint> points = new ArrayList<>();
    for (int degree = 0; degree < 360; degree += 4) {
      double angle = Math.toRadians(degree);
      Offset out =
          new Offset(Math.sin(angle), Math.cos(angle)).times(100 + 700 * random.nextDouble());
      points.add(new GeoPoint(34, -118).plus(out));
    }
    return new Candidate("ring", "", points, true);
  }

  private static List<String> folds(Candidate line) {
    String text = Planner.write(MissionDraft.of("fire", line, 5, null, null)).text();
    return Outlook.of(MissionFile.parseUnvetted(text, "fire"), null).warnings().stream()
        .filter(warning -> warning.contains("folds"))
        .toList();
  }

  /** After a stand-off alone there are folds, and the option that the warning names ends them. */
  private static void assertAdviceWorks(Candidate fire, double standOffM, double simplifyM) {
    assertThat(folds(new Reshaping(simplifyM, standOffM, 0, false, null).apply(fire)))
        .isNotEmpty()
        .allMatch(warning -> warning.contains("--smooth 30 "));
    Candidate smooth = new Reshaping(simplifyM, standOffM, 30, false, null).apply(fire);
    assertThat(folds(smooth)).isEmpty();
    Plane plane = new Plane(fire.points());
    LineString edge = plane.line(fire.points(), true);
    LineString flown = plane.line(smooth.points(), true);
    assertThat(flown.getFactory().createPolygon(flown.getCoordinates()).contains(edge)).isTrue();
    assertThat(flown.distance(edge)).isBetween(30.0, 33 + simplifyM);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "2, 30, 0", "3, 20, 5"})
  void theAdviceEndsTheFoldsAndNeverCutsIntoTheFire(long seed, double standOffM, double simplifyM) {
    assertAdviceWorks(jagged(seed), standOffM, simplifyM);
  }

  @ParameterizedTest
  @CsvSource({"hurst, 0", "kenneth, 30"})
  void soItDoesForRealFires(String name, double standOffM) {
    Path file = Needs.shared("perimeters/agencies/wfigs-" + name + ".geojson");
    assertAdviceWorks(PerimeterFile.read(file, Hints.NONE).select(null).line(), standOffM, 0);
  }

  @Test
  void theOriginalIsFoundOnlyForItsOwnPerimeterAndReplacesNoFileOfTheUsers(@TempDir Path folder)
      throws IOException {
    Path mission = Files.createFile(folder.resolve("fire.toml"));
    Candidate fire = jagged(1);
    Perimeter flown = Perimeter.of(jagged(2).points(), true);
    Path kept = OriginalLine.keep(mission, fire, flown).orElseThrow();
    assertThat(OriginalLine.of(mission, flown))
        .hasSize(91)
        .endsWith(Plane.rounded(fire.points().get(0)));
    assertThat(OriginalLine.of(mission, Perimeter.of(jagged(3).points(), true))).isEmpty();
    Files.writeString(kept, "mine");
    assertThat(OriginalLine.keep(mission, fire, flown)).isEmpty();
    assertThat(kept).hasContent("mine");
  }
}
