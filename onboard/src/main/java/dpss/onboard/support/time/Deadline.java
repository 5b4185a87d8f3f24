package dpss.onboard.support.time;

/** A moment on the monotonic clock. */
public record Deadline(long atNs) {
  public static Deadline in(double seconds) {
    return new Deadline(System.nanoTime() + (long) (seconds * 1e9));
  }

  public long leftNs() {
    return Math.max(0, atNs - System.nanoTime());
  }

  public boolean passed() {
    return leftNs() == 0;
  }
}
