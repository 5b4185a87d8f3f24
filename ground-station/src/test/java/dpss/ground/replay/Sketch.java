package dpss.ground.replay;

import dpss.ground.replay.recording.MemoryLogs;
import dpss.ground.replay.recording.Recording;
import dpss.ground.replay.recording.Timed;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Pins;
import dpss.onboard.control.SensorHealth;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Tick;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Tracks drawn by hand, to put one thing at a time before the judge. The UAVs fly on their layers
 * over a path that runs north, and their pins sense each other within range.
 */
public final class Sketch {
  private static final int TICK_HZ = 10;

  public final PatrolPlan plan;

  private final Map<Integer, Pen> pens = new TreeMap<>();

  /** One tick; {@code pins} is null where they sense what is there. */
  private record Mark(
      double positionM,
      double velocityMps,
      int direction,
      double altitudeM,
      Pins pins,
      Estimate estimate,
      boolean patrols) {}

  public Sketch(Missions missions) {
    plan = missions.plan();
  }

  /** A UAV that is at {@code startM} at time 0. */
  public Pen uav(int uav, double startM) {
    Pen pen = new Pen(startM, plan.mission().layers().altitudeM(uav));
    pens.put(uav, pen);
    return pen;
  }

  /** Each UAV sweeps its own 200 m and meets its neighbours at the boundaries. */
  public Sketch settled(int rounds) {
    for (int uav = 0; uav < plan.mission().fleet().uavs(); uav++) {
      double oneEndM = 200.0 * (uav + uav % 2);
      uav(uav, oneEndM).sweep(200.0 * (uav + 1 - uav % 2), rounds);
    }
    return this;
  }

  public Pen pen(int uav) {
    return pens.get(uav);
  }

  public Recording recording() {
    MemoryLogs logs = new MemoryLogs(plan);
    pens.keySet().forEach(uav -> write(uav, logs.open()));
    return logs.recording();
  }

  /** The same tracks as those of a real flight, whose changes no mission foretells. */
  public Recording inTheField(double clocksApartS, List<Timed<Span>> stretches) {
    Recording drawn = recording();
    return new Recording(
        PatrolPlan.of(plan.mission(), Setting.FLIGHT),
        drawn.uavs(),
        stretches,
        List.of(),
        List.of(),
        new Recording.Clocks("GPS time", clocksApartS, null),
        List.of());
  }

  public Verdict verdict() {
    return Judge.judge(recording()).verdict();
  }

  public Check check(String name) {
    return verdict().check(name);
  }

  private void write(int uav, LogSink log) {
    Header header = Header.of(0, plan, new Identity(uav, "test", "boot-" + uav, "run"), "sketch");
    log.write(header);
    List<Mark> marks = pens.get(uav).marks;
    for (int tick = 0; tick < marks.size(); tick++) {
      if (marks.get(tick) != null) {
        log.write(tick(uav, tick, marks.get(tick)));
      }
    }
  }

  private Tick tick(int uav, int tick, Mark mark) {
    long timeUs = tick * 1_000_000L / TICK_HZ;
    GeoPoint place = Missions.ORIGIN.plus(new Offset(0, mark.positionM()));
    Fix fix = new Fix(place.latitude(), place.longitude(), mark.altitudeM());
    if (!mark.patrols()) {
      return new Tick(timeUs, tick, fix, null, null);
    }
    Pins pins =
        mark.pins() != null
            ? mark.pins()
            : new Pins(senses(uav, tick, -1), senses(uav, tick, 1), false);
    Inputs inputs =
        new Inputs(mark.positionM(), mark.velocityMps(), pins, List.of(), Ends.NONE, false);
    Outputs outputs =
        new Outputs(
            mark.direction(),
            5.0 * mark.direction(),
            Phase.PATROLLING,
            SensorHealth.OK,
            SensorHealth.OK,
            mark.estimate());
    return new Tick(timeUs, tick, fix, inputs, outputs);
  }

  private boolean senses(int uav, int tick, int side) {
    double hereM = pens.get(uav).marks.get(tick).positionM();
    for (Map.Entry<Integer, Pen> other : pens.entrySet()) {
      List<Mark> marks = other.getValue().marks;
      Mark there =
          side * (other.getKey() - uav) > 0 && tick < marks.size() ? marks.get(tick) : null;
      if (there != null
          && Math.abs(there.positionM() - hereM) <= plan.mission().proximity().rangeM()) {
        return true;
      }
    }
    return false;
  }

  /** Draws one UAV's ticks. What is set holds for all that is drawn afterwards. */
  public static final class Pen {
    private final List<Mark> marks = new ArrayList<>();
    private double positionM;
    private double altitudeM;
    private double speedMps = 5;
    private double velocityMps;
    private Pins pins;
    private Estimate estimate;
    private boolean patrols = true;
    private boolean logs = true;

    private Pen(double positionM, double altitudeM) {
      this.positionM = positionM;
      this.altitudeM = altitudeM;
    }

    /** Flies to each place in turn, and decides on a turn in the tick in which it is there. */
    public Pen to(double... placesM) {
      for (double placeM : placesM) {
        double fromM = positionM;
        int direction = placeM > fromM ? 1 : -1;
        long ticks = Math.round(Math.abs(placeM - fromM) / speedMps * TICK_HZ);
        velocityMps = marks.isEmpty() ? direction * speedMps : velocityMps;
        for (int tick = 0; tick < ticks; tick++) {
          double atM = fromM + (placeM - fromM) * tick / ticks;
          marks.add(
              logs
                  ? new Mark(atM, velocityMps, direction, altitudeM, pins, estimate, patrols)
                  : null);
          velocityMps = direction * speedMps;
        }
        positionM = placeM;
      }
      return this;
    }

    /** To {@code farM} and back, so many times. */
    public Pen sweep(double farM, int rounds) {
      double nearM = positionM;
      IntStream.range(0, rounds).forEach(round -> to(farM, nearM));
      return this;
    }

    public Pen atSpeed(double newSpeedMps) {
      speedMps = newSpeedMps;
      return this;
    }

    public Pen atHeight(double newAltitudeM) {
      altitudeM = newAltitudeM;
      return this;
    }

    /** Null lets them sense what is there again. */
    public Pen withPins(Pins newPins) {
      pins = newPins;
      return this;
    }

    public Pen believing(Estimate newEstimate) {
      estimate = newEstimate;
      return this;
    }

    public Pen onPatrol(boolean yes) {
      patrols = yes;
      return this;
    }

    public Pen logging(boolean yes) {
      logs = yes;
      return this;
    }
  }
}
