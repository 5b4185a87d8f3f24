package dpss.ground.reference;

import static dpss.ground.reference.Uav.LEFT;
import static dpss.ground.reference.Uav.RIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** A seeded search for the start from which Algorithm A takes longest to converge. */
public final class SlowestStart {
  /** Starts lie on a grid of this many steps, which keeps their denominators small. */
  private static final int GRID = 1 << 24;

  private static final int CLIMBS = 8;
  private static final int MAX_TRIES_PER_CLIMB = 500;

  /** Large fleets get fewer tries, so that a search places no more UAVs than this in a climb. */
  private static final int MAX_PLACEMENTS_PER_CLIMB = 20_000;

  /** A start and its convergence time. */
  private record Candidate(Ensemble start, BigFraction convergedAt) {}

  private final int uavs;
  private final BigFraction low;
  private final BigFraction gap;
  private final BigFraction gridStep;
  private final Random random;

  private SlowestStart(int uavs, BigFraction low, BigFraction slack, BigFraction gap, long seed) {
    this.uavs = uavs;
    this.low = low;
    this.gap = gap;
    this.gridStep = slack.divide(GRID);
    this.random = new Random(seed);
  }

  /**
   * The slowest start found with all positions in [low, high] and neighbours at least {@code gap}
   * apart, all in segments. For real UAVs make the gap longer than the sensor's range: those that
   * start within range have already met, and converge sooner.
   */
  public static Ensemble search(
      int uavs, BigFraction low, BigFraction high, BigFraction gap, long seed) {
    BigFraction slack = high.subtract(low).subtract(gap.multiply(uavs - 1));
    boolean onPerimeter = low.signum() >= 0 && Fractions.atMost(high, BigFraction.of(uavs));
    if (uavs < 1 || !onPerimeter || gap.signum() < 0 || slack.signum() < 0) {
      throw new IllegalArgumentException(uavs + " UAVs do not fit within these limits");
    }
    SlowestStart search = new SlowestStart(uavs, low, slack, gap, seed);
    Candidate slowest = search.climb(0);
    for (int climb = 1; climb < CLIMBS; climb++) {
      Candidate candidate = search.climb(climb);
      if (Fractions.less(slowest.convergedAt(), candidate.convergedAt())) {
        slowest = candidate;
      }
    }
    return slowest.start();
  }

  /** Changes one UAV at a time, and keeps each change that does not hasten convergence. */
  private Candidate climb(int climb) {
    int[] steps = new int[uavs];
    int[] directions = new int[uavs];
    // The first two climbs begin where the paper's bound is approached: bunched at an end.
    for (int i = 0; i < uavs; i++) {
      steps[i] =
          switch (climb) {
            case 0 -> bunched(i);
            case 1 -> GRID - bunched(i);
            default -> random.nextInt(GRID + 1);
          };
      directions[i] = climb == 0 || (climb > 1 && random.nextBoolean()) ? RIGHT : LEFT;
    }
    Candidate best = evaluate(steps, directions);
    int tries = Math.min(MAX_TRIES_PER_CLIMB, MAX_PLACEMENTS_PER_CLIMB / uavs);
    for (int attempt = 0; attempt < tries; attempt++) {
      int[] newSteps = steps.clone();
      int[] newDirections = directions.clone();
      int i = random.nextInt(uavs);
      newSteps[i] = nudged(steps[i]);
      newDirections[i] *= random.nextInt(4) == 0 ? -1 : 1;
      Candidate candidate = evaluate(newSteps, newDirections);
      if (Fractions.atMost(best.convergedAt(), candidate.convergedAt())) {
        best = candidate;
        steps = newSteps;
        directions = newDirections;
      }
    }
    return best;
  }

  /** As close together as UAVs can be without sharing a place. */
  private int bunched(int i) {
    return gap.signum() > 0 ? 0 : Math.min(i, GRID);
  }

  /** Long and short moves are equally likely, since slow starts hinge on small distances. */
  private int nudged(int step) {
    int reach = GRID >> random.nextInt(Integer.numberOfTrailingZeros(GRID) + 1);
    return Math.max(0, Math.min(GRID, step + random.nextInt(2 * reach + 1) - reach));
  }

  /** Sorts {@code steps}, so that the UAVs stay in order. */
  private Candidate evaluate(int[] steps, int[] directions) {
    Arrays.sort(steps);
    List<Uav> placed = new ArrayList<>(uavs);
    for (int i = 0; i < uavs; i++) {
      BigFraction location = low.add(gap.multiply(i)).add(gridStep.multiply(steps[i]));
      placed.add(new Uav(location, directions[i]));
    }
    Ensemble start = new Ensemble(placed);
    return new Candidate(start, Engine.fast().convergedAt(start));
  }
}
