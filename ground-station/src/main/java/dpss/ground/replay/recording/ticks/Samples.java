package dpss.ground.replay.recording.ticks;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Peer;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.log.Tick;
import java.util.List;
import java.util.function.LongPredicate;

/** A growing list of ticks at 40 bytes each. */
public final class Samples {
  public static final int PATROLLING = 1;
  public static final int HEADING_RIGHT = 1 << 1;
  public static final int LEFT_PIN = 1 << 2;
  public static final int RIGHT_PIN = 1 << 3;
  public static final int LEFT_PEER = 1 << 4;
  public static final int RIGHT_PEER = 1 << 5;
  public static final int ENDPOINT_PIN = 1 << 6;

  public static final int FOLLOWS = 1 << 7;
  private static final int PHASE_SHIFT = 8;
  private static final int FLAG_BITS = 11;
  private static final List<Phase> PHASES = List.of(Phase.values());

  private static final int TIME_AND_FLAGS = 0;
  private static final int POSITION = 1;
  private static final int PLACE = 2;
  private static final int ALTITUDE_AND_VELOCITY = 3;
  private static final int COMMAND_AND_STATE = 4;
  private static final int WORDS = 5;

  /** MAVLink's unit of latitude and longitude: at most 5.6 mm of rounding each. */
  private static final double UNITS_PER_DEGREE = 1e7;

  private final PagedRows rows;
  private long lastTick;

  public Samples(Pages memory) {
    rows = new PagedRows(memory, WORDS);
  }

  /** A new list that draws on the same memory. */
  public Samples emptyBeside() {
    return new Samples(rows.memory());
  }

  public void add(Tick tick, AircraftState state, PatrolPlan plan) {
    Inputs inputs = tick.inputs();
    Outputs outputs = tick.outputs();
    Fix fix = tick.fix();
    double positionM =
        inputs == null || inputs.positionM() == null ? Double.NaN : inputs.positionM();
    int flags =
        inputs == null || outputs == null
            ? 0
            : flags(inputs, outputs) | peerFlags(inputs, positionM, state.ruleNumber(), plan);
    flags |= size() > 0 && tick.tick() == lastTick + 1 ? FOLLOWS : 0;
    lastTick = tick.tick();
    append(
        tick.timeUs() << FLAG_BITS | flags,
        Double.doubleToRawLongBits(positionM),
        fix == null ? 0 : pack(units(fix.latitude()), units(fix.longitude())),
        pack(
            Float.floatToRawIntBits(fix == null ? Float.NaN : (float) fix.altitudeM()),
            Float.floatToRawIntBits(inputs == null ? 0 : (float) inputs.velocityMps())),
        pack(
            Float.floatToRawIntBits(outputs == null ? 0 : (float) outputs.velocityMps()),
            state.pack()));
  }

  /**
   * Adds sample {@code i} of another log, whose clock is {@code behindUs} behind this one's. Unless
   * it {@code continues} the one before, it begins after a break.
   */
  public void add(Samples other, int i, long behindUs, boolean continues) {
    append(
        (other.rows.get(i, TIME_AND_FLAGS) & ~(continues ? 0 : FOLLOWS)) + (behindUs << FLAG_BITS),
        other.rows.get(i, POSITION),
        other.rows.get(i, PLACE),
        other.rows.get(i, ALTITUDE_AND_VELOCITY),
        other.rows.get(i, COMMAND_AND_STATE));
  }

  /** Corrects what the last tick says of the flight. */
  public void amend(AircraftState state) {
    int last = size() - 1;
    long amended = pack((int) (rows.get(last, COMMAND_AND_STATE) >> Integer.SIZE), state.pack());
    rows.setInLastRow(COMMAND_AND_STATE, amended);
  }

  private static int flags(Inputs inputs, Outputs outputs) {
    // It is the input that takes a UAV off its patrol, not the phase that a controller claims.
    return (inputs.batteryLow() ? 0 : PATROLLING)
        | (outputs.direction() > 0 ? HEADING_RIGHT : 0)
        | (inputs.pins().left() ? LEFT_PIN : 0)
        | (inputs.pins().right() ? RIGHT_PIN : 0)
        | (inputs.pins().endpoint() ? ENDPOINT_PIN : 0)
        | PHASES.indexOf(outputs.phase()) << PHASE_SHIFT;
  }

  private static int peerFlags(Inputs inputs, double positionM, int uav, PatrolPlan plan) {
    int flags = 0;
    for (Peer peer : inputs.peers()) {
      int side = peer.uav() > uav ? 1 : -1;
      if (plan.meets(uav, positionM, side, peer.uav(), peer.positionM())) {
        flags |= side > 0 ? RIGHT_PEER : LEFT_PEER;
      }
    }
    return flags;
  }

  private void append(
      long timeAndFlags,
      long position,
      long place,
      long altitudeAndVelocity,
      long commandAndState) {
    rows.addRow(timeAndFlags);
    rows.setInLastRow(POSITION, position);
    rows.setInLastRow(PLACE, place);
    rows.setInLastRow(ALTITUDE_AND_VELOCITY, altitudeAndVelocity);
    rows.setInLastRow(COMMAND_AND_STATE, commandAndState);
  }

  public int size() {
    return rows.size();
  }

  public long timeUs(int i) {
    return rows.get(i, TIME_AND_FLAGS) >> FLAG_BITS;
  }

  /** The last tick whose time passes {@code test}, or -1. All earlier times must pass too. */
  public int lastAt(LongPredicate test) {
    return rows.lastWhere(timeAndFlags -> test.test(timeAndFlags >> FLAG_BITS));
  }

  public boolean has(int i, int flag) {
    return (rows.get(i, TIME_AND_FLAGS) & flag) != 0;
  }

  public Phase phase(int i) {
    return PHASES.get((int) (rows.get(i, TIME_AND_FLAGS) >> PHASE_SHIFT) & 7);
  }

  public double positionM(int i) {
    return Double.longBitsToDouble(rows.get(i, POSITION));
  }

  public double velocityMps(int i) {
    return Float.intBitsToFloat((int) rows.get(i, ALTITUDE_AND_VELOCITY));
  }

  public double commandedMps(int i) {
    return Float.intBitsToFloat((int) (rows.get(i, COMMAND_AND_STATE) >> Integer.SIZE));
  }

  /** A packed {@link AircraftState}. */
  public int state(int i) {
    return (int) rows.get(i, COMMAND_AND_STATE);
  }

  public double altitudeM(int i) {
    return Float.intBitsToFloat((int) (rows.get(i, ALTITUDE_AND_VELOCITY) >> Integer.SIZE));
  }

  public GeoPoint place(int i) {
    long place = rows.get(i, PLACE);
    return new GeoPoint(
        (int) (place >> Integer.SIZE) / UNITS_PER_DEGREE, (int) place / UNITS_PER_DEGREE);
  }

  private static int units(double degrees) {
    return (int) Math.round(degrees * UNITS_PER_DEGREE);
  }

  private static long pack(int high, int low) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }
}
