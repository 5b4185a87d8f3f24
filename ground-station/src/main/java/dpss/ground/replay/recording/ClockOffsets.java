package dpss.ground.replay.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Readings of how far another clock is ahead of one log's. */
final class ClockOffsets {
  private final List<Long> offsetsUs = new ArrayList<>();

  void add(long ownUs, @Nullable Long otherUs) {
    if (otherUs != null) {
      offsetsUs.add(otherUs - ownUs);
    }
  }

  boolean isEmpty() {
    return offsetsUs.isEmpty();
  }

  /** The offset that {@code share} of the readings are below. A median ignores a clock's jump. */
  long quantileUs(double share) {
    Collections.sort(offsetsUs);
    return offsetsUs.get((int) (share * (offsetsUs.size() - 1)));
  }

  /** How far the readings scatter, by delay and by drift, the outer tenths aside. */
  long spreadUs() {
    return quantileUs(0.9) - quantileUs(0.1);
  }
}
