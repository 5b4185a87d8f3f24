package dpss.ground.replay.recording;

import dpss.ground.replay.recording.ticks.Pages;
import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.support.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads logs in any order and from any folders as one flight. */
public final class LogLoader {
  private final List<String> problems = new ArrayList<>();
  private final Map<Setting, PatrolPlan> plans = new EnumMap<>(Setting.class);
  private final Pages memory = new Pages();
  private final LogFinder found;
  private final Map<LogSource, Header> chosen;
  private final Mission mission;
  private final ReadProgress progress;

  /** What the logs of one run have in common. */
  private record Run(String fingerprint, Setting setting, @Nullable String runId) {
    static Run of(Header header) {
      return new Run(header.fingerprint(), header.setting(), header.runId());
    }
  }

  private LogLoader(List<Path> foldersOrLogs, DoubleConsumer shareRead) {
    found = LogFinder.of(foldersOrLogs, problems);
    chosen = largestRun();
    Optional<String> text =
        Stream.concat(
                chosen.values().stream().map(Header::mission),
                found.stationLogs.values().stream().map(StationLog.Opened::mission))
            .findFirst();
    mission = MissionFile.parseUnvetted(text.orElseThrow(this::noLogs), "the logs' mission");
    List<LogSource> toRead = new ArrayList<>(chosen.keySet());
    toRead.addAll(found.stationLogs.keySet());
    progress = new ReadProgress(toRead, shareRead);
  }

  /** What does not belong to the largest flight among them is named in the recording's problems. */
  public static Recording load(List<Path> foldersOrLogs) {
    return load(foldersOrLogs, share -> {});
  }

  /** The same, while {@code shareRead} hears numbers that rise from 0 to 1, on any thread. */
  public static Recording load(List<Path> foldersOrLogs, DoubleConsumer shareRead) {
    Recording recording = new LogLoader(foldersOrLogs, shareRead).load();
    shareRead.accept(1);
    return recording;
  }

  private Recording load() {
    chosen.values().forEach(header -> plan(header.setting()));
    List<LogDigest> read = chosen.entrySet().parallelStream().map(this::readUav).toList();
    Map<String, LogDigest> byBoot = new LinkedHashMap<>();
    read.forEach(log -> keepFullest(byBoot, log));
    List<StationDigest> stations = new ArrayList<>();
    found.stationLogs.forEach((file, opened) -> stations.add(readStation(file, opened)));
    addStandIns(byBoot, stations);
    if (byBoot.isEmpty()) {
      throw noLogs();
    }
    List<LogDigest> logs = List.copyOf(byBoot.values());
    Recording recording =
        new FlightAssembler(plan(logs.get(0).header.setting()), stations, problems).assemble(logs);
    List<Path> files = chosen.keySet().stream().map(LogSource::file).toList();
    List<Fault> caused = logs.get(0).header.runId() == null ? null : BenchFaults.beside(files);
    return caused == null ? recording : recording.withFaults(caused);
  }

  private Map<LogSource, Header> largestRun() {
    Map<Run, Map<LogSource, Header>> runs = new LinkedHashMap<>();
    found.uavLogs.forEach(
        (file, header) ->
            runs.computeIfAbsent(Run.of(header), run -> new LinkedHashMap<>()).put(file, header));
    Map<LogSource, Header> largest =
        runs.values().stream().max(Comparator.comparingLong(LogLoader::uavs)).orElse(Map.of());
    Set<String> missions = new HashSet<>();
    largest.values().forEach(header -> missions.add(header.fingerprint()));
    found.uavLogs.forEach(
        (file, header) -> {
          if (!largest.containsKey(file)) {
            String other = missions.contains(header.fingerprint()) ? "run" : "mission";
            problems.add(file + " was left out: it is of another " + other + ".");
          }
        });
    return largest;
  }

  private static long uavs(Map<LogSource, Header> run) {
    return run.values().stream().map(Header::uav).distinct().count();
  }

  private PatrolPlan plan(Setting setting) {
    return plans.computeIfAbsent(setting, unused -> PatrolPlan.of(mission, setting));
  }

  private LogDigest readUav(Map.Entry<LogSource, Header> file) {
    Header header = file.getValue();
    LogDigest log = new LogDigest(file.getKey().toString(), plan(header.setting()), header, memory);
    log.source = file.getKey();
    try (LogReader reader = new LogReader(file.getKey())) {
      long lastUs = header.timeUs();
      long lostBefore = 0;
      Runnable countBytes = progress.follow(reader);
      for (LogRecord record = reader.next(); record != null; record = reader.next()) {
        // The writer numbers what it fails to write too, and then explains with a gap of its own.
        if (reader.justLost() && !(record instanceof Gap)) {
          String damaged = Text.count(reader.lostRecords() - lostBefore, "damaged record");
          log.write(new Gap(lastUs, record.timeUs(), damaged));
        }
        lostBefore = reader.lostRecords();
        lastUs = record.timeUs();
        log.write(record);
        countBytes.run();
      }
      log.cut = reader.cut();
    }
    return log;
  }

  private void keepFullest(Map<String, LogDigest> byBoot, LogDigest log) {
    if (log.samples.size() == 0 || log.uav() < 0 || log.uav() >= 2 * Fleet.MAX_UAVS) {
      problems.add(log.origin + " was left out: it holds no tick of a UAV.");
      return;
    }
    LogDigest other = byBoot.putIfAbsent(log.header.bootId(), log);
    if (other != null) {
      boolean fuller = log.samples.size() > other.samples.size();
      LogDigest kept = fuller ? log : other;
      byBoot.put(log.header.bootId(), kept);
      problems.add(
          (fuller ? other : log).origin + " was left out: it is a copy of " + kept.origin + ".");
    }
  }

  private StationDigest readStation(LogSource file, StationLog.Opened opened) {
    StationDigest station = new StationDigest(file.toString(), opened, this::plan, memory);
    try (LogReader reader = new LogReader(file)) {
      Runnable countBytes = progress.follow(reader);
      for (LogRecord record = reader.next(); record != null; record = reader.next()) {
        station.add(record);
        countBytes.run();
      }
      if (reader.lostRecords() > 0) {
        problems.add(file + " has " + Text.count(reader.lostRecords(), "damaged record") + ".");
      }
    }
    return station;
  }

  /** Telemetry stands in for each start of a program whose own log is not here. */
  private static void addStandIns(Map<String, LogDigest> byBoot, List<StationDigest> stations) {
    for (StationDigest station : stations) {
      for (LogDigest heard : station.telemetry.values()) {
        boolean sameRun =
            byBoot.values().stream()
                .allMatch(log -> Run.of(log.header).equals(Run.of(heard.header)));
        if (sameRun && !heard.startsUs.isEmpty()) {
          byBoot.putIfAbsent(heard.header.bootId(), heard);
        }
      }
    }
  }

  private BadInputException noLogs() {
    return new BadInputException(
        String.join(" ", problems)
            + (problems.isEmpty() ? "there" : " There")
            + " is no log to judge. Give a run's folder or its .mcap files.");
  }
}
