package dpss.ground.replay.recording;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts logs on one clock.
 *
 * @param offsetsUs what to add to each log's times; a log that cannot be placed has none
 * @param unixOffsetUs what to add to the common clock to get Unix time, if that is known
 */
record Alignment(
    String method,
    Map<LogDigest, Long> offsetsUs,
    double uncertaintyS,
    @Nullable Long unixOffsetUs) {
  /** A message is never early, so the quickest arrivals tell the offset best. */
  private static final double QUICKEST = 0.05;

  /** GPS times that differ by more than this cannot be explained by delays on the link. */
  private static final long DISAGREEMENT_US = 500_000;

  /** The uncertainty when the logs can only be lined up by the start of each patrol. */
  private static final double GUESSED_S = 60;

  static Alignment of(List<LogDigest> logs, List<StationDigest> stations) {
    if (logs.get(0).header.setting() == Setting.SIMULATION) {
      return new Alignment("the simulation's clock", offsets(logs, log -> 0L), 0, null);
    }
    boolean gpsAgrees = stations.stream().allMatch(station -> gpsAgrees(logs, station));
    if (gpsAgrees && logs.stream().noneMatch(log -> log.statuses.gps.isEmpty())) {
      return byGps(logs);
    }
    for (StationDigest station : stations) {
      if (logs.stream().anyMatch(log -> station.arrivals.containsKey(log.header.bootId()))) {
        return byStation(logs, station, gpsAgrees);
      }
    }
    List<LogDigest> withGps = logs.stream().filter(log -> !log.statuses.gps.isEmpty()).toList();
    boolean restAreIdle =
        logs.stream().allMatch(log -> withGps.contains(log) || log.startsUs.isEmpty());
    if (restAreIdle && !withGps.isEmpty()) {
      return byGps(withGps);
    }
    return new Alignment(
        "a guess that all began their patrol together (no GPS time, and no ground station log)",
        offsets(logs, log -> log.startsUs.isEmpty() ? null : -log.startsUs.get(0)),
        logs.size() == 1 ? 0 : GUESSED_S,
        null);
  }

  /**
   * Whether the UAVs' GPS times fit the order in which the station heard them. Those of ArduPilot's
   * and PX4's simulators do not: each counts from its own start. In a HIL run the station's clock
   * is no guide.
   */
  private static boolean gpsAgrees(List<LogDigest> logs, StationDigest station) {
    LongSummaryStatistics gpsAheadUs = new LongSummaryStatistics();
    for (LogDigest log : logs) {
      ClockOffsets heard = station.arrivals.get(log.header.bootId());
      if (heard != null && !log.statuses.gps.isEmpty() && log.header.runId() == null) {
        gpsAheadUs.accept(log.statuses.gps.quantileUs(0.5) - heard.quantileUs(QUICKEST));
      }
    }
    return gpsAheadUs.getCount() == 0
        || gpsAheadUs.getMax() - gpsAheadUs.getMin() <= DISAGREEMENT_US;
  }

  private static Alignment byGps(List<LogDigest> logs) {
    long spreadUs = logs.stream().mapToLong(log -> log.statuses.gps.spreadUs()).max().orElse(0);
    return new Alignment(
        "GPS time", offsets(logs, log -> log.statuses.gps.quantileUs(0.5)), spreadUs / 1e6, 0L);
  }

  /** A log that the station never heard is placed by GPS time, through one that it did hear. */
  private static Alignment byStation(
      List<LogDigest> logs, StationDigest station, boolean trustGps) {
    Map<LogDigest, Long> offsetsUs = new LinkedHashMap<>();
    Long gpsAheadUs = null;
    long spreadUs = 0;
    for (LogDigest log : logs) {
      ClockOffsets heard = station.arrivals.get(log.header.bootId());
      if (heard != null) {
        offsetsUs.put(log, heard.quantileUs(QUICKEST));
        spreadUs = Math.max(spreadUs, heard.spreadUs());
      }
      if (trustGps && heard != null && !log.statuses.gps.isEmpty()) {
        gpsAheadUs = log.statuses.gps.quantileUs(0.5) - heard.quantileUs(QUICKEST);
      }
    }
    for (LogDigest log : logs) {
      if (gpsAheadUs != null && !log.statuses.gps.isEmpty()) {
        offsetsUs.put(log, log.statuses.gps.quantileUs(0.5) - gpsAheadUs);
      }
    }
    long wallAheadUs = station.opened.wallClockUs() - station.opened.timeUs();
    return new Alignment(
        "when the ground station heard them" + (trustGps ? "" : " (their GPS times disagree)"),
        offsetsUs,
        spreadUs / 1e6,
        requireNonNullElse(gpsAheadUs, wallAheadUs));
  }

  /** When a note was written; null if its station heard none of these logs. */
  @Nullable Long timeUs(StationDigest station, StationDigest.Remark remark) {
    Status after = remark.after();
    for (Map.Entry<LogDigest, Long> log : offsetsUs.entrySet()) {
      // A HIL run's time races ahead of the station's, so there the last status dates it.
      if (after != null
          && after.runId() != null
          && after.bootId().equals(log.getKey().header.bootId())) {
        return after.timeUs() + log.getValue();
      }
    }
    for (Map.Entry<LogDigest, Long> log : offsetsUs.entrySet()) {
      ClockOffsets heard = station.arrivals.get(log.getKey().header.bootId());
      if (heard != null) {
        return remark.note().timeUs() + log.getValue() - heard.quantileUs(QUICKEST);
      }
    }
    return null;
  }

  private static Map<LogDigest, Long> offsets(
      List<LogDigest> logs, Function<LogDigest, @Nullable Long> offsetUs) {
    Map<LogDigest, Long> offsetsUs = new LinkedHashMap<>();
    for (LogDigest log : logs) {
      Long found = offsetUs.apply(log);
      if (found != null) {
        offsetsUs.put(log, found);
      }
    }
    return offsetsUs;
  }
}
