package dpss.ground.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.replay.Judgement;
import dpss.ground.run.Results;
import dpss.onboard.mission.MissionFile;
import dpss.testing.Missions;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other programs read our logs, and later releases read this one's. */
class FormatsTest {
  @TempDir Path folder;

  @Test
  void theReferenceImplementationOfMcapReadsOurLogs() throws Exception {
    Path node = Needs.node("@mcap/core");
    Missions missions = Logs.small().simulate("duration_s", 10);
    Logs.fly(missions, folder.resolve("run"));
    Path script =
        Needs.root()
            .resolve("ground-station/src/test/resources/dpss/ground/recording/read-mcap.js");
    JsonObject read =
        JsonParser.parseString(Program.output(folder, node, script, "run/uav-0.mcap"))
            .getAsJsonObject();
    assertThat(read.get("done").getAsBoolean()).isTrue();
    JsonObject topics = read.getAsJsonObject("topics");
    assertThat(
            topics.getAsJsonObject("/header").getAsJsonObject("last").get("mission").getAsString())
        .isEqualTo(missions.text());
    assertThat(topics.getAsJsonObject("/tick").get("messages").getAsInt()).isEqualTo(101);
    assertThat(topics.getAsJsonObject("/tick").get("last_ns").getAsLong())
        .isEqualTo(10_000_000_000L);
    JsonObject location = topics.getAsJsonObject("/location");
    assertThat(location.get("schema").getAsString()).isEqualTo("foxglove.LocationFix");
    assertThat(location.get("encoding").getAsString()).isEqualTo("jsonschema");
    assertThat(location.getAsJsonObject("last").keySet())
        .containsExactly(
            "timestamp",
            "frame_id",
            "latitude",
            "longitude",
            "altitude",
            "position_covariance",
            "position_covariance_type");
  }

  /** Never regenerate these files: they stand for what users of format 1 have on their disks. */
  @Test
  void theMissionAndTheLogsOfFormatOneStillOpenWhole() throws IOException {
    Path kept = Needs.root().resolve("ground-station/src/test/resources/format-1");
    for (String name : List.of("uav-0.mcap", "uav-1.mcap", "station.mcap")) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(kept.resolve(name + ".gz")))) {
        Files.copy(in, folder.resolve(name));
      }
      try (LogReader reader = new LogReader(folder.resolve(name))) {
        assertThat(Stream.generate(reader::next).takeWhile(Objects::nonNull).count())
            .isGreaterThan(100);
        assertThat(reader.lostRecords()).isZero();
      }
    }
    Judgement judgement = Results.judge(List.of(folder));
    assertThat(judgement.verdict().problems()).isEmpty();
    assertThat(judgement.verdict().passed()).as(judgement.verdict().summary()).isTrue();
    assertThat(judgement.recording().notes())
        .extracting(Timed::value)
        .containsExactly("gusts from the west");
    assertThat(MissionFile.read(kept.resolve("mission.toml")).fingerprint())
        .isEqualTo(judgement.recording().uav(0).headers().get(0).fingerprint());
  }
}
