package dpss.ground.replay.recording;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Readings of how far another clock is ahead of one log's. Of a long log it keeps an even sample.
 */
final class ClockOffsets {
  private static final int MAX_KEPT = 2_048;

  private long[] offsetsUs = new long[16];
  private int kept;
  private long offered;

  /** One reading in this many is kept. */
  private int stride = 1;

  void add(long ownUs, @Nullable Long otherUs) {
    if (otherUs == null || offered++ % stride != 0) {
      return;
    }
    if (kept == MAX_KEPT) {
      dropEverySecond();
    } else if (kept == offsetsUs.length) {
      offsetsUs = Arrays.copyOf(offsetsUs, 2 * kept);
    }
    offsetsUs[kept++] = otherUs - ownUs;
  }

  private void dropEverySecond() {
    kept /= 2;
    stride *= 2;
    for (int i = 0; i < kept; i++) {
      offsetsUs[i] = offsetsUs[2 * i];
    }
  }

  boolean isEmpty() {
    return kept == 0;
  }

  /** The offset that {@code share} of the readings are below. A median ignores a clock's jump. */
  long quantileUs(double share) {
    long[] sortedUs = Arrays.copyOf(offsetsUs, kept);
    Arrays.sort(sortedUs);
    return sortedUs[(int) (share * (kept - 1))];
  }

  /** How far the readings scatter, by delay and by drift, without the outer tenths. */
  long spreadUs() {
    return quantileUs(0.9) - quantileUs(0.1);
  }
}
