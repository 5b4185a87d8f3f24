package dpss.ground.sim.world;

import dpss.onboard.mission.Fault;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the faults of {@code simulation.random_faults}: any kind, aircraft and moment. */
public final class RandomFaults {
  private static final List<Fault.Kind> KINDS =
      Stream.of(Fault.Kind.values())
          .filter(kind -> kind != Fault.Kind.UAV_JOINS && kind != Fault.Kind.PERIMETER_CHANGES)
          .toList();

  private static final double FOR_GOOD_SHARE = 0.3;
  private static final double LEAST_PERCENT = 15;

  private RandomFaults() {}

  /** One that strikes one of so many aircraft before {@code untilS}. */
  public static Fault draw(int aircraft, double untilS, SplittableRandom random) {
    Fault.Kind kind = KINDS.get(random.nextInt(KINDS.size()));
    double atS = tenths(untilS * random.nextDouble());
    int uav = random.nextInt(aircraft);
    boolean sensor = kind == Fault.Kind.SENSOR_DEAD || kind == Fault.Kind.SENSOR_STUCK;
    return new Fault(
        atS,
        kind,
        kind == Fault.Kind.BROKER_DOWN ? Fault.NOBODY : uav,
        durationS(kind, random),
        sensor ? oneOf(Fault.Inputs.values(), random) : Fault.Inputs.BOTH,
        null,
        null,
        size(kind, random),
        kind == Fault.Kind.AUTOPILOT_LINK_DOWN
            ? oneOf(Fault.Ways.values(), random)
            : Fault.Ways.BOTH);
  }

  private static double durationS(Fault.Kind kind, SplittableRandom random) {
    return switch (kind) {
      case SENSOR_DEAD, SENSOR_STUCK, LINK_DOWN ->
          random.nextDouble() < FOR_GOOD_SHARE
              ? Double.POSITIVE_INFINITY
              : tenths(random.nextDouble(1, 60));
      case POSITION_LOST, PROCESS_KILLED -> tenths(random.nextDouble(1, 60));
      case POSITION_GLITCH -> tenths(random.nextDouble(0.1, 2));
      case LOOP_STALL -> tenths(random.nextDouble(0.5, 5));
      case AUTOPILOT_LINK_DOWN -> tenths(random.nextDouble(0.5, 20));
      case BROKER_DOWN -> tenths(random.nextDouble(5, 600));
      case PILOT_TAKEOVER -> tenths(random.nextDouble(2, 60));
      case UAV_LOST, LOW_BATTERY, WEAK_BATTERY, UAV_JOINS, PERIMETER_CHANGES ->
          Double.POSITIVE_INFINITY;
    };
  }

  private static @Nullable Double size(Fault.Kind kind, SplittableRandom random) {
    double share = random.nextDouble();
    return switch (kind) {
      // Mostly low, since a charge above the one that is left changes nothing.
      case LOW_BATTERY -> tenths(LEAST_PERCENT + 0.1 + 70 * share * share);
      case WEAK_BATTERY -> 1 + Math.ceil(30 * share) / 100;
      case POSITION_GLITCH -> tenths(50 * share - 25);
      default -> null;
    };
  }

  private static <T> T oneOf(T[] values, SplittableRandom random) {
    return values[random.nextInt(values.length)];
  }

  private static double tenths(double value) {
    return Math.round(10 * value) / 10.0;
  }
}
