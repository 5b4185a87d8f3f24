package dpss.ground.reference;

import java.util.List;

/**
 * A run of Algorithm B: one stretch for the start and one for each change, and the flips, ordered
 * by time and then by {@link Member#id}.
 */
public record Outcome(List<Stretch> stretches, List<Flip> flips) {
  public Outcome {
    stretches = List.copyOf(stretches);
    flips = List.copyOf(flips);
  }
}
