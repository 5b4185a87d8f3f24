package dpss.ground.replay.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dpss.ground.api.Results;
import dpss.ground.replay.Check;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.json.Json;
import dpss.testing.Missions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A field day's cards: each UAV has a clock of its own, and things are missing or doubled. */
class ManyLogsTest {
  private static final long UNIX_US = 1_800_000_000_000_000L;
  private static final long TEN_DAYS_US = 864_000_000_000L;

  @TempDir Path folder;
  private Path cards;
  private Verdict truth;
  private Missions missions;

  @BeforeEach
  void fly() throws IOException {
    cards = folder.resolve("cards");
    // The same vehicles in flight as in the simulation, so that the two verdicts can be compared.
    missions = Logs.small().simulate("acceleration_mps2", 5).set("flight", "acceleration_mps2", 5);
    Stream.of("position_error_m", "speed_spread", "sensor_delay_s", "command_delay_s")
        .forEach(key -> missions.set("flight", key, 0));
    truth = Logs.fly(missions, cards).verdict();
    Files.delete(cards.resolve("truth.csv"));
  }

  /**
   * Turns a simulated log into one from the field: UAV 1 booted 77 s earlier, and its wall clock
   * jumps.
   */
  private void intoTheField(boolean withGps) throws IOException {
    for (int uav = 0; uav < 2; uav++) {
      long bootUs = uav * 77_000_000L;
      Logs.rewrite(
          cards.resolve("uav-" + uav + ".mcap"),
          record -> {
            JsonObject json = JsonParser.parseString(Json.write(record)).getAsJsonObject();
            json.addProperty("time_us", record.timeUs() + bootUs);
            json.addProperty("setting", "flight");
            json.remove("run_id");
            if (record instanceof Status && record.timeUs() >= truth.durationS() * 1e6) {
              json.addProperty("stage", "landed");
            }
            json.addProperty(
                "wall_clock_us",
                UNIX_US
                    + record.timeUs()
                    + (bootUs > 0 && record.timeUs() < 70e6 ? TEN_DAYS_US : 0));
            json.addProperty("gps_clock_us", withGps ? UNIX_US + record.timeUs() : null);
            Optional.ofNullable(json.getAsJsonObject("loop"))
                .ifPresent(loop -> loop.addProperty("worst_lateness_us", 0));
            return Json.read(json.toString(), record.getClass());
          });
    }
  }

  /** The station hears each status 5 to 45 ms late, and the operator writes a note 30 s in. */
  private void listen() {
    Random delay = new Random(1);
    try (LogFile station = LogFile.create(folder.resolve("laptop"), "station", StationLog.TOPICS)) {
      station.write(new StationLog.Opened(0, Header.FORMAT, missions.text(), "test", UNIX_US));
      for (int uav = 0; uav < 2; uav++) {
        for (LogRecord record : Logs.read(cards.resolve("uav-" + uav + ".mcap"))) {
          if (record instanceof Status status) {
            station.write(
                new StationLog.Heard(
                    status.timeUs() - uav * 77_000_000L + 9_005_000 + delay.nextInt(40_000),
                    status));
          }
        }
      }
      station.write(new StationLog.Note(39_000_000, "gusts"));
    }
  }

  private void assertLikeTheTruth(Verdict verdict, String method) {
    assertThat(verdict.verdict())
        .as(verdict.summary())
        .isEqualTo(truth.verdict())
        .isEqualTo(Verdict.Result.PASS);
    assertThat(verdict.convergedS()).isPositive().isCloseTo(truth.convergedS(), within(0.1));
    assertThat(verdict.clocks().method()).contains(method);
    assertThat(verdict.clocks().uncertaintyS()).isLessThan(0.05);
  }

  @Test
  void gpsTimeLinesThemUpWhateverTheWallClocksSay() throws IOException {
    intoTheField(true);
    assertLikeTheTruth(Logs.judge(cards.resolve("uav-1.mcap"), cards.resolve("uav-0.mcap")), "GPS");
  }

  @Test
  void withoutGpsTimeWhatTheStationHeardDoes() throws IOException {
    intoTheField(false);
    listen();
    Judgement judgement = Results.judge(List.of(folder));
    assertLikeTheTruth(judgement.verdict(), "ground station");
    assertThat(judgement.recording().notes())
        .singleElement()
        .satisfies(note -> assertThat(note.timeS()).isCloseTo(30, within(0.05)));
  }

