package dpss.onboard.support.time;

/** The clock of a loop. */
public interface Pace {
  /** Waits for the next tick. */
  Beat next();

  /**
   * One tick.
   *
   * @param timeUs on a monotonic clock
   * @param latenessUs how long after it was due it began
   */
  record Beat(long timeUs, long latenessUs) {}

  /**
   * Real time. After a stall it skips the ticks that were missed, and does not rush through them.
   */
  static Pace fixedRate(double ticksPerS) {
    long periodNs = Math.round(1e9 / ticksPerS);
    return new Pace() {
      private long zeroNs;
      private long dueNs;
      private boolean started;

      @Override
      public Beat next() {
        if (!started) {
          started = true;
          zeroNs = System.nanoTime();
          dueNs = zeroNs;
        }
        Waits.until(dueNs);
        long nowNs = System.nanoTime();
        long lateNs = nowNs - dueNs;
        dueNs += periodNs * (1 + lateNs / periodNs);
        // In whole milliseconds: the noise below that would only make the log larger.
        return new Beat((nowNs - zeroNs) / 1_000_000 * 1_000, lateNs / 1_000);
      }
    };
  }
}
