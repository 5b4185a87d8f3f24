package dpss.ground.station.monitor;

import dpss.ground.replay.Tolerances;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The positions heard so far, and whether they show a fleet that has converged. */
final class LiveTracks {
  private static final int MAX_POINTS = 60_000;
  private static final int MAX_PERIODS = 200;

  private final Mission mission;
  private final Map<Setting, PatrolPlan> plans = new EnumMap<>(Setting.class);
  private final Deque<Point> points = new ArrayDeque<>();
  private final List<Period> periods = new ArrayList<>();
  private final SortedMap<Integer, Status> onPatrol = new TreeMap<>();
  private @Nullable Tolerances tolerances;
  private long count;
  private double zeroS = Double.NaN;
  private double nowS;
  private double insideSinceS;

  record Point(int uav, double timeS, double positionM) {}

  /** Who shared what, from when on. */
  record Period(double fromS, List<Integer> uavs, Span stretch, List<Span> segments) {}

  /** One of the two times is given, or neither if nothing can be said. */
  record Outlook(String text, @Nullable Double convergedS, @Nullable Double dueS) {}

  LiveTracks(Mission mission) {
    this.mission = mission;
  }

  /** A status is dated by its arrival, unless it is of a HIL run, whose time may race ahead. */
  void hear(Status status, double arrivalUnixS) {
    Double positionM = status.positionM();
    if (status.stage() != Stage.PATROL) {
      onPatrol.remove(status.uav());
    } else {
      onPatrol.put(status.uav(), status);
    }
    if (positionM == null || status.stage() != Stage.PATROL) {
      return;
    }
    boolean simulated = status.setting() == Setting.SIMULATION;
    Long runClockUs = simulated ? Long.valueOf(status.timeUs()) : status.gpsClockUs();
    Long clockUs = status.runId() == null ? null : runClockUs;
    double clockS = clockUs == null ? arrivalUnixS : clockUs / 1e6;
    zeroS = !Double.isNaN(zeroS) ? zeroS : simulated ? 0 : clockS;
    nowS = Math.max(nowS, clockS - zeroS);
    if (points.size() == MAX_POINTS) {
      points.remove();
    }
    points.add(new Point(status.uav(), clockS - zeroS, positionM));
    count++;
    follow(status, positionM);
  }

  /** A UAV that is silent may be lost; the others can only be judged without it. */
  void drop(int uav) {
    onPatrol.remove(uav);
  }

  private void follow(Status status, double positionM) {
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    List<Integer> uavs =
        learns
            ? List.copyOf(onPatrol.keySet())
            : IntStream.range(0, mission.fleet().uavs()).boxed().toList();
    Span stretch = learns ? believedStretch() : mission.stretch();
    Period period = periods.isEmpty() ? null : periods.get(periods.size() - 1);
    if (period == null
        || tolerances == null
        || !period.uavs().equals(uavs)
        || !period.stretch().equals(stretch)) {
      List<Span> segments =
          IntStream.range(0, uavs.size())
              .mapToObj(rank -> stretch.part(rank, uavs.size()))
              .toList();
      period = new Period(nowS, uavs, stretch, segments);
      periods.add(period);
      periods.subList(0, Math.max(0, periods.size() - MAX_PERIODS)).clear();
      tolerances =
          Tolerances.of(
              plans.computeIfAbsent(status.setting(), setting -> PatrolPlan.of(mission, setting)),
              stretch,
              uavs.size());
      insideSinceS = nowS;
    }
    int rank = uavs.indexOf(status.uav());
    if (onPatrol.size() < uavs.size()
        || (rank >= 0 && period.segments().get(rank).excessM(positionM) > tolerances.marginM())) {
      insideSinceS = nowS;
    }
  }

  /** Each end as the UAV nearest to it takes it to be. */
  private Span believedStretch() {
    Estimate left = estimate(onPatrol.get(onPatrol.firstKey()));
    Estimate right = estimate(onPatrol.get(onPatrol.lastKey()));
    Span path = mission.perimeter().span();
    Span believed =
        left == null || right == null ? path : new Span(left.leftEndM(), right.rightEndM());
    boolean onPath = path.contains(believed.fromM()) && path.contains(believed.toM());
    return onPath && believed.lengthM() > 0 ? believed : path;
  }

  private static @Nullable Estimate estimate(@Nullable Status status) {
    return status == null || status.outputs() == null ? null : status.outputs().estimate();
  }

  Outlook outlook() {
    if (onPatrol.isEmpty() || tolerances == null) {
      return new Outlook("Nobody is on patrol", null, null);
    }
    Period period = periods.get(periods.size() - 1);
    if (onPatrol.size() < period.uavs().size()) {
      return new Outlook(
          Text.format(
              "Only %d of %d UAVs are heard on patrol", onPatrol.size(), period.uavs().size()),
          null,
          null);
    }
    if (nowS - insideSinceS >= tolerances.timeToTellS()) {
      return new Outlook(Text.format("✓ Converged since %.0f s", insideSinceS), insideSinceS, null);
    }
    boolean learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    double dueS = period.fromS() + tolerances.convergenceLimitS(true);
    String basis = learns ? " (from 5T, a conjecture)" : "";
    String text =
        insideSinceS > dueS
            ? "⚠ Not converged; it was due by %.0f s%s"
            : "Converging; due by %.0f s%s";
    return new Outlook(Text.format(text, dueS, basis), null, dueS);
  }

  double nowS() {
    return nowS;
  }

  /** How many points there have ever been. */
  long count() {
    return count;
  }

  /** Those after the first {@code seen}, as far as they are still held. */
  List<Point> pointsAfter(long seen) {
    return points.stream().skip(Math.max(0, seen - (count - points.size()))).toList();
  }

  List<Period> periods() {
    return List.copyOf(periods);
  }
}
