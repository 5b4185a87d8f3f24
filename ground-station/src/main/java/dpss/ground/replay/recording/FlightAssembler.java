package dpss.ground.replay.recording;

import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.StretchMoved;
import dpss.onboard.support.text.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes one {@link Recording} of the logs of one mission, and names those that do not fit. */
final class FlightAssembler {
  /** Logs this far apart in time are of different flights. */
  private static final long BETWEEN_FLIGHTS_US = 120_000_000;

  /** In a whole flight, a UAV that begins this long after the first joins a patrol under way. */
  private static final long LATECOMER_US = 120_000_000;

  /** The gaps of one log that get a sentence each. One more sentence sums up the others. */
  private static final int MAX_GAPS_LISTED = 3;

  private final PatrolPlan plan;
  private final List<StationDigest> stations;
  private final List<String> problems;

  FlightAssembler(PatrolPlan plan, List<StationDigest> stations, List<String> problems) {
    this.plan = plan;
    this.stations = stations;
    this.problems = problems;
  }

  Recording assemble(List<LogDigest> logs) {
    Alignment alignment = Alignment.of(logs, stations);
    List<PlacedLog> flight = largestFlight(place(logs, alignment));
    SortedMap<Integer, List<PlacedLog>> byUav = byUav(flight);
    long zeroUs = patrolStartUs(byUav);
    List<UavRecording> uavs = new ArrayList<>();
    for (List<PlacedLog> own : byUav.values()) {
      uavs.add(new RestartJoiner(own, zeroUs).join());
      own.forEach(placed -> noteLosses(placed, zeroUs));
    }
    for (int uav = 0; uav < plan.mission().fleet().uavs(); uav++) {
      if (!byUav.containsKey(uav)) {
        problems.add("There is no log of UAV " + uav + ".");
      }
    }
    Long unixOffsetUs = alignment.unixOffsetUs();
    Instant start =
        unixOffsetUs == null ? null : Instant.EPOCH.plus(zeroUs + unixOffsetUs, ChronoUnit.MICROS);
    boolean simulated = plan.setting() == Setting.SIMULATION || logs.get(0).header.runId() != null;
    return new Recording(
        plan,
        uavs,
        stretches(flight, zeroUs),
        notes(alignment, zeroUs),
        List.copyOf(problems),
        new Recording.Clocks(alignment.method(), alignment.uncertaintyS(), start),
        simulated ? plan.mission().simulation().faults() : List.of());
  }

  private List<PlacedLog> place(List<LogDigest> logs, Alignment alignment) {
    List<PlacedLog> placed = new ArrayList<>();
    for (LogDigest log : logs) {
      Long offsetUs = alignment.offsetsUs().get(log);
      if (offsetUs == null) {
        leaveOut(log, "its clock cannot be lined up with the others");
      } else {
        placed.add(new PlacedLog(log, offsetUs));
      }
    }
    if (placed.isEmpty()) {
      throw new BadInputException("no UAV patrolled in these logs. Give the logs of a flight.");
    }
    placed.sort(
        Comparator.comparingLong(PlacedLog::firstUs).thenComparing(log -> log.log().origin));
    return placed;
  }

  private List<PlacedLog> largestFlight(List<PlacedLog> logs) {
    if (plan.setting() == Setting.SIMULATION) {
      return logs;
    }
    List<List<PlacedLog>> flights = new ArrayList<>();
    long endUs = 0;
    for (PlacedLog log : logs) {
      if (flights.isEmpty() || log.firstUs() > endUs + BETWEEN_FLIGHTS_US) {
        flights.add(new ArrayList<>());
        endUs = log.lastUs();
      }
      flights.get(flights.size() - 1).add(log);
      endUs = Math.max(endUs, log.lastUs());
    }
    List<PlacedLog> largest =
        Collections.max(flights, Comparator.comparingLong(FlightAssembler::patrolledTicks));
    logs.stream()
        .filter(log -> !largest.contains(log))
        .forEach(log -> leaveOut(log.log(), "it is of another flight"));
    return largest;
  }

  private static long patrolledTicks(List<PlacedLog> flight) {
    return flight.stream()
        .filter(placed -> !placed.log().startsUs.isEmpty())
        .mapToLong(placed -> placed.log().samples.size())
        .sum();
  }

  private SortedMap<Integer, List<PlacedLog>> byUav(List<PlacedLog> flight) {
    SortedMap<Integer, List<PlacedLog>> byUav = new TreeMap<>();
    for (PlacedLog log : flight) {
      List<PlacedLog> own = byUav.computeIfAbsent(log.log().uav(), uav -> new ArrayList<>());
      PlacedLog before = own.isEmpty() ? null : own.get(own.size() - 1);
      if (before != null && log.firstUs() <= before.lastUs()) {
        leaveOut(
            log.log(),
            Text.format(
                "%s is UAV %d's log of the same time. Two UAVs may have had one number",
                before.log().origin, log.log().uav()));
      } else {
        own.add(log);
      }
    }
    return byUav;
  }

