package dpss.ground.reference.cases;

import dpss.ground.reference.Change;
import dpss.ground.reference.Scenario;
import dpss.onboard.support.text.Text;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a case may ask, so that it ends within minutes and a small heap; see docs/engine.md. */
final class Limits {
  static final int MAX_FILE_BYTES = 32 << 20;
  static final int MAX_NUMBER_CHARS = 1_000;
  static final int MAX_UAVS = 1_000_000;
  static final int MAX_UAVS_B = 100;
  static final int MAX_SAMPLES = 10_000;
  static final int MAX_CHANGES = 1_000;
  static final long MAX_BELIEVED_COUNT = 1_000_000_000_000_000L;

  /** Of flips, and of UAVs in one sample: each is held in memory whole. */
  private static final int MAX_HELD = 200_000;

  private static final int MAX_SAMPLED_STATES = 10_000_000;

  /** An event engine updates all N UAVs at each of the N flips of a segment's flight. */
  private static final double MAX_PAPER_UPDATES = 1e8;

  private static final double MAX_B_UPDATES = 2e6;

  private Limits() {}

  /** Throws {@link IllegalArgumentException}, with the remedy, for a case that asks too much. */
  static void check(ReferenceCase referenceCase, EngineChoice choice) {
    if (referenceCase instanceof ReferenceCase.OfA a) {
      checkA(a.start().size(), a.wanted(), choice);
    } else if (referenceCase instanceof ReferenceCase.OfB b) {
      checkB(b.scenario(), b.wanted());
    }
  }

  private static void checkA(double uavs, ReferenceCase.Wanted wanted, EngineChoice choice) {
    double flipsUntil = wanted.flipsUntilOrZero().doubleValue();
    checkFlips(uavs * flipsUntil);
    int samples = wanted.sampleTimes().size();
    if (samples > 0 && (uavs > MAX_HELD || uavs * samples > MAX_SAMPLED_STATES)) {
      throw new IllegalArgumentException(
          Text.format(
              "\"at\" may ask for %,d UAVs at a time and %,d in all; ask for fewer",
              MAX_HELD, MAX_SAMPLED_STATES));
    }
    double sampled = wanted.sampleTimes().stream().mapToDouble(BigFraction::doubleValue).sum();
    double flown = 2 * uavs + 1 + flipsUntil + sampled;
    if (choice == EngineChoice.PAPER && flown * uavs * uavs > MAX_PAPER_UPDATES) {
      throw new IllegalArgumentException(
          "the paper's engine would take too long over so many UAVs or so far a time; add"
              + " --engine fast, which gives the same results");
    }
  }

  private static void checkB(Scenario scenario, ReferenceCase.Wanted wanted) {
    double uavs = scenario.members().size();
    double mostUavs = uavs;
    BigFraction shortest = scenario.rightEnd().subtract(scenario.leftEnd());
    for (Change change : scenario.changes()) {
      if (change instanceof Change.MovedEnds ends) {
        BigFraction length = ends.rightEnd().subtract(ends.leftEnd());
        shortest = length.compareTo(shortest) < 0 ? length : shortest;
      } else {
        uavs += change instanceof Change.Join ? 1 : -1;
        mostUavs = Math.max(mostUavs, uavs);
      }
    }
    double laps = wanted.flipsUntilOrZero().divide(shortest).doubleValue();
    checkFlips(mostUavs * mostUavs * laps);
    double stretches = (scenario.changes().size() + 1.0) * (wanted.sampleTimes().size() + 1);
    if ((stretches + laps) * Math.pow(mostUavs, 3) > MAX_B_UPDATES) {
      throw new IllegalArgumentException(
          "the engine for Algorithm B would take too long; use fewer UAVs, changes or samples, or"
              + " an earlier \"flips_until\"");
    }
  }

  private static void checkFlips(double flips) {
    if (flips > MAX_HELD) {
      throw new IllegalArgumentException(
          Text.format("\"flips_until\" asks for more than %,d flips; make it earlier", MAX_HELD));
    }
  }
}
