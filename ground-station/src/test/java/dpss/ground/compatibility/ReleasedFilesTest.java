package dpss.ground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.api.Patrol;
import dpss.ground.api.Results;
import dpss.ground.replay.Check;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.ground.replay.recording.LogReader;
import dpss.ground.replay.recording.Timed;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.support.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The missions and logs that release 1 saved open whole, and mean what they meant. */
class ReleasedFilesTest {
  private static final List<String> FIGURES =
      List.of(
          "uavs",
          "perimeter_m",
          "bound_s",
          "converged_s",
          "reference_converged_s",
          "max_revisit_s",
          "min_separation_m",
          "duration_s");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rule", "algorithm-b", "pad-to-pad"})
  void logsKeepTheirVerdictAndFiguresAndTheirDecisionsReplay(String run) throws IOException {
    ReleaseOne.unpack(run, folder);
    Verdict verdict = Results.judge(List.of(folder)).verdict();

    assertSameAsSaved(verdict, run);
    Check decisions = verdict.check("decisions");
    assertThat(decisions.status()).as(decisions.detail()).isEqualTo(Check.Status.PASS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rule", "algorithm-b"})
  void aMissionStillFliesAsItDid(String run) throws IOException {
    assertSameAsSaved(Patrol.ofFile(ReleaseOne.file(run + "/mission.toml")).simulate(), run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rule", "algorithm-b", "pad-to-pad", "with-station"})
  void noRecordIsLostAndTheMissionKeepsItsFingerprint(String run) throws IOException {
    for (Path log : ReleaseOne.unpack(run, folder)) {
      try (LogReader reader = new LogReader(log)) {
        assertThat(Stream.generate(reader::next).takeWhile(Objects::nonNull).count())
            .isGreaterThan(100);
        assertThat(reader.lostRecords()).isZero();
      }
    }
    assertThat(MissionFile.read(ReleaseOne.file(run + "/mission.toml")).fingerprint())
        .isEqualTo(
            Results.judge(List.of(folder)).recording().uav(0).headers().get(0).fingerprint());
  }

  @Test
  void theGroundStationsLogKeepsItsNotes() throws IOException {
    ReleaseOne.unpack("with-station", folder);
    Judgement judgement = Results.judge(List.of(folder));

    assertThat(judgement.verdict().problems()).isEmpty();
    assertThat(judgement.verdict().passed()).as(judgement.verdict().summary()).isTrue();
    assertThat(judgement.recording().notes())
        .extracting(Timed::value)
        .containsExactly("gusts from the west");
  }

  private static void assertSameAsSaved(Verdict verdict, String run) throws IOException {
    JsonObject saved = parse(Files.readString(ReleaseOne.file(run + "/verdict.json")));
    JsonObject today = parse(Json.writePretty(verdict));
    assertThat(today.keySet()).containsAll(saved.keySet());
    assertThat(today.get("verdict")).as(verdict.summary()).isEqualTo(saved.get("verdict"));
    for (String figure : FIGURES) {
      assertThat(today.get(figure).getAsDouble())
          .as(figure)
          .isCloseTo(saved.get(figure).getAsDouble(), within(1e-6));
    }
    saved
        .getAsJsonArray("checks")
        .forEach(check -> verdict.check(check.getAsJsonObject().get("name").getAsString()));
  }

  private static JsonObject parse(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }
}
