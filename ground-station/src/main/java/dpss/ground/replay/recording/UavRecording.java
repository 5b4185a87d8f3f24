package dpss.ground.replay.recording;

import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.Header;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one UAV's logs hold, its restarts joined.
 *
 * @param headers one for each log, in order of time
 * @param origins the files of those logs, for what needs to read them again
 * @param starts when a controller began with no memory: at each start and restart of the patrol
 * @param beliefs its estimate under Algorithm B, each time that it changed
 * @param lost the times for which records are known to be missing: damage, a full disk
 */
public record UavRecording(
    Track track,
    List<Header> headers,
    List<Origin> origins,
    List<Double> starts,
    List<Timed<Estimate>> beliefs,
    List<Timed<Event>> events,
    List<Interval> lost,
    Decisions decisions,
    Control control,
    Vitals vitals) {

  /** A log whose own clock read {@code zeroUs} at the start of the patrol. */
  public record Origin(LogSource source, long zeroUs) {}

  /** What the checks of the rule need of a place that several aircraft held in turn. */
  static UavRecording ofPlace(Track track, List<Header> headers, List<Interval> lost) {
    return new UavRecording(
        track,
        headers,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        lost,
        new Decisions(0, 0, null, List.of()),
        new Control(List.of(), 0, null, false),
        new Vitals(null, 0, 0, null, List.of()));
  }

  public int uav() {
    return track.uav();
  }

  /** Whether any of its track was rebuilt from telemetry, which has no inputs and few ticks. */
  public boolean coarse() {
    return headers.stream().anyMatch(header -> header.controller().equals(LogDigest.TELEMETRY));
  }

  /** What it believed at {@code timeS}; null before its first estimate, and under Algorithm A. */
  public @Nullable Estimate beliefAt(double timeS) {
    int found =
        Collections.binarySearch(
            beliefs,
            new Timed<>(timeS, new Estimate(0, 0, 0, 0)),
            Comparator.comparingDouble(Timed::timeS));
    int index = found >= 0 ? found : -found - 2;
    return index < 0 ? null : beliefs.get(index).value();
  }

  /**
   * What came of running the recorded inputs through this build's controller again.
   *
   * @param ticks how many were run again; none if another controller made them
   * @param firstDifference what differed first, as a sentence without the UAV and the time
   * @param otherVersions the controllers and supervisors in its logs that are not this build's
   */
  public record Decisions(
      long ticks,
      long differences,
      @Nullable Timed<String> firstDifference,
      List<String> otherVersions) {}

  /**
   * Who commanded it, and what it commanded.
   *
   * @param orders those of the operator that it followed
   * @param ticks how many hold what was sent to the autopilot
   * @param firstBreach what it first sent although the vehicle was not its own
   * @param cut whether its last log may go on beyond what is here
   */
  public record Control(
      List<Timed<Order>> orders, long ticks, @Nullable Timed<String> firstBreach, boolean cut) {}

  /**
   * What its telemetry adds up to. A figure that was not reported is null.
   *
   * @param linkGaps when it could not reach the broker
   */
  public record Vitals(
      @Nullable Double batteryUsedPercent,
      long ticks,
      long lateTicks,
      @Nullable Double worstLatenessS,
      List<Interval> linkGaps) {}
}
