package dpss.ground.station.fetch;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.onboard.io.fetch.LogPiece;
import dpss.onboard.io.fetch.LogReply.Entry;
import dpss.onboard.io.fetch.LogRequest;
import dpss.onboard.io.fetch.LogServer;
import dpss.onboard.io.fetch.LogShelf;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Topics;
import dpss.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An aircraft's server and the station's copier, with a real broker between them. */
class FetchTest {
  private static final Topics TOPICS = new Topics("dpss/v1/ridge/");
  private static final String OPEN_LOG = "uav-0.3.mcap";

  private final Random random = new Random(17);
  private final AtomicBoolean onGround = new AtomicBoolean(true);
  private final AtomicBoolean roomy = new AtomicBoolean(true);
  private final EmbeddedBroker broker = EmbeddedBroker.onLoopback();
  private final Link link = Link.connect(broker.access(), "test", LogFetcher.subscriptions(TOPICS));
  private final Exchange exchange = new Exchange(link, TOPICS.fromStation(0, LogRequest.KIND));
  private final Card card = new RemoteCard(exchange, new FleetStages(), 0);
  @TempDir Path aircraft;
  @TempDir Path station;
  private LogServer server;
  private int piecesRead;

  @BeforeEach
  void switchOn() throws IOException {
    Files.write(aircraft.resolve("uav-0.mcap"), noise(300_000));
    Files.write(aircraft.resolve("uav-0.2.mcap"), noise(0));
    Files.write(aircraft.resolve(OPEN_LOG), noise(120_000));
    LogShelf shelf = new LogShelf(aircraft, log -> log.endsWith(OPEN_LOG), onGround::get);
    server = LogServer.start(shelf, roomy::get, broker.access(), TOPICS, 0);
  }

  @AfterEach
  void switchOff() {
    server.close();
    link.close();
    broker.close();
  }

  @Test
  void aFetchThatIsCutAtAnyMomentEndsWithTheSameFilesAndReadsNothingTwice() throws IOException {
    for (int trial = 0; trial < 8; trial++) {
      Path folder = station.resolve("trial-" + trial);
      int cutAt = random.nextInt(10);
      piecesRead = 0;
      assertThatThrownBy(() -> fetch(folder, piece -> piecesRead > cutAt ? hangUp() : piece))
          .isInstanceOf(Card.Unavailable.class);
      fetch(folder, piece -> piece);
      assertSameAsOnTheCard(folder);
      assertThat(piecesRead).as("ten pieces, and the one that was cut").isEqualTo(11);
    }
  }

  @Test
  void whatIsHereIsSkippedAndAGrowingLogIsExtended() throws IOException {
    fetch(station, piece -> piece);
    Files.write(aircraft.resolve(OPEN_LOG), noise(1_000), APPEND);
    piecesRead = 0;
    assertThat(fetch(station, piece -> piece))
        .extracting(FetchResult.Log::skipped)
        .containsExactly(true, false, true);
    assertThat(piecesRead).isOne();
    assertSameAsOnTheCard(station);
  }

  @Test
  void aPieceThatChangedOnTheWayNeverGetsIntoALog() throws IOException {
    assertThatThrownBy(() -> fetch(station, this::garbled)).hasMessageContaining("did not arrive");
    assertThat(station.resolve(OPEN_LOG)).doesNotExist();
    Files.write(station.resolve("uav-0.mcap.part"), noise(5_000));
    fetch(station, piece -> piece);
    assertSameAsOnTheCard(station);
  }

  @Test
  void anotherLogOfTheSameNameIsKept() throws IOException {
    byte[] yesterdays = noise(300_000);
    Files.write(station.resolve("uav-0.mcap"), yesterdays);
    fetch(station, piece -> piece);
    assertThat(fetch(station, piece -> piece)).allMatch(FetchResult.Log::skipped);
    assertThat(station.resolve("uav-0.mcap")).hasBinaryContent(yesterdays);
    assertThat(station.resolve("uav-0-2.mcap"))
        .hasSameBinaryContentAs(aircraft.resolve("uav-0.mcap"));
  }

