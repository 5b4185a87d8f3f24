package dpss.ground.replay.checks;

import dpss.ground.replay.recording.Duty;
import dpss.ground.replay.recording.Interval;
import dpss.ground.replay.recording.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * When a place of a shift was changing hands. Its track then shows only one of two aircraft, and a
 * neighbour may sense the other. Two that do not hear each other can share a place for minutes.
 */
final class Handovers {
  /** For this long before and after, the relief and the leaver are still near the perimeter. */
  private static final double NEAR_S = 15;

  private final Map<Integer, List<Interval>> byPlace = new HashMap<>();

  /** Of the aircraft's own tracks. */
  Handovers(Recording flown) {
    Map<Integer, Double> heldUntilS = new HashMap<>();
    for (Duty duty : flown.mission().hasReliefs() ? Duty.of(flown) : List.<Duty>of()) {
      Double earlierUntilS = heldUntilS.get(duty.ruleNumber());
      if (earlierUntilS != null) {
        double leftS = Math.min(earlierUntilS, duty.toS());
        Interval handover =
            new Interval(
                Math.min(duty.fromS(), leftS) - NEAR_S, Math.max(duty.fromS(), leftS) + NEAR_S);
        byPlace.computeIfAbsent(duty.ruleNumber(), place -> new ArrayList<>()).add(handover);
      }
      heldUntilS.merge(duty.ruleNumber(), duty.toS(), Math::max);
    }
  }

  boolean underWay(int place, double timeS) {
    for (Interval handover : byPlace.getOrDefault(place, List.of())) {
      if (handover.contains(timeS)) {
        return true;
      }
    }
    return false;
  }
}
