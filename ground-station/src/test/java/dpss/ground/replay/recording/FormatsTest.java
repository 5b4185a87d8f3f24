package dpss.ground.replay.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.testing.Missions;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other programs read our logs. */
class FormatsTest {
  @TempDir Path folder;

  @Test
  void theReferenceImplementationOfMcapReadsOurLogs() throws Exception {
    Path node = Needs.node("@mcap/core");
    Missions missions = Logs.small().simulate("duration_s", 10);
    Logs.fly(missions, folder.resolve("run"));
    Path script =
        Needs.root()
            .resolve("ground-station/src/test/resources/dpss/ground/replay/recording/read-mcap.js");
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
}
