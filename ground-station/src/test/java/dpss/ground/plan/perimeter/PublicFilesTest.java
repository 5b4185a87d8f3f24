package dpss.ground.plan.perimeter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Perimeter;
import dpss.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public perimeter files beside the checkout, against their right answers. */
class PublicFilesTest {
  /** The table allows a clear refusal of these. */
  private static final Set<String> MAY_BE_REFUSED =
      Set.of("kml-linestring-commas-only.kml", "wildfire-single-quotes.json");

  private static List<String[]> table(String name) throws IOException {
    return Files.readAllLines(Needs.shared("perimeters/" + name)).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .toList();
  }

  private static PerimeterFile read(String file) throws IOException {
    return PerimeterFile.read(
        Files.readAllBytes(Needs.shared("perimeters/" + file)), file, Hints.NONE);
  }

  private static void assertMatches(Candidate found, String[] row) {
    Perimeter path = Perimeter.of(found.points(), found.closed());
    assertThat(path.closed() ? "closed" : "open").as(row[0]).isEqualTo(row[2]);
    assertThat(path.distinctVertices()).as(row[0]).isEqualTo(Integer.parseInt(row[3]));
    double expectedM = Double.parseDouble(row[4]);
    assertThat(path.lengthM())
        .as(row[0])
        .isCloseTo(expectedM, within(Math.max(0.005, expectedM * 1e-4)));
  }

  @Test
  void everyFileGivesItsAnswerItsListOrItsRefusal() throws IOException {
    List<String[]> rows = table("EXPECTED.tsv");
    assertThat(rows).hasSizeGreaterThan(40);
    for (String[] row : rows) {
      String file = row[0];
      if (row[1].startsWith("no line") || MAY_BE_REFUSED.contains(file)) {
        assertThatThrownBy(() -> read(file), file)
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith(file);
      } else if (row[1].startsWith("ambiguous")) {
        List<Candidate> candidates = read(file).candidates();
        assertThat("ambiguous: " + candidates.size() + " candidates").as(file).isEqualTo(row[1]);
        assertThatThrownBy(() -> read(file).select(null))
            .hasMessageContaining(candidates.size() + ". ");
      } else {
        assertMatches(read(file).select(null).line(), row);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"agencies/", "small/"})
  void everyFileGivesItsAnswerWithItsOptions(String folder) throws IOException {
    List<String[]> rows = table(folder + "EXPECTED.tsv");
    assertThat(rows).hasSizeGreaterThan(8);
    for (String[] row : rows) {
      String option = row[1].split(" ")[0];
      String value = row[1].substring(option.length()).strip().replace("\"", "");
      Hints hints = new Hints(option.equals("--columns") ? value : null, null);
      PerimeterFile file = PerimeterFile.read(Needs.shared("perimeters/" + folder + row[0]), hints);
      Choice choice =
          option.equals("--join")
              ? file.join(null)
              : file.select(option.equals("--select") ? value : null);
      Candidate line = choice.line();
      assertMatches(
          new Candidate("", "", line.points(), line.closed() || option.equals("--close")), row);
      assertThat(choice.warnings()).as(row[0]).isEmpty();
    }
  }

  @Test
  void everyCandidateCanBeSelectedByItsNumber() throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    for (String[] row : table("CANDIDATES.tsv")) {
      int number = numbers.merge(row[0], 1, Integer::sum);
      assertMatches(read(row[0]).select(Integer.toString(number)).line(), row);
    }
    assertThat(numbers).isNotEmpty();
  }
}
