package dpss.ground.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Seeded starts for property tests, rich in ties and in denominators around the limits of long. */
final class Starts {
  private static final int[] DENOMINATOR_BITS = {20, 31, 55, 58, 60, 61, 62, 63, 64, 130};

  private Starts() {}

  static List<Ensemble> random(long seed, int count, int maxUavs) {
    Random random = new Random(seed);
    return Stream.generate(() -> random(random, 1 + random.nextInt(maxUavs))).limit(count).toList();
  }

  static Ensemble random(Random random, int uavs) {
    int kind = random.nextInt(4);
    int reach = random.nextBoolean() ? uavs : 1 + random.nextInt(uavs);
    List<BigFraction> places = new ArrayList<>();
    for (int i = 0; i < uavs; i++) {
      boolean together = i > 0 && random.nextInt(4) == 0;
      places.add(together ? places.get(i - 1) : place(random, kind, reach));
    }
    places.sort(null);
    Ensemble start =
        new Ensemble(places.stream().map(place -> new Uav(place, direction(random))).toList());
    return random.nextBoolean() ? start : start.mirrored();
  }

  static int direction(Random random) {
    return random.nextBoolean() ? Uav.RIGHT : Uav.LEFT;
  }

  /** From 0 to {@code max}, on a grid that makes ties with events likely. */
  static BigFraction upTo(Random random, int max) {
    return BigFraction.of(random.nextInt(12 * max + 1), 12);
  }

  /** Every start of this size on a half-segment grid. */
  static List<Ensemble> halfSegmentGrid(int uavs) {
    List<Ensemble> starts = new ArrayList<>();
    extend(List.of(), 0, uavs, starts);
    return starts;
  }

  /** UAVs {@code gap} apart at the left end, heading right: the slowest kind of start. */
  static Ensemble bunched(int uavs, BigFraction gap) {
    return new Ensemble(
        Stream.iterate(gap, gap::add).limit(uavs).map(place -> new Uav(place, Uav.RIGHT)).toList());
  }

  static BigFraction exact(String text) {
    return BigFraction.parse(text);
  }

  private static BigFraction place(Random random, int kind, int reach) {
    BigFraction half = BigFraction.of(random.nextInt(2 * reach + 1), 2);
    if (kind == 0) {
      return half;
    }
    if (kind == 1) {
      return upTo(random, reach);
    }
    if (kind == 2) {
      return BigFraction.of(random.nextInt(997 * reach + 1), 997);
    }
    // A near tie, which rounding or overflow would decide wrongly.
    int bits = DENOMINATOR_BITS[random.nextInt(DENOMINATOR_BITS.length)];
    BigInteger denominator = new BigInteger(bits, random).setBit(bits - 1);
    return half.subtract(BigFraction.of(BigInteger.ONE, denominator)).abs();
  }

  private static void extend(List<Uav> placed, int fromHalf, int uavs, List<Ensemble> starts) {
    if (placed.size() == uavs) {
      starts.add(new Ensemble(placed));
      return;
    }
    for (int half = fromHalf; half <= 2 * uavs; half++) {
      for (int direction : List.of(Uav.LEFT, Uav.RIGHT)) {
        List<Uav> more = new ArrayList<>(placed);
        more.add(new Uav(BigFraction.of(half, 2), direction));
        extend(more, half, uavs, starts);
      }
    }
  }
}
