package dpss.ground.replay.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.ground.api.Results;
import dpss.ground.replay.Judgement;
import dpss.ground.replay.Verdict;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Pins;
import dpss.onboard.error.BadInputException;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.json.Json;
import dpss.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedLogsTest {
  @TempDir Path folder;
  private Path run;
  private Path log;
  private byte[] whole;
  private Verdict intact;

  @BeforeEach
  void fly() throws IOException {
    run = folder.resolve("run");
    intact = Logs.fly(Logs.small(), run).verdict();
    log = run.resolve("uav-1.mcap");
    whole = Files.readAllBytes(log);
  }

  @Test
  void aLogCutAtAnyByteLosesAtMostTheSecondThatWasBeingWritten() throws IOException {
    Logs.rewrite(log, record -> record.timeUs() < 3_000_000 ? record : null);
    byte[] brief = Files.readAllBytes(log);
    List<LogRecord> all = Logs.read(log);
    Set<Long> ticksKept = new TreeSet<>();
    for (int length = brief.length - 1; length >= 0; length -= length % 7 + 1) {
      Files.write(log, Arrays.copyOf(brief, length));
      List<LogRecord> read = Logs.read(log);
      assertThat(read).isEqualTo(all.subList(0, read.size()));
      ticksKept.add(read.stream().filter(Tick.class::isInstance).count());
    }
    assertThat(ticksKept).containsExactly(0L, 10L, 20L, 30L);
    Files.write(log, Arrays.copyOf(brief, brief.length - 1));
    assertThat(LogLoader.load(List.of(log)).problems())
        .anyMatch(problem -> problem.contains("uav-1.mcap is cut off at"));
  }

  @Test
  void aByteChangedAnywhereCostsAtMostTheSecondThatItIsIn() throws IOException {
    Logs.rewrite(log, record -> record.timeUs() < 4_000_000 ? record : null);
    byte[] brief = Files.readAllBytes(log);
    List<LogRecord> all = Logs.read(log);
    Random random = new Random(4);
    for (int at = 0; at < brief.length; at += 1 + random.nextInt(8)) {
      byte[] changed = brief.clone();
      changed[at] ^= (byte) (1 + random.nextInt(255));
      Files.write(log, changed);
      List<LogRecord> read = Logs.read(log);
      assertThat(new HashSet<>(all).containsAll(read)).as("nothing new at byte %d", at).isTrue();
      assertThat(read.stream().filter(Tick.class::isInstance).count())
          .as("ticks after a change at byte %d", at)
          .isIn(30L, 40L);
    }
  }

  @Test
  void aRepairedCopyHoldsAllThatWasIntactAndLeavesTheOriginalAlone() throws IOException {
    Arrays.fill(whole, whole.length / 3, whole.length / 3 + 400, (byte) 0);
    byte[] broken = Arrays.copyOf(whole, whole.length / 2);
    Files.write(log, broken);
    Path copy = folder.resolve("repaired/uav-1.mcap");
    LogRepair repair = LogRepair.of(log, copy);
    assertThat(repair.wasCut()).isTrue();
    assertThat(repair.damagedPlaces()).isOne();
    assertThat(Logs.read(copy)).isEqualTo(Logs.read(log));
    assertThat(log).hasBinaryContent(broken);
    assertThat(LogLoader.load(List.of(copy)).problems())
        .as("what was lost stays known")
        .anyMatch(problem -> problem.contains("damaged records"))
        .noneMatch(problem -> problem.contains("cut off"));
    assertThatThrownBy(() -> LogRepair.of(log, copy)).hasMessageContaining("exists already");
    assertThatThrownBy(() -> LogRepair.of(run.resolve("truth.csv"), folder.resolve("x.mcap")))
        .hasMessageContaining("not a log");
  }

  @Test
  void aLogWithManyGapsListsThreeAndSumsUpTheRest() throws IOException {
    int places = 20;
    for (int place = 1; place <= places; place++) {
      int at = whole.length * place / (places + 2);
      Arrays.fill(whole, at, at + 200, (byte) 6);
    }
    Files.write(log, whole);
    Recording recording = LogLoader.load(List.of(run));
    int gaps = recording.uav(1).lost().size();
    List<String> problems = recording.problems();
    assertThat(gaps).isGreaterThan(10);
    assertThat(problems).hasSize(4);
    assertThat(problems.subList(0, 3)).allMatch(problem -> problem.contains("lacks records"));
    assertThat(problems.get(3)).contains("uav-1.mcap has " + (gaps - 3) + " more gaps, of ");
  }

  @Test
  void aFolderFullOfOtherFilesListsThirtyAndCountsTheRest() throws IOException {
    for (int file = 0; file < 100; file++) {
      Files.writeString(run.resolve(file + ".mcap"), "not a log");
    }
    assertThat(Logs.judge(run).problems()).hasSize(31).endsWith("The logs have 70 more problems.");
  }

  @Test
  void progressRisesToOneAsTheLogsAreRead() {
    List<Double> shares = new ArrayList<>();
    LogLoader.load(List.of(run), shares::add);
    assertThat(shares).isSorted().hasSizeGreaterThan(4).endsWith(1.0);
    assertThat(shares.get(0)).isBetween(0.0, 0.25);
    assertThat(shares.get(shares.size() - 2)).isGreaterThan(0.75);
  }

  @Test
  void fourHundredBytesOverwrittenCostOnlyTheSecondsThatTheyTouch() throws IOException {
    long ticks = Logs.read(log).stream().filter(Tick.class::isInstance).count();
    Arrays.fill(whole, whole.length / 2, whole.length / 2 + 400, (byte) 6);
    Files.write(log, whole);
    assertThat(Logs.read(log).stream().filter(Tick.class::isInstance).count())
        .isIn(ticks - 20, ticks - 10);
    Verdict verdict = Logs.judge(run);
    assertThat(verdict.problems())
        .singleElement()
        .asString()
        .matches(".*uav-1.mcap lacks records from [\\d.]+ s to [\\d.]+ s: \\d+ damaged records?.");
    assertThat(verdict)
        .extracting(Verdict::verdict, Verdict::convergedS)
        .containsExactly(Verdict.Result.PASS, intact.convergedS());
  }

  @Test
  void aLogWithoutItsFirstBytesIsMadeGoodFromAnother() throws IOException {
    Arrays.fill(whole, 0, 500, (byte) 0);
    Files.write(log, whole);
    assertThat(Logs.judge(run).convergedS()).isEqualTo(intact.convergedS());
    assertThatThrownBy(() -> Logs.judge(log))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("header is damaged");
  }

  @Test
  void aLogThatLostItsSecondHalfIsInconclusive() throws IOException {
    Files.write(log, Arrays.copyOf(whole, whole.length / 2));
    Verdict verdict = Logs.judge(run);
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.INCONCLUSIVE);
    assertThat(verdict.summary()).startsWith("UAV 1's log has no patrol from");
  }

  @Test
  void oneAlteredDecisionFailsWithItsUavTimeAndPlace() throws IOException {
    Logs.rewrite(
        log,
        record ->
            record instanceof Tick tick && tick.tick() == 333
                ? new Tick(
                    tick.timeUs(),
                    333,
                    tick.fix(),
                    tick.inputs(),
                    Outputs.motion(tick.outputs().direction(), 4.9))
                : record);
    Verdict verdict = Logs.judge(run);
    assertThat(verdict.verdict()).isEqualTo(Verdict.Result.FAIL);
    assertThat(verdict.summary())
        .matches("UAV 1 at 33.3 s made .* It recorded .*4\\.9.* at [\\d.]+ m, but .*");
    assertThat(verdict.headline()).endsWith("made a decision that its inputs do not explain.");
  }

  @Test
  void aSensorThatMissesAMeetingOrInventsOneFailsTheRendezvous() throws IOException {
    for (boolean active : List.of(false, true)) {
      Files.write(log, whole);
      Logs.rewrite(
          log,
          record ->
              record instanceof Tick tick && tick.tick() > 600
                  ? new Tick(
                      tick.timeUs(),
                      tick.tick(),
                      tick.fix(),
                      new Inputs(
                          tick.inputs().positionM(),
                          tick.inputs().velocityMps(),
                          new Pins(active, false, false),
                          List.of(),
                          Ends.NONE,
                          false),
                      tick.outputs())
                  : record);
      Verdict verdict = Logs.judge(run);
      assertThat(verdict.check(active ? "rendezvous" : "turns").detail())
          .contains("UAV 1 at", active ? "where no track has one" : "without having met");
    }
  }

  @Test
  void aFileThatIsNoLogIsRefused() throws IOException {
    assertThatThrownBy(() -> Logs.judge(run.resolve("truth.csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a dpss log");
    assertThatThrownBy(() -> Logs.judge(run.resolve("none")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no such file");
    Logs.rewrite(
        log,
        record ->
            record instanceof Header header
                ? Json.read(
                    Json.write(header).replace("\"format\":1", "\"format\":2"), Header.class)
                : record);
    assertThatThrownBy(() -> Logs.judge(run)).hasMessageContaining("Upgrade dpss");
  }

  /** Both the file's bytes, and the JSON inside valid checksums. */
  @Test
  void fuzzedLogsGiveOnlyVerdictsAndRefusals() throws IOException {
    Logs.rewrite(log, record -> record.timeUs() <= 2_000_000 ? record : null);
    byte[] brief = Files.readAllBytes(log);
    Random random = new Random(9);
    int judged = 0;
    for (int trial = 0; trial < 500; trial++) {
      Files.write(log, trial % 2 == 0 ? Fuzz.mutate(brief, random) : brief);
      if (trial % 2 == 1) {
        Logs.rewrite(
            log, record -> random.nextInt(4) == 0 ? withOddNumber(record, random) : record);
      }
      try {
        Judgement judgement = Results.judge(List.of(log));
        Results.save(judgement, folder);
        judged++;
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageMatching("(?s).*\\w.*");
      }
    }
    assertThat(judged).isGreaterThan(350);
  }

  private static LogRecord withOddNumber(LogRecord record, Random random) {
    String json = Json.write(record);
    List<MatchResult> numbers =
        Pattern.compile("(?<=:)-?\\d[\\d.E-]*").matcher(json).results().toList();
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    String odd =
        List.of("0", "-1", "7", "1e300", "-1e300", "2000000000", "1000000000000000")
            .get(random.nextInt(7));
    try {
      return Json.read(
          json.substring(0, number.start()) + odd + json.substring(number.end()),
          record.getClass());
    } catch (Json.MalformedException e) {
      return record;
    }
  }
}
