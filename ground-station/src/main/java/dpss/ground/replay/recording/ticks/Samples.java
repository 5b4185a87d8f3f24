package dpss.ground.replay.recording.ticks;

import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Peer;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.log.Tick;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
  private static final int PAGE_BITS = 11;

  /** MAVLink's unit of latitude and longitude: at most 5.6 mm of rounding each. */
  private static final double UNITS_PER_DEGREE = 1e7;

  private final Pages memory;
  private final List<LongBuffer> pages = new ArrayList<>();

  /** The arrays of the first pages, which are on the heap and quicker to read in this way. */
  private long[][] arrays = {};

  private int size;
  private long lastTick;

  public Samples(Pages memory) {
    this.memory = memory;
  }

  /** A new list that draws on the same memory. */
  public Samples emptyBeside() {
    return new Samples(memory);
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
    flags |= size > 0 && tick.tick() == lastTick + 1 ? FOLLOWS : 0;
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
        (other.word(i, TIME_AND_FLAGS) & ~(continues ? 0 : FOLLOWS)) + (behindUs << FLAG_BITS),
        other.word(i, POSITION),
        other.word(i, PLACE),
        other.word(i, ALTITUDE_AND_VELOCITY),
        other.word(i, COMMAND_AND_STATE));
  }

  /** Corrects what the last tick says of the flight. */
  public void amend(AircraftState state) {
    int last = size - 1;
    long amended = pack((int) (word(last, COMMAND_AND_STATE) >> Integer.SIZE), state.pack());
    pages.get(last >> PAGE_BITS).put(offset(last) + COMMAND_AND_STATE, amended);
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
    if (size >> PAGE_BITS == pages.size()) {
      addPage(memory.next(WORDS << PAGE_BITS));
    }
    LongBuffer page = pages.get(size >> PAGE_BITS);
    int at = offset(size++);
    page.put(at + TIME_AND_FLAGS, timeAndFlags);
    page.put(at + POSITION, position);
    page.put(at + PLACE, place);
    page.put(at + ALTITUDE_AND_VELOCITY, altitudeAndVelocity);
    page.put(at + COMMAND_AND_STATE, commandAndState);
  }

  private void addPage(LongBuffer page) {
    pages.add(page);
    if (page.hasArray()) {
      arrays = Arrays.copyOf(arrays, pages.size());
      arrays[arrays.length - 1] = page.array();
    }
  }

  public int size() {
    return size;
  }

  public long timeUs(int i) {
    return word(i, TIME_AND_FLAGS) >> FLAG_BITS;
  }

  public boolean has(int i, int flag) {
    return (word(i, TIME_AND_FLAGS) & flag) != 0;
  }

  public Phase phase(int i) {
    return PHASES.get((int) (word(i, TIME_AND_FLAGS) >> PHASE_SHIFT) & 7);
  }

  public double positionM(int i) {
    return Double.longBitsToDouble(word(i, POSITION));
  }

  public double velocityMps(int i) {
    return Float.intBitsToFloat((int) word(i, ALTITUDE_AND_VELOCITY));
  }

  public double commandedMps(int i) {
    return Float.intBitsToFloat((int) (word(i, COMMAND_AND_STATE) >> Integer.SIZE));
  }

  /** A packed {@link AircraftState}. */
  public int state(int i) {
    return (int) word(i, COMMAND_AND_STATE);
  }

  public double altitudeM(int i) {
    return Float.intBitsToFloat((int) (word(i, ALTITUDE_AND_VELOCITY) >> Integer.SIZE));
  }

  public GeoPoint place(int i) {
    long place = word(i, PLACE);
    return new GeoPoint(
        (int) (place >> Integer.SIZE) / UNITS_PER_DEGREE, (int) place / UNITS_PER_DEGREE);
  }

  private long word(int i, int word) {
    int page = i >> PAGE_BITS;
    int at = offset(i) + word;
    return page < arrays.length ? arrays[page][at] : pages.get(page).get(at);
  }

  private static int offset(int i) {
    return (i & ((1 << PAGE_BITS) - 1)) * WORDS;
  }

  private static int units(double degrees) {
    return (int) Math.round(degrees * UNITS_PER_DEGREE);
  }

  private static long pack(int high, int low) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }
}
