package dpss.ground.reference.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.reference.Fractions;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Results computed elsewhere: those of Algorithm A by the ACL2 model of Greve, Davis and Humphrey,
 * those of B by an independent exact simulator.
 */
class PublishedCasesTest {
  @ParameterizedTest
  @EnumSource(EngineChoice.class)
  void reproducesTheAcl2Model(EngineChoice choice) throws IOException {
    assertSame(answers(bundled("cases"), choice), bundled("expected"), 380);
  }

  @Test
  void reproducesTheCasesOfB() throws IOException {
    assertSame(answers(bundled("b-cases"), EngineChoice.PAPER), bundled("b-expected"), 34);
  }

  @Test
  void reproducesTheCasesOfBWithAfrlsTraces() throws IOException {
    Path folder = Path.of(System.getProperty("dpss.root", "."), "..", "shared", "reference");
    assumeTrue(Files.isDirectory(folder), "AFRL's traces are not distributed with dpss");
    assertSame(
        answers(Files.readString(folder.resolve("b-cases.jsonl")), EngineChoice.PAPER),
        Files.readString(folder.resolve("b-expected.jsonl")),
        45);
  }

  @Test
  void withRightEstimatesBMovesExactlyAsA() throws IOException {
    String cases =
        objects(bundled("cases")).stream()
            .map(PublishedCasesTest::withRightEstimates)
            .collect(Collectors.joining("\n"));
    List<JsonObject> results = answers(cases, EngineChoice.PAPER);
    for (JsonObject result : results) {
      assertThat(result.remove("consensus_at").getAsString()).isEqualTo("0");
    }
    List<JsonObject> expected = objects(bundled("expected"));
    assertThat(results).hasSize(380);
    for (int i = 0; i < results.size(); i++) {
      assertThat(motionOnly(results.get(i))).isEqualTo(motionOnly(expected.get(i)));
    }
  }

  private static String withRightEstimates(JsonObject start) {
    JsonArray positions = start.getAsJsonArray("positions");
    int uavs = positions.size();
    JsonArray estimates = new JsonArray();
    for (int i = 0; i < uavs; i++) {
      BigFraction place = BigFraction.parse(positions.get(i).getAsString());
      JsonObject estimate = new JsonObject();
      estimate.addProperty("left_distance", Fractions.format(place));
      estimate.addProperty("left_count", i);
      estimate.addProperty("right_distance", Fractions.format(place.negate().add(uavs)));
      estimate.addProperty("right_count", uavs - 1 - i);
      estimates.add(estimate);
    }
    start.addProperty("perimeter", uavs);
    start.add("estimates", estimates);
    return start.toString();
  }

  /** A's samples also have invariants, and B's have estimates. */
  private static JsonObject motionOnly(JsonObject result) {
    List<String> motion = List.of("time", "positions", "directions");
    result
        .getAsJsonArray("samples")
        .forEach(sample -> sample.getAsJsonObject().keySet().retainAll(motion));
    return result;
  }

  private static void assertSame(List<JsonObject> results, String expectedLines, int count) {
    List<JsonObject> expected = objects(expectedLines);
    assertThat(results).hasSize(count).hasSameSizeAs(expected);
    for (int i = 0; i < count; i++) {
      assertThat(results.get(i)).isEqualTo(expected.get(i));
    }
  }

  private static List<JsonObject> answers(String cases, EngineChoice choice) throws IOException {
    StringWriter out = new StringWriter();
    new CaseFile("cases", cases).answer(choice, out);
    return objects(out.toString());
  }

  private static List<JsonObject> objects(String lines) {
    return lines.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static String bundled(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(PublishedCasesTest.class.getResourceAsStream(name + ".jsonl.gz"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
