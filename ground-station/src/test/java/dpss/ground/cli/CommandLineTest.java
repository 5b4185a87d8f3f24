package dpss.ground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.replay.recording.Logs;
import dpss.onboard.cli.Console;
import dpss.testing.Missions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The contract with outside scripts: names, exit codes and JSON. */
class CommandLineTest {
  @TempDir Path folder;

  record Result(int code, String out, String err) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  static Result dpss(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Console.run(
            new Main(),
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(words).map(String::valueOf).toArray(String[]::new));
    assertThat(err.toString()).doesNotContain("\tat ");
    return new Result(code, out.toString(), err.toString());
  }

  @Test
  void withoutACommandItListsThemAndEachHasItsHelp() {
    Result bare = dpss();
    assertThat(bare.code()).isEqualTo(2);
    assertThat(new CommandLine(new Main()).getSubcommands().keySet())
        .isNotEmpty()
        .allSatisfy(
            name -> {
              assertThat(bare.err()).contains("  " + name + " ");
              assertThat(dpss(name, "--help").out()).startsWith("Usage: dpss " + name);
            });
  }

  @Test
  void initWritesAMissionThatCheckAcceptsInAnyLocale() throws IOException {
    Path source =
        Files.writeString(folder.resolve("clôture nord.txt"), "lat;lon\n47,0;8,0\n47,01;8,0\n");
    Path mission = folder.resolve("a \"b\".toml");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Result made = dpss("init", source, "--uavs", 4, "--out", mission, "--json");
      assertThat(made.err()).contains("47.000000° N, 8.000000° E, in or near Europe");
      assertThat(made.json().get("perimeter_m").getAsDouble()).isCloseTo(1_111.71, within(0.01));
      assertThat(made.json().keySet()).contains("vertices", "closed", "bound_s");
      assertThat(dpss("check", mission, "--json").json()).isEqualTo(made.json());
      assertThat(dpss("check", mission).out())
          .contains("1,111.71 m", "segment", "bound", "revisit");
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(dpss("init", source, "--uavs", 5, "--out", mission).err())
        .contains("already exists");
    Result tooMany = dpss("init", source, "--uavs", 50, "--out", mission, "--force");
    assertThat(tooMany.code()).isZero();
    assertThat(tooMany.err()).contains("warning", "ceiling");
    assertThat(dpss("check", mission).code()).isEqualTo(2);
  }

  @Test
  void simKeepsItsVerdictAndReplayGivesTheSameFromTheLogsAlone() throws IOException {
    Path mission = Logs.small().writeTo(folder);
    Path run = folder.resolve("run");
    Result flown =
        dpss("sim", mission, "--out", run, "--json", "--junit", folder.resolve("ci/junit.xml"));
    assertThat(flown.code()).isZero();
    assertThat(flown.json().keySet())
        .contains(
            "verdict",
            "uavs",
            "perimeter_m",
            "bound_s",
            "converged_s",
            "reference_converged_s",
            "max_revisit_s",
            "min_separation_m",
            "duration_s",
            "margin_m",
            "checks");
    assertThat(run.resolve("verdict.json")).content().isEqualToIgnoringWhitespace(flown.out());
    assertThat(folder.resolve("ci/junit.xml")).content().contains("name=\"convergence\"");
    Files.delete(run.resolve("truth.csv"));
    assertThat(dpss("replay", run, "--out", folder.resolve("again"), "--json").json())
        .isEqualTo(flown.json());
    assertThat(dpss("export", run, "--format", "csv").out()).startsWith("time_s,uav,");
    assertThat(Stream.of(dpss("sim", mission, "--out", run), dpss("replay", run, "--out", run)))
        .allMatch(result -> result.code() == 2);
    assertThat(run.resolve("verdict.json")).content().isEqualToIgnoringWhitespace(flown.out());
  }

