package dpss.ground.replay.recording;

import static java.util.Objects.requireNonNull;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.IoErrors;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the logs among files and folders, and reads from each whose it is. */
final class LogFinder {
  private static final int MAX_DEPTH = 6;

  /** A damaged header is rebuilt from a status, which comes within this many records. */
  private static final int FIRST_RECORDS = 1_000;

  final Map<LogSource, Header> uavLogs = new LinkedHashMap<>();
  final Map<LogSource, StationLog.Opened> stationLogs = new LinkedHashMap<>();
  private final Map<LogSource, Status> headless = new LinkedHashMap<>();
  private final List<String> problems;

  private LogFinder(List<String> problems) {
    this.problems = problems;
  }

  static LogFinder of(List<Path> foldersOrLogs, List<String> problems) {
    LogFinder finder = new LogFinder(problems);
    files(foldersOrLogs).forEach(file -> LogSource.in(file).forEach(finder::identify));
    finder.headless.forEach(finder::rebuildHeader);
    return finder;
  }

  private static List<Path> files(List<Path> foldersOrLogs) {
    SortedMap<Path, Path> byRealPath = new TreeMap<>();
    for (Path given : foldersOrLogs) {
      try (Stream<Path> found = Files.walk(given, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : found.filter(Files::isRegularFile).toList()) {
          if (file.equals(given) || file.toString().toLowerCase(Locale.ROOT).endsWith(".mcap")) {
            byRealPath.putIfAbsent(file.toRealPath(), file);
          }
        }
      } catch (IOException e) {
        throw unreadable(given, e);
      } catch (UncheckedIOException e) {
        throw unreadable(given, requireNonNull(e.getCause()));
      }
    }
    return List.copyOf(byRealPath.values());
  }

  private static BadInputException unreadable(Path given, IOException cause) {
    return new BadInputException(
        given + ": " + IoErrors.reason(cause) + ". Give a run's folder or its .mcap files.", cause);
  }

  private void identify(LogSource file) {
    try (LogReader reader = new LogReader(file)) {
      for (int read = 0; read < FIRST_RECORDS; read++) {
        LogRecord record = reader.next();
        if (record instanceof Header header) {
          requireKnown(file, header.format());
          uavLogs.put(file, header);
          return;
        } else if (record instanceof StationLog.Opened opened) {
          requireKnown(file, opened.format());
          stationLogs.put(file, opened);
          return;
        } else if (record instanceof Status status) {
          headless.put(file, status);
          return;
        }
      }
    }
    problems.add(file + " was left out: it is empty, or not a dpss log.");
  }

  private static void requireKnown(LogSource file, int format) {
    if (format > Header.FORMAT) {
      throw new BadInputException(
          Text.format(
              "%s has log format %d, and this dpss reads up to %d. Upgrade dpss.",
              file, format, Header.FORMAT));
    }
  }

  private void rebuildHeader(LogSource file, Status status) {
    Optional<Header> donor =
        uavLogs.values().stream()
            .filter(header -> header.fingerprint().equals(status.fingerprint()))
            .findFirst();
    if (donor.isEmpty()) {
      problems.add(
          file + " was left out: its header is damaged, and no other log has its mission.");
      return;
    }
    Header like = donor.get();
    uavLogs.put(
        file,
        new Header(
            status.timeUs(),
            like.format(),
            status.uav(),
            like.mission(),
            like.fingerprint(),
            "unknown",
            like.controller(),
            like.setting(),
            status.bootId(),
            status.runId()));
  }
}