  @Test
  void itServesItsLogsAndNoOtherFile() throws IOException {
    Path other = Files.writeString(station.resolve("uav-9.mcap"), "not on the card");
    Files.writeString(aircraft.resolve("uav-0.state"), "{}");
    Files.createSymbolicLink(aircraft.resolve("uav-0.4.mcap"), other);
    assertThat(card.list())
        .extracting(Entry::name)
        .containsExactly("uav-0.2.mcap", OPEN_LOG, "uav-0.mcap");
    String relative = aircraft.relativize(other).toString();
    for (String name : List.of("uav-0.state", "uav-0.4.mcap", other.toString(), relative, "")) {
      assertThatThrownBy(() -> card.read(name, 0)).hasMessageContaining("no such file");
      assertThatThrownBy(() -> card.hash(name, 1)).hasMessageContaining("no such file");
    }
  }

  @Test
  void aFullCardLosesOnlyWhatWasFetchedWhole() throws Exception {
    fetch(station, piece -> piece);
    Path unfetched = Files.write(aircraft.resolve("uav-0.4.mcap"), noise(100));
    assertThatThrownBy(() -> card.confirm("uav-0.4.mcap", 100, "0".repeat(64)))
        .hasMessageContaining("not the whole log");
    Path namesake = Files.write(aircraft.resolve("uav-0.mcap"), noise(300_000));
    roomy.set(false);
    Await.until("it has tidied", () -> !Files.exists(aircraft.resolve("uav-0.mcap.fetched")));
    assertThat(aircraft.resolve("uav-0.2.mcap")).doesNotExist();
    assertThat(List.of(unfetched, namesake, aircraft.resolve(OPEN_LOG))).allMatch(Files::exists);
  }

  @Test
  void inFlightItDoesNotAnswer() {
    assertThat(card.list()).hasSize(3);
    onGround.set(false);
    LogRequest request = new LogRequest("in-flight", LogRequest.Verb.LIST, "", 0, null);
    String reply =
        exchange.ask(request, m -> m.payload().contains("in-flight") ? m.payload() : null, 0.6);
    assertThat(reply).isNull();
    onGround.set(true);
    assertThat(card.list()).hasSize(3);
  }

  private List<FetchResult.Log> fetch(Path folder, UnaryOperator<LogPiece> onTheWay)
      throws IOException {
    Card watched =
        new Card() {
          @Override
          public List<Entry> list() {
            return card.list();
          }

          @Override
          public LogPiece read(String name, long offset) {
            piecesRead++;
            return onTheWay.apply(card.read(name, offset));
          }

          @Override
          public String hash(String name, long bytes) {
            return card.hash(name, bytes);
          }

          @Override
          public void confirm(String name, long bytes, String sha256) {
            card.confirm(name, bytes, sha256);
          }
        };
    CardCopy copy = new CardCopy(watched, folder, (log, bytes) -> {});
    List<FetchResult.Log> logs = new ArrayList<>();
    for (Entry log : card.list()) {
      logs.add(copy.fetch(log));
    }
    return logs;
  }

  private void assertSameAsOnTheCard(Path folder) {
    List<String> names = List.of("uav-0.mcap", "uav-0.2.mcap", OPEN_LOG);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
    names.forEach(
        name -> assertThat(folder.resolve(name)).hasSameBinaryContentAs(aircraft.resolve(name)));
  }

  private static LogPiece hangUp() {
    throw new Card.Unavailable("it stopped answering");
  }

  private LogPiece garbled(LogPiece piece) {
    String data = Base64.getEncoder().encodeToString(noise(piece.bytes().length));
    return new LogPiece(piece.bootId(), piece.offset(), piece.size(), data, null, null);
  }

  private byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
