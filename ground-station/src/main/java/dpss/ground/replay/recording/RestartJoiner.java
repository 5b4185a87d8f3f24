package dpss.ground.replay.recording;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.replay.recording.audit.Breach;
import dpss.ground.replay.recording.audit.DecisionAudit;
import dpss.ground.replay.recording.ticks.Samples;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.Gap;
import dpss.onboard.port.log.Header;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Joins the logs of one UAV, which are in order of time and do not overlap. */
final class RestartJoiner {
  private final List<PlacedLog> logs;
  private final long zeroUs;

  RestartJoiner(List<PlacedLog> logs, long zeroUs) {
    this.logs = logs;
    this.zeroUs = zeroUs;
  }

  UavRecording join() {
    List<Double> starts = new ArrayList<>();
    List<Timed<Estimate>> beliefs = new ArrayList<>();
    List<Timed<Event>> events = new ArrayList<>();
    List<Interval> lost = new ArrayList<>();
    List<UavRecording.Origin> origins = new ArrayList<>();
    for (PlacedLog placed : logs) {
      LogDigest log = placed.log();
      if (log.source != null) {
        origins.add(new UavRecording.Origin(log.source, zeroUs - placed.offsetUs()));
      }
      log.startsUs.forEach(timeUs -> starts.add(placed.seconds(timeUs, zeroUs)));
      log.beliefs.forEach(belief -> beliefs.add(timed(placed, belief.timeUs(), belief.estimate())));
      log.events.forEach(event -> events.add(timed(placed, event.timeUs(), event)));
      log.gaps.forEach(gap -> lost.add(interval(placed, gap)));
    }
    List<Header> headers = logs.stream().map(placed -> placed.log().header).toList();
    return new UavRecording(
        track(), headers, origins, starts, beliefs, events, lost, decisions(), control(), vitals());
  }

  private Track track() {
    PlacedLog first = logs.get(0);
    Samples samples = first.log().samples;
    if (logs.size() > 1) {
      samples = samples.emptyBeside();
      for (PlacedLog placed : logs) {
        for (int i = 0; i < placed.log().samples.size(); i++) {
          samples.add(placed.log().samples, i, placed.offsetUs() - first.offsetUs(), true);
        }
      }
    }
    return new Track(first.log().uav(), samples, zeroUs - first.offsetUs());
  }

  private UavRecording.Decisions decisions() {
    long ticks = 0;
    long differences = 0;
    Set<String> others = new LinkedHashSet<>();
    Timed<String> first = null;
    for (PlacedLog placed : logs) {
      DecisionAudit audit = placed.log().audit;
      ticks += audit.ticks();
      differences += audit.differences();
      if (audit.otherVersion() != null) {
        others.add(audit.otherVersion());
      }
      Breach difference = audit.firstDifference();
      if (first == null && difference != null) {
        first = timed(placed, difference.timeUs(), difference.text());
      }
    }
    return new UavRecording.Decisions(ticks, differences, first, List.copyOf(others));
  }

  private UavRecording.Control control() {
    List<Timed<Order>> orders = new ArrayList<>();
    long ticks = 0;
    Timed<String> first = null;
    for (PlacedLog placed : logs) {
      FlightDigest flight = placed.log().flight;
      flight.orders.forEach(taken -> orders.add(timed(placed, taken.timeUs(), taken.order())));
      ticks += flight.control.ticks();
      Breach breach = flight.control.firstBreach();
      if (first == null && breach != null) {
        first = timed(placed, breach.timeUs(), breach.text());
      }
    }
    LogDigest last = logs.get(logs.size() - 1).log();
    boolean cut = last.cut || last.header.controller().equals(LogDigest.TELEMETRY);
    return new UavRecording.Control(orders, ticks, first, cut);
  }

  private UavRecording.Vitals vitals() {
    Double batteryPercent = null;
    Double latenessS = null;
    long ticks = 0;
    long lateTicks = 0;
    List<Interval> linkGaps = new ArrayList<>();
    for (PlacedLog placed : logs) {
      StatusDigest statuses = placed.log().statuses;
      if (statuses.batteryUsedPercent != null) {
        batteryPercent = requireNonNullElse(batteryPercent, 0.0) + statuses.batteryUsedPercent;
      }
      Long worstUs = statuses.loop.worstLatenessUs();
      if (worstUs != null) {
        latenessS = Math.max(requireNonNullElse(latenessS, 0.0), worstUs / 1e6);
      }
      ticks += statuses.loop.ticks();
      lateTicks += statuses.loop.lateTicks();
      statuses.linkGaps.forEach(gap -> linkGaps.add(interval(placed, gap)));
    }
    return new UavRecording.Vitals(batteryPercent, ticks, lateTicks, latenessS, linkGaps);
  }

  private <T> Timed<T> timed(PlacedLog placed, long timeUs, T value) {
    return new Timed<>(placed.seconds(timeUs, zeroUs), value);
  }

  private Interval interval(PlacedLog placed, Gap gap) {
    return new Interval(
        placed.seconds(gap.timeUs(), zeroUs), placed.seconds(gap.untilUs(), zeroUs));
  }
}