  @Test
  void gpsTimesThatContradictTheStationAreNotBelieved() throws IOException {
    intoTheField(true);
    Logs.rewrite(
        cards.resolve("uav-1.mcap"),
        record ->
            Json.read(
                Json.write(record).replace("\"gps_clock_us\":1800000", "\"gps_clock_us\":1800001"),
                record.getClass()));
    listen();
    assertLikeTheTruth(Logs.judge(folder), "GPS times disagree");
  }

  @Test
  void withNeitherItSaysThatItGuessed() throws IOException {
    intoTheField(false);
    Verdict verdict = Logs.judge(cards);
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.INCONCLUSIVE);
    assertThat(verdict.clocks().method()).contains("a guess");
  }

  @Test
  void theStationsLogStandsInForALostUav() throws IOException {
    intoTheField(true);
    listen();
    Files.delete(cards.resolve("uav-1.mcap"));
    Verdict verdict = Logs.judge(folder);
    assertThat(verdict.problems()).singleElement().asString().contains("UAV 1", "telemetry");
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.INCONCLUSIVE);
    assertThat(verdict.convergedS()).isCloseTo(truth.convergedS(), within(1.0));
    assertThat(verdict.check("revisit").status()).isEqualTo(Check.Status.PASS);
    assertThat(Logs.judge(folder.resolve("laptop")).convergedS())
        .isCloseTo(truth.convergedS(), within(1.0));
  }

  @Test
  void aMissingUavIsNamedAndTheRestIsJudged() {
    Verdict verdict = Logs.judge(cards.resolve("uav-0.mcap"));
    assertThat(verdict.problems()).containsExactly("There is no log of UAV 1.");
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.INCONCLUSIVE);
    assertThat(verdict.check("turns").status()).isEqualTo(Check.Status.PASS);
  }

  @Test
  void aCopyAnotherRunAndAnotherMissionAreNamedAndLeftOut() throws IOException {
    Files.copy(cards.resolve("uav-0.mcap"), cards.resolve("zz copy.mcap"));
    Logs.fly(missions, folder.resolve("again"));
    Logs.fly(Logs.small().named("other"), folder.resolve("other"));
    Verdict verdict =
        Logs.judge(folder.resolve("again/uav-1.mcap"), folder.resolve("other/uav-0.mcap"), cards);
    assertThat(verdict.passed()).isTrue();
    assertThat(String.join("\n", verdict.problems()).replace(folder.toString(), ""))
        .contains(
            "again/uav-1.mcap was left out: it is of another run",
            "other/uav-0.mcap was left out: it is of another mission",
            "zz copy.mcap was left out: it is a copy");
  }

  @Test
  void aFlightOfAnotherDayAndATwinAreNamedAndLeftOut() throws IOException {
    intoTheField(true);
    for (String stray : List.of("yesterday", "z-twin")) {
      Path copy = Files.copy(cards.resolve("uav-0.mcap"), cards.resolve(stray + ".mcap"));
      String day = stray.equals("yesterday") ? "17999" : "18000";
      Logs.rewrite(
          copy,
          record ->
              Json.read(
                  Json.write(record)
                      .replace("\"boot_id\":\"", "\"boot_id\":\"" + stray)
                      .replace("gps_clock_us\":18000", "gps_clock_us\":" + day),
                  record.getClass()));
    }
    Verdict verdict = Logs.judge(cards);
    assertLikeTheTruth(verdict, "GPS");
    assertThat(String.join("\n", verdict.problems()))
        .contains(
            "yesterday.mcap was left out: it is of another flight", "may have had one number");
  }

  @Test
  void aUavsRestartsAreJoined() {
    Recording recording =
        Logs.fly(Logs.small().fault(50, "process-killed", "uav = 1"), folder.resolve("killed"))
            .recording();
    assertThat(recording.uav(1).starts()).containsExactly(0.0, 55.0);
    assertThat(recording.uav(1).track().size()).isEqualTo(recording.uav(0).track().size() - 50);
  }
}