  /** When the last UAV of the fleet began to patrol. */
  private long patrolStartUs(SortedMap<Integer, List<PlacedLog>> byUav) {
    if (plan.setting() == Setting.SIMULATION) {
      return 0;
    }
    List<Long> startsUs = new ArrayList<>();
    for (List<PlacedLog> own : byUav.headMap(plan.mission().fleet().uavs()).values()) {
      own.stream()
          .flatMap(placed -> placed.log().startsUs.stream().map(us -> us + placed.offsetUs()))
          .findFirst()
          .ifPresent(startsUs::add);
    }
    long lastUs =
        byUav.values().stream().mapToLong(own -> own.get(own.size() - 1).lastUs()).max().orElse(0);
    long firstUs = byUav.values().stream().mapToLong(own -> own.get(0).firstUs()).min().orElse(0);
    if (startsUs.isEmpty()) {
      return plan.mission().wholeFlight() ? lastUs : firstUs;
    }
    long earliestUs = Collections.min(startsUs);
    if (plan.mission().wholeFlight()) {
      startsUs.removeIf(startUs -> startUs > earliestUs + LATECOMER_US);
    }
    return Collections.max(startsUs);
  }

  private void noteGaps(PlacedLog placed, long zeroUs) {
    LogDigest log = placed.log();
    int listed = Math.min(MAX_GAPS_LISTED, log.gaps.size());
    for (Gap gap : log.gaps.subList(0, listed)) {
      problems.add(
          Text.format(
              "%s lacks records from %.1f s to %.1f s: %s.",
              log.origin,
              placed.seconds(gap.timeUs(), zeroUs),
              placed.seconds(gap.untilUs(), zeroUs),
              gap.reason()));
    }
    List<Gap> others = log.gaps.subList(listed, log.gaps.size());
    if (!others.isEmpty()) {
      problems.add(
          Text.format(
              "%s has %s, of %.1f s in all. The last ends at %.1f s.",
              log.origin,
              Text.count(others.size(), "more gap"),
              others.stream().mapToDouble(gap -> (gap.untilUs() - gap.timeUs()) / 1e6).sum(),
              placed.seconds(others.get(others.size() - 1).untilUs(), zeroUs)));
    }
  }

  private void noteLosses(PlacedLog placed, long zeroUs) {
    noteGaps(placed, zeroUs);
    LogDigest log = placed.log();
    if (log.cut && log.flight.airborne()) {
      problems.add(
          Text.format(
              "%s is cut off at %.1f s: its program was killed or lost power, or the file is"
                  + " incomplete.",
              log.origin, placed.seconds(log.lastUs(), zeroUs)));
    }
    if (log.header.controller().equals(LogDigest.TELEMETRY)) {
      problems.add(
          Text.format(
              "A log of UAV %d is missing. Its track from %.0f s on is the telemetry in %s, one"
                  + " position a second.",
              log.uav(), placed.seconds(log.firstUs(), zeroUs), log.origin));
    }
  }

  /** Every UAV logs the same command; the first to hear it gives the time. */
  private static List<Timed<Span>> stretches(List<PlacedLog> flight, long zeroUs) {
    List<Timed<Span>> all = new ArrayList<>();
    for (PlacedLog placed : flight) {
      for (StretchMoved moved : placed.log().stretches) {
        all.add(new Timed<>(placed.seconds(moved.timeUs(), zeroUs), moved.stretch()));
      }
    }
    all.sort(Comparator.comparingDouble(Timed::timeS));
    List<Timed<Span>> changes = new ArrayList<>();
    for (Timed<Span> move : all) {
      if (changes.isEmpty() || !changes.get(changes.size() - 1).value().equals(move.value())) {
        changes.add(move);
      }
    }
    return changes;
  }

  private List<Timed<String>> notes(Alignment alignment, long zeroUs) {
    List<Timed<String>> notes = new ArrayList<>();
    for (StationDigest station : stations) {
      for (StationDigest.Remark remark : station.notes) {
        Long timeUs = alignment.timeUs(station, remark);
        if (timeUs != null) {
          notes.add(new Timed<>((timeUs - zeroUs) / 1e6, remark.note().text()));
        }
      }
    }
    notes.sort(Comparator.comparingDouble(Timed::timeS));
    return notes;
  }

  private void leaveOut(LogDigest log, String reason) {
    problems.add(log.origin + " was left out: " + reason + ".");
  }
}
