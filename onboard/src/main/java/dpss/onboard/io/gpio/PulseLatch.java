package dpss.onboard.io.gpio;

/** Remembers that an input was active, once it has stayed so for the debounce time. */
final class PulseLatch {
  private final long debounceNs;
  private boolean high;
  private long roseNs;
  private boolean activeNow;
  private boolean activeSinceTaken;

  PulseLatch(long debounceNs) {
    this.debounceNs = debounceNs;
  }

  synchronized void sample(boolean active, long nowNs) {
    if (active && !high) {
      roseNs = nowNs;
    }
    high = active;
    activeNow = active && nowNs - roseNs >= debounceNs;
    activeSinceTaken |= activeNow;
  }

  /** Whether it was active at any sample since the last call, or still is. */
  synchronized boolean take() {
    boolean active = activeSinceTaken || activeNow;
    activeSinceTaken = false;
    return active;
  }
}
