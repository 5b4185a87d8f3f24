package dpss.ground.benchmark;

import dpss.ground.reference.Engine;
import dpss.ground.reference.Ensemble;
import dpss.onboard.support.text.Text;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.fraction.BigFraction;

/** The two exact engines. */
final class EngineBenchmark {
  private static final int GRID = 1_000;

  private EngineBenchmark() {}

  private static Ensemble drawn(int uavs) {
    SplittableRandom random = new SplittableRandom(uavs);
    List<BigFraction> positions =
        random
            .longs(uavs, 0, (long) GRID * uavs)
            .sorted()
            .mapToObj(step -> BigFraction.of(step, GRID))
            .toList();
    return Ensemble.of(positions, random.ints(uavs, 0, 2).mapToObj(bit -> 2 * bit - 1).toList());
  }

  static List<Row> run() {
    Ensemble fleet = drawn(128);
    double paperS = Stopwatch.bestS(3, () -> Engine.paper().convergedAt(fleet));
    double fastS = Stopwatch.bestS(5_000, () -> Engine.fast().convergedAt(fleet));
    Ensemble large = drawn(100_000);
    Ensemble huge = drawn(1_000_000);
    double largeS = Stopwatch.bestS(50, () -> Engine.fast().convergedAt(large));
    double hugeS = Stopwatch.bestS(20, () -> Engine.fast().convergedAt(huge));
    return List.of(
        Row.atLeast(
            "fast engine, 128 UAVs",
            millis(fastS),
            "the paper's: " + millis(paperS),
            paperS / fastS,
            1_000),
        Row.atMost(
            "fast engine, 1,000,000 UAVs",
            millis(hugeS),
            "100,000: " + millis(largeS),
            hugeS / largeS,
            12));
  }

  private static String millis(double timeS) {
    return Text.format(timeS < 0.001 ? "%.3f ms" : "%,.1f ms", 1_000 * timeS);
  }
}
