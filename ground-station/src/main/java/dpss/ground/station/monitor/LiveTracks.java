package dpss.ground.station.monitor;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.DutyReport;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The positions of the recent past, and who held which segment, for the diagram. */
final class LiveTracks {
  /** A browser on a tablet redraws this many without a stutter. */
  private static final int MAX_POINTS = 20_000;

  private static final int MAX_PERIODS = 200;
  private static final double LEAST_WINDOW_S = 1_800;

  private final Mission mission;
  private final boolean learns;
  private final double windowS;
  private final Convergence convergence;
  private final Deque<Point> points = new ArrayDeque<>();
  private final List<Period> periods = new ArrayList<>();

  /** By number, in the order in which they came on patrol. */
  private final Map<Integer, Status> onPatrol = new LinkedHashMap<>();

  private long count;
  private double zeroS = Double.NaN;
  private double nowS;

  /** When every place was last seen to be held. */
  private double allHeldS = Double.NEGATIVE_INFINITY;

  record Point(int uav, double timeS, double positionM) {}

  /** Who held what, from when on. A segment that nobody held is left out. */
  record Period(double fromS, List<Integer> uavs, Span stretch, List<Span> segments) {}

  LiveTracks(Mission mission) {
    this.mission = mission;
    learns = mission.fleet().algorithm() == Fleet.Algorithm.B;
    windowS = Math.max(LEAST_WINDOW_S, 1.5 * mission.boundS());
    convergence = new Convergence(mission);
  }

  /** Time 0 is when the first UAV is on patrol. From then on any status moves the clock. */
  void hear(Status status, double arrivalUnixS) {
    Double positionM = status.stage() == Stage.PATROL ? status.positionM() : null;
    Double clockS = clockS(status, arrivalUnixS);
    if (Double.isNaN(zeroS) && positionM != null && clockS != null) {
      zeroS = status.setting() == Setting.SIMULATION ? 0 : clockS;
    }
    if (!Double.isNaN(zeroS) && clockS != null) {
      nowS = Math.max(nowS, clockS - zeroS);
    }
    if (positionM == null || clockS == null) {
      drop(status.uav());
    } else {
      add(status, new Point(status.uav(), clockS - zeroS, positionM));
    }
    forgetTheOld();
  }

  /**
   * A status is dated by its arrival, unless it is of a HIL run, whose time may race ahead. Null if
   * such a status does not have that time yet.
   */
  private static @Nullable Double clockS(Status status, double arrivalUnixS) {
    if (status.runId() == null) {
      return arrivalUnixS;
    }
    if (status.setting() == Setting.SIMULATION) {
      return status.timeUs() / 1e6;
    }
    Long gpsClockUs = status.gpsClockUs();
    return gpsClockUs == null ? null : Double.valueOf(gpsClockUs / 1e6);
  }

  private void add(Status status, Point point) {
    onPatrol.put(status.uav(), status);
    points.add(point);
    count++;
    Period period = currentPeriod(status.setting());
    allHeldS = period.uavs().size() == mission.fleet().uavs() ? nowS : allHeldS;
    int rank = period.uavs().indexOf(status.uav());
    if (rank >= 0) {
      convergence.see(period.segments().get(rank), point.positionM(), nowS);
    }
  }

  /** A UAV that is silent may be lost; the others can only be judged without it. */
  void drop(int uav) {
    if (onPatrol.containsKey(uav)) {
      Setting setting = onPatrol.remove(uav).setting();
      currentPeriod(setting);
    }
  }

  private void forgetTheOld() {
    while (points.size() > MAX_POINTS
        || (!points.isEmpty() && points.element().timeS() < nowS - windowS)) {
      points.remove();
    }
    while (periods.size() > MAX_PERIODS
        || (periods.size() > 1 && periods.get(1).fromS() <= fromS())) {
      periods.remove(0);
    }
  }

  /** It is a new one if a segment has changed hands. A relief alone unsettles nothing. */
  private Period currentPeriod(Setting setting) {
    Period next = learns ? byRank() : byPlace();
    Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
    boolean sameSegments = last != null && last.segments().equals(next.segments());
    if (last != null && sameSegments && last.uavs().equals(next.uavs())) {
      return last;
    }
    if (!next.uavs().isEmpty() && (learns || !sameSegments)) {
      int sharers = learns ? next.uavs().size() : mission.fleet().uavs();
      convergence.beginSettling(setting, next.stretch(), sharers, nowS);
      // A lost status empties a place for a moment. Any harm from that shows in the positions.
      if (learns || nowS - allHeldS > mission.segmentTimeS()) {
        convergence.forget(nowS);
      }
    }
    if (last != null && last.fromS() == nowS) {
      periods.remove(periods.size() - 1);
    }
    periods.add(next);
    return next;
  }

  /** While a relief and the leaver are both in a place, it is the relief's. */
  private Period byPlace() {
    SortedMap<Integer, Integer> holders = new TreeMap<>();
    for (Status status : onPatrol.values()) {
      DutyReport duty = status.duty();
      holders.put(duty == null ? status.uav() : duty.place(), status.uav());
    }
    SortedMap<Integer, Integer> held = holders.subMap(0, mission.fleet().uavs());
    List<Span> segments = held.keySet().stream().map(mission::segment).toList();
    return new Period(nowS, List.copyOf(held.values()), mission.stretch(), segments);
  }

  private Period byRank() {
    List<Integer> uavs = onPatrol.keySet().stream().sorted().toList();
    Span stretch =
        uavs.isEmpty()
            ? mission.stretch()
            : believedStretch(estimate(uavs.get(0)), estimate(uavs.get(uavs.size() - 1)));
    List<Span> segments =
        IntStream.range(0, uavs.size()).mapToObj(rank -> stretch.part(rank, uavs.size())).toList();
    return new Period(nowS, uavs, stretch, segments);
  }

  /** Each end as the UAV nearest to it takes it to be. */
  private Span believedStretch(@Nullable Estimate left, @Nullable Estimate right) {
    Span path = mission.perimeter().span();
    Span believed =
        left == null || right == null ? path : new Span(left.leftEndM(), right.rightEndM());
    boolean onPath = path.contains(believed.fromM()) && path.contains(believed.toM());
    return onPath && believed.lengthM() > 0 ? believed : path;
  }

  private @Nullable Estimate estimate(int uav) {
    Status status = onPatrol.get(uav);
    return status == null || status.outputs() == null ? null : status.outputs().estimate();
  }

  /** Nothing can be said while a place is not held. */
  Convergence.Outlook outlook() {
    int held = periods.isEmpty() ? 0 : periods.get(periods.size() - 1).uavs().size();
    return held < (learns ? 1 : mission.fleet().uavs())
        ? Convergence.Outlook.NONE
        : convergence.outlook(nowS);
  }

  /** The time of the oldest point that is still held. */
  double fromS() {
    return points.isEmpty() ? nowS : points.element().timeS();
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
