package dpss.onboard.io.mavlink;

/** Says when to send something at a steady rate, from a loop that ticks at another. */
final class Metronome {
  private final long periodUs;
  private long dueUs = Long.MIN_VALUE;

  Metronome(double periodS) {
    periodUs = Math.round(periodS * 1e6);
  }

  /** True once in each period. Periods that were missed in a stall are not made up. */
  boolean isDue(long nowUs) {
    if (nowUs < dueUs) {
      return false;
    }
    dueUs = (dueUs + periodUs > nowUs ? dueUs : nowUs) + periodUs;
    return true;
  }
}
