package dpss.onboard.mission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.text.TextFiles;
import dpss.testing.Fuzz;
import dpss.testing.Missions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissionFileTest {
  private static String refusal(String text) {
    try {
      return "accepted " + MissionFile.parse(text, "m.toml").name();
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  @Test
  void theLeastMissionHasTheDocumentedDefaults() {
    Mission mission = Missions.line(5).mission();
    assertThat(mission.layers()).isEqualTo(new Layers(20, 3, 120, null));
    assertThat(mission.limits().separationM()).isEqualTo(2);
    assertThat(mission.fleet().tickHz()).isEqualTo(10);
    assertThat(mission.simulation().envelope()).isEqualTo(Envelope.IDEAL);
    assertThat(mission.boundS()).isCloseTo(360, within(0.01));
  }

  @Test
  void anUnknownKeyIsNamedWithItsLineAndTheNearestOne() {
    String text = Missions.line(5).text().replace("speed_mps", "sped_mps");
    assertThat(refusal(text)).contains("m.toml:8", "sped_mps", "speed_mps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fleet | uavs | 0 | fleet.uavs",
        "fleet | uavs | 2.5 | fleet.uavs",
        "fleet | speed_mps | \"fast\" | fleet.speed_mps",
        "fleet | speed_mps | nan | fleet.speed_mps",
        "fleet | algorithm | \"C\" | fleet.algorithm",
        "fleet | uavs | 40 | ceiling",
        "altitude | spacing_m | 1 | Raise it to 2.00",
        "simulation | start_m | [1, 2] | one for each UAV",
        "simulation | start_m | [0, 1, 2, 3, 5000] | not on the perimeter",
        "simulation | start_direction | [1, 1, 0, 1, 1] | only 1",
        "perimeter | points | [[47, 8]] | at least two points",
        "perimeter | points | [[147, 8], [47, 8]] | not a place on Earth"
      })
  void aMistakeIsNamedWithItsFileAndRemedy(
      String section, String key, String value, String expected) {
    assertThat(refusal(Missions.line(5).set(section, key, value).text()))
        .contains("m.toml", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5,5 | decimal comma",
        "5 m/s | without a unit",
        "True | lower case",
        "fast | double quotes",
        "\u00A05 | no-break space",
        "5 m/s #\u00A0at most | without a unit"
      })
  void whatIsNotTomlGetsItsLineAndALikelyCause(String value, String cause) {
    assertThat(refusal(Missions.line(5).set("fleet", "speed_mps", value).text()))
        .contains("m.toml:8", cause);
  }

  @Test
  void faultsMustBePossible() {
    assertThat(
            refusal(
                Missions.line(3)
                    .fault(1, "uav-lost", "uav = 1")
                    .fault(2, "link-down", "uav = 1")
                    .text()))
        .contains("not flying then");
    assertThat(refusal(Missions.line(3).fault(1, "uav-lsot", "uav = 1").text()))
        .contains("uav-lost");
    assertThat(refusal(Missions.line(3).fault(1, "perimeter-changes", "to_m = 100").text()))
        .contains("Algorithm A");
  }

  @Test
  void aLongFoldIsRefusedWithItsPlaceUnlessThereAreBeacons() {
    Missions hairpin = Missions.path(5, false, 0, 0, 0, 500, 10, 500, 10, 0);
    assertThat(refusal(hairpin.text()))
        .contains("folds back", "From 0 m", "47.000000, 8.000000", "beacon");
    assertThat(refusal(hairpin.withBeacons().text())).isEqualTo("accepted test");
  }

  @Test
  void aLongListOfPointsIsReadAsTheLibraryWouldAndKeepsTheLinesNumbers() {
    String points =
        IntStream.range(0, 20_000)
            .mapToObj(i -> Text.format("  [47, %.6f], # point %d\n", 8 + i * 1e-6, i))
            .collect(joining());
    Missions missions = Missions.line(2).set("perimeter", "points", "[\n" + points + "]");
    assertThat(missions.mission().perimeter().points()).hasSize(20_000);
    assertThat(refusal(missions.text().replace("speed_mps", "sped_mps"))).contains("m.toml:20009");
    assertThat(refusal(missions.text().replace("[47, 8.000009]", "[47; 8.000009]")))
        .contains("m.toml:15", "perimeter.points");
    String brief = Missions.square(2).text();
    assertThat(MissionFile.parse(brief.replace("points", "\"points\""), "quoted").fingerprint())
        .isEqualTo(MissionFile.parse(brief, "plain").fingerprint());
  }

  @Test
  void aNewerFormatAsksForAnUpgrade() {
    assertThat(refusal(Missions.line(2).text().replace("format = 1", "format = 2")))
        .contains("Upgrade dpss");
  }

  @Test
  void theFingerprintIgnoresLayoutButNoValue() {
    String text = Missions.line(5).text();
    String fingerprint = MissionFile.parse(text, "a").fingerprint();
    assertThat(MissionFile.parse("# hello\n" + text.replace("5.0", "5"), "b").fingerprint())
        .isEqualTo(fingerprint);
    assertThat(Missions.line(5).set("fleet", "speed_mps", 5.1).mission().fingerprint())
        .isNotEqualTo(fingerprint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsWhatWindowsEditorsSave(String encoding, @TempDir Path folder) throws IOException {
    Missions missions = Missions.line(2).named("Crête");
    String saved =
        (encoding.startsWith("UTF") ? "\uFEFF" : "") + missions.text().replace("\n", "\r\n");
    Mission read =
        MissionFile.read(Files.write(folder.resolve("a b.toml"), saved.getBytes(encoding)));
    assertThat(read.name()).isEqualTo("Crête");
    assertThat(read.fingerprint()).isEqualTo(missions.mission().fingerprint());
  }

  @Test
  void damagedMissionsGiveOnlyMissionsAndRefusals() {
    byte[] sample =
        Missions.square(3).real().fault(9, "sensor-dead", "uav = 1").text().getBytes(UTF_8);
    Random random = new Random(1);
    for (int trial = 0; trial < 1_000; trial++) {
      assertThat(refusal(TextFiles.decode(Fuzz.mutate(sample, random))))
          .containsAnyOf("accepted", "m.toml");
    }
  }
}
