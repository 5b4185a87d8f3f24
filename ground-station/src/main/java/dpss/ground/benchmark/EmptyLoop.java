package dpss.ground.benchmark;

import dpss.onboard.support.time.Pace;
import java.util.stream.LongStream;

/** The baseline for lateness: a fixed-rate loop that does nothing. */
final class EmptyLoop {
  private EmptyLoop() {}

  /** The words are its rate and its number of ticks. It prints their {@link #percentileUs}. */
  public static void main(String[] words) {
    Pace pace = Pace.fixedRate(Integer.parseInt(words[0]));
    System.out.println(
        percentileUs(
            LongStream.generate(() -> pace.next().latenessUs()).limit(Long.parseLong(words[1]))));
  }

  /** The 99.9th. */
  static long percentileUs(LongStream latenessesUs) {
    long[] sortedUs = latenessesUs.sorted().toArray();
    return sortedUs[(int) (0.999 * (sortedUs.length - 1))];
  }
}
