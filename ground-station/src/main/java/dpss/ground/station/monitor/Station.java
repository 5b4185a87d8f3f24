package dpss.ground.station.monitor;

import dpss.ground.replay.recording.StationLog;
import dpss.ground.report.page.Site;
import dpss.ground.station.command.Commander;
import dpss.ground.station.command.Roster;
import dpss.onboard.Build;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.io.log.QueuedLog;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.time.Waits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Listens to a fleet, records all that it hears, and passes on the operator's commands and notes.
 */
public final class Station implements AutoCloseable {
  private static final int MAX_NOTE_LENGTH = 500;
  private static final long POLL_NS = 100_000_000;

  private final Mission mission;
  private final Site site;
  private final @Nullable String tiles;
  private final Link link;
  private final Commander commander;
  private final CrewAdvisor advisor;
  private final QueuedLog log;
  private final Path logFile;
  private final Journal journal = new Journal();
  private final Thread listener = new Thread(this::listen, "monitor");
  private LiveTracks tracks;

  /** Names these tracks in a cursor, so that a page notices when they have begun anew. */
  private String tracksId = Identity.newId();

  private @Nullable String runId;
  private volatile boolean closed;

  private Station(Mission mission, Broker broker, Path folder, @Nullable String tiles) {
    this.mission = mission;
    this.tiles = tiles;
    site = Site.of(mission);
    tracks = new LiveTracks(mission);
    advisor = new CrewAdvisor(mission);
    LogFile file = LogFile.create(folder, "station", StationLog.TOPICS);
    logFile = file.path();
    log = QueuedLog.over(file);
    List<String> filters = new ArrayList<>(Commander.subscriptions(mission));
    filters.add(Topics.of(mission).command());
    link = Link.open(broker, "monitor", filters);
    commander = new Commander(mission, link);
    log.write(
        new StationLog.Opened(
            nowUs(),
            Header.FORMAT,
            mission.text(),
            Build.describe(),
            System.currentTimeMillis() * 1_000));
  }

  /** Its log goes into {@code folder}. It keeps trying a broker that is not there. */
  public static Station open(Mission mission, Broker broker, Path folder, @Nullable String tiles) {
    Station station = new Station(mission, broker, folder, tiles);
    station.listener.setDaemon(true);
    station.listener.start();
    return station;
  }

  public Path logFile() {
    return logFile;
  }

  /** Why the first attempt to reach the broker failed, or null. */
  public @Nullable String firstTrouble() {
    return link.awaitFirstTry() ? null : link.trouble();
  }

  private void listen() {
    while (!closed) {
      take(link.poll(POLL_NS));
    }
  }

  private synchronized void take(@Nullable Message message) {
    Status status = message == null ? null : commander.hear(message);
    if (status != null) {
      log.write(new StationLog.Heard(nowUs(), status));
      follow(status);
    } else if (message != null) {
      log.write(new StationLog.Other(nowUs(), message.topic(), message.payload()));
      Order order = message.kind().equals(Order.KIND) ? message.as(Order.class) : null;
      if (order != null) {
        advisor.hear(order, commander.nowS());
      }
    }
    commander.repeat();
    Roster roster = commander.roster();
    roster.numbers().stream()
        .filter(uav -> roster.live(uav, commander.nowS()).isEmpty())
        .forEach(tracks::drop);
  }

  private void follow(Status status) {
    if (!status.fingerprint().equals(mission.fingerprint())
        || status.uav() < 0
        || status.uav() >= mission.numbers()) {
      return;
    }
    // Each HIL run has a clock of its own.
    if (status.runId() != null && !status.runId().equals(runId)) {
      runId = status.runId();
      tracksId = Identity.newId();
      tracks = new LiveTracks(mission);
      advisor.reset();
    }
    advisor.hear(status, commander.nowS());
    tracks.hear(status, System.currentTimeMillis() / 1e3);
  }

  synchronized void command(Order.Verb verb, @Nullable Integer uav, @Nullable Span stretch) {
    journal.addCommand(tracks.nowS(), commander.send(verb, uav, stretch));
  }

  synchronized void note(String text) {
    if (text.isBlank() || text.length() > MAX_NOTE_LENGTH) {
      throw new BadInputException("a note has 1 to " + MAX_NOTE_LENGTH + " characters.");
    }
    log.write(new StationLog.Note(nowUs(), text));
    journal.addNote(tracks.nowS(), text);
  }

  /** What has happened since {@code cursor}; everything, if that is not one of ours. */
  synchronized News news(String cursor) {
    Matcher known = Pattern.compile(tracksId + "-(\\d{1,15})").matcher(cursor);
    boolean continues = known.matches();
    Roster roster = commander.roster();
    double nowS = commander.nowS();
    return new News(
        tracksId + "-" + tracks.count(),
        continues ? null : site,
        tiles,
        mission.wholeFlight() && mission.hasReliefs(),
        link.up(),
        Roster.SILENT_AFTER_S,
        tracks.fromS(),
        tracks.nowS(),
        advisor.brief(roster, nowS),
        roster.numbers().stream()
            .map(uav -> News.UavNews.of(roster, uav, site.origin(), nowS))
            .toList(),
        tracks.pointsAfter(continues ? Long.parseLong(known.group(1)) : 0),
        tracks.periods(),
        tracks.outlook(),
        alerts(),
        journal.commands(),
        journal.notes());
  }

  private List<String> alerts() {
    List<String> alerts = new ArrayList<>(Alerts.of(commander.roster(), commander.nowS()));
    Optional.ofNullable(log.trouble())
        .ifPresent(why -> alerts.add("The monitor's own log is losing records: " + why + "."));
    return alerts;
  }

  private long nowUs() {
    return Math.round(commander.nowS() * 1e6);
  }

  @Override
  public void close() {
    closed = true;
    Waits.join(listener, 2_000);
    link.close();
    synchronized (this) {
      log.close();
    }
  }
}
