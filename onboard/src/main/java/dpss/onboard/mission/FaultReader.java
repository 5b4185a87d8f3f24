package dpss.onboard.mission;

import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault.Kind;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.toml.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the faults, and follows the fleet through them to see that each can happen. */
final class FaultReader {
  private static final double POSITION_LOST_S = 20;

  /** About what systemd and a JVM on a Raspberry Pi need. */
  private static final double RESTART_S = 5;

  private static final double GLITCH_S = 1;
  private static final double STALL_S = 2;
  private static final double AUTOPILOT_LINK_S = 5;
  private static final double TAKEOVER_S = 20;

  private final Fleet fleet;
  private final boolean wholeFlight;
  private final Span path;
  private final BitSet flying = new BitSet();
  private final BitSet lost = new BitSet();
  private Span stretch;

  private record Entry(double atS, Section section) {}

  private FaultReader(Fleet fleet, boolean wholeFlight, Span path, Span stretch) {
    this.wholeFlight = wholeFlight;
    this.fleet = fleet;
    this.path = path;
    this.stretch = stretch;
    flying.set(0, fleet.uavs());
  }

  static List<Fault> read(
      List<Section> sections, Fleet fleet, boolean wholeFlight, Span path, Span stretch) {
    List<Entry> entries = new ArrayList<>();
    for (Section section : sections) {
      section.require("at_s", "400");
      entries.add(new Entry(section.number("at_s", 0, Simulation.MAX_DURATION_S, 0), section));
    }
    entries.sort(Comparator.comparingDouble(Entry::atS));
    FaultReader reader = new FaultReader(fleet, wholeFlight, path, stretch);
    return entries.stream().map(entry -> reader.read(entry.atS(), entry.section())).toList();
  }

  private Fault read(double atS, Section section) {
    section.require("kind", "\"uav-lost\"");
    Kind kind = section.choice("kind", Kind.LINK_DOWN);
    boolean moves = kind == Kind.PERIMETER_CHANGES;
    boolean sensor = kind == Kind.SENSOR_DEAD || kind == Kind.SENSOR_STUCK;
    if (moves && fleet.algorithm() == Fleet.Algorithm.A) {
      section.reject("kind", "Algorithm A has a fixed perimeter. Set fleet.algorithm = \"B\".");
    }
    boolean strikesAll = moves || (kind == Kind.BROKER_DOWN && !section.has("uav"));
    return new Fault(
        atS,
        kind,
        strikesAll ? Fault.NOBODY : readUav(kind, section),
        kind.hasDuration() ? readDurationS(kind, section) : Double.POSITIVE_INFINITY,
        sensor ? section.choice("inputs", Fault.Inputs.BOTH) : Fault.Inputs.BOTH,
        kind == Kind.UAV_JOINS ? readPositionM(section) : null,
        moves ? readStretch(section) : null,
        readSize(kind, section),
        kind == Kind.AUTOPILOT_LINK_DOWN
            ? section.choice("ways", Fault.Ways.BOTH)
            : Fault.Ways.BOTH);
  }

  private static @Nullable Double readSize(Kind kind, Section section) {
    return switch (kind) {
      case LOW_BATTERY -> section.optionalNumber("percent", 0, 100);
      case WEAK_BATTERY -> section.optionalNumber("drain_factor", 1, 100);
      case POSITION_GLITCH -> section.optionalNumber("offset_m", -10_000, 10_000);
      default -> null;
    };
  }

  private int readUav(Kind kind, Section section) {
    section.require("uav", "0");
    // Algorithm A has no segment for a newcomer, and a whole flight has no pad for one.
    boolean open = fleet.algorithm() == Fleet.Algorithm.B && !wholeFlight;
    int numbers = open ? Fleet.MAX_UAVS : fleet.uavs() + (wholeFlight ? fleet.spares() : 0);
    int uav = section.integer("uav", 0, numbers - 1, Fault.NOBODY);
    if (uav == Fault.NOBODY) {
      return 0;
    }
    boolean joins = kind == Kind.UAV_JOINS;
    if (joins && flying.get(uav)) {
      section.reject(
          "uav",
          Text.format("UAV %d is already flying then. Lose it first, or name another.", uav));
    } else if (!joins && (wholeFlight ? lost.get(uav) : !flying.get(uav))) {
      section.reject(
          "uav", Text.format("UAV %d is not flying then. Name another, or another time.", uav));
    }
    if (joins || kind == Kind.UAV_LOST || (kind.removes() && !wholeFlight)) {
      flying.set(uav, joins);
      lost.set(uav, !joins);
    }
    return uav;
  }

  private static double readDurationS(Kind kind, Section section) {
    double usualS =
        switch (kind) {
          case POSITION_LOST -> POSITION_LOST_S;
          case PROCESS_KILLED -> RESTART_S;
          case POSITION_GLITCH -> GLITCH_S;
          case LOOP_STALL -> STALL_S;
          case AUTOPILOT_LINK_DOWN -> AUTOPILOT_LINK_S;
          case PILOT_TAKEOVER -> TAKEOVER_S;
          default -> Double.POSITIVE_INFINITY;
        };
    return section.number("duration_s", 0.1, Simulation.MAX_DURATION_S, usualS);
  }

  private @Nullable Double readPositionM(Section section) {
    Double positionM = section.optionalNumber("position_m", 0, 1e9);
    return positionM == null ? null : Positions.onPath(section, "position_m", positionM, stretch);
  }

  private Span readStretch(Section section) {
    if (!section.has("from_m")) {
      section.require("to_m", Text.format("%.0f", Math.floor(path.toM())));
    }
    stretch = Positions.readStretch(section, stretch, path);
    return stretch;
  }
}
