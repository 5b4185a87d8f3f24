package dpss.ground.replay.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.replay.Verdict;
import dpss.testing.Missions;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MCAP's reference library reads our logs, and we read what it writes. */
class FormatsTest {
  private static final Missions MISSIONS = Logs.small().simulate("duration_s", 20);

  @TempDir Path folder;
  private Verdict original;

  @BeforeEach
  void fly() {
    Logs.fly(MISSIONS, folder.resolve("run"));
    original = Logs.judge(folder.resolve("run/uav-0.mcap"), folder.resolve("run/uav-1.mcap"));
  }

  @Test
  void itReadsEveryMessageByTheIndex() throws Exception {
    JsonObject read = read("run/uav-0.mcap");
    assertThat(read.get("done").getAsBoolean()).isTrue();
    assertThat(read.get("chunks").getAsInt()).as("a chunk a second").isEqualTo(21);
    assertThat(topic(read, "/header").getAsJsonObject("last").get("mission").getAsString())
        .isEqualTo(MISSIONS.text());
    assertThat(topic(read, "/tick").get("messages").getAsInt()).isEqualTo(201);
    assertThat(topic(read, "/tick").get("counted").getAsInt()).isEqualTo(201);
    JsonObject location = topic(read, "/location");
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

  @Test
  void itSeeksInTheRepairedCopyOfACutLog() throws Exception {
    byte[] whole = Files.readAllBytes(folder.resolve("run/uav-0.mcap"));
    Path cut = Files.write(folder.resolve("cut.mcap"), Arrays.copyOf(whole, whole.length * 2 / 3));
    LogRepair.of(cut, folder.resolve("repaired.mcap"));
    JsonObject ticks = topic(read("repaired.mcap", 5.5, 7), "/tick");
    assertThat(ticks.get("messages").getAsInt()).isEqualTo(16);
    assertThat(ticks.get("last_ns").getAsLong()).isEqualTo(7_000_000_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "lz4", "none", "unchunked"})
  void logsThatItHasFilteredAndMergedGiveTheSameVerdict(String compression) throws Exception {

    Path merged = folder.resolve(compression + ".mcap");
    mcap("merge", merged, compression, "/location", "run/uav-0.mcap", "run/uav-1.mcap");
    assertThat(Logs.judge(merged)).isEqualTo(original);
  }

  private static JsonObject topic(JsonObject read, String name) {
    return read.getAsJsonObject("topics").getAsJsonObject(name);
  }

  private JsonObject read(Object... words) throws Exception {
    return JsonParser.parseString(mcap("read", words)).getAsJsonObject();
  }

  private String mcap(String command, Object... words) throws Exception {
    Needs.program("zstd", "zstd");
    Needs.program("lz4", "lz4");
    Path script =
        Needs.root()
            .resolve("ground-station/src/test/resources/dpss/ground/replay/recording/mcap.js");
    Stream<Object> start = Stream.of(Needs.node("@mcap/core"), script, command);
    return Program.output(folder, Stream.concat(start, Arrays.stream(words)).toArray());
  }
}