  @Test
  void aRunThatIsTooShortExitsWithOneAndHasNullFigures() throws IOException {
    Result result =
        dpss(
            "sim",
            Logs.small().simulate("duration_s", 5).writeTo(folder),
            "--out",
            folder.resolve("run"),
            "--json");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.json().get("verdict").getAsString()).isEqualTo("inconclusive");
    assertThat(result.json().get("converged_s").isJsonNull()).isTrue();
  }

  @Test
  void aCampaignSplitsBySeedsAndItsCommandRepeatsAKeptRun() throws IOException {
    Path mission =
        Missions.line(2)
            .real()
            .set("limits", "converged_s", 40)
            .simulate("duration_s", 330)
            .writeTo(folder);
    Result whole = dpss("sim", mission, "--runs", 6, "--out", folder.resolve("all"), "--json");
    assertThat(whole.code()).isEqualTo(1);
    assertThat(whole.json().get("runs").getAsInt()).isEqualTo(6);
    assertThat(whole.json().get("passed").getAsInt()).isBetween(1, 5);
    assertThat(whole.json().keySet()).contains("worst_converged_s", "worst_revisit_s", "bound_s");
    assertThat(dpss("sim", mission, "--seeds", "4-6", "--out", folder.resolve("part")).out())
        .contains("of 3 runs", "seeds 4 to 6");
    assertThat(Files.readAllLines(folder.resolve("part/runs.jsonl")).subList(0, 3))
        .isEqualTo(Files.readAllLines(folder.resolve("all/runs.jsonl")).subList(3, 6));
    JsonObject kept = whole.json().getAsJsonArray("kept").get(0).getAsJsonObject();
    List<String> words = new ArrayList<>(List.of(kept.get("command").getAsString().split(" ")));
    words.addAll(List.of("--json", "--out", folder.resolve("repeated").toString()));
    assertThat(
            folder.resolve("all").resolve(kept.get("folder").getAsString()).resolve("verdict.json"))
        .content()
        .isEqualToIgnoringWhitespace(dpss(words.subList(1, words.size()).toArray()).out());
  }

  @Test
  void referenceAnswersWithEitherEngineAndNamesABadLine() throws IOException {
    Path cases =
        Files.writeString(
            folder.resolve("cases.jsonl"),
            "\uFEFF{\"name\": \"pair\", \"positions\": [\"1/10\", 0.2], \"directions\": [1, 1]}\r\n\r\n",
            StandardCharsets.UTF_16LE);
    assertThat(dpss("reference", cases, "--engine", "fast"))
        .isEqualTo(dpss("reference", cases))
        .extracting(Result::out)
        .asString()
        .contains("\"pair\"");
    Files.writeString(cases, "{\"name\": \"bad\", \"positions\": [1, 0], \"directions\": [1, 1]}");
    assertThat(dpss("reference", cases))
        .satisfies(bad -> assertThat(bad.err()).contains("cases.jsonl:1"))
        .extracting(Result::code)
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replai MISSION | Did you mean",
        "sim MISSION --runs 0 | 1 to 1,000,000",
        "sim MISSION --seeds 9 | FIRST-LAST",
        "hil MISSION --external 7 | UAV 7",
        "hil MISSION --listen 0.0.0.0:0 | needs a password",
        "hil MISSION --autopilot px4 --external 9 | --external",
        "hil MISSION --broker tcp://a:b@127.0.0.1 | no user or password",
        "onboard run MISSION --id 9 | no UAV 9",
        "onboard check MISSION | no number",
        "check nowhere.toml | no such file",
        "export MISSION --format shp | --format"
      })
  void badUsageExitsWithTwoAndTheCause(String line, String cause) throws IOException {
    Result result =
        dpss(
            (Object[]) line.replace("MISSION", Logs.small().writeTo(folder).toString()).split(" "));
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }

  @Test
  void preflightListsEveryFailureAndExitsWithThree() throws IOException {
    int closedPort;
    try (ServerSocket ours = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      closedPort = ours.getLocalPort();
    }
    Path mission = Logs.small().withBeacons().writeTo(folder);
    Result result =
        dpss(
            "onboard",
            "check",
            mission,
            "--id",
            0,
            "--wait",
            0.3,
            "--autopilot",
            "serial:" + folder.resolve("tty"),
            "--log-dir",
            mission,
            "--broker",
            "tcp://127.0.0.1:" + closedPort);
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.out())
        .contains(
            "ok    mission",
            "FAIL  beacons",
            "FAIL  autopilot",
            "FAIL  log space",
            "FAIL  broker",
            "4 problems");
  }
}
