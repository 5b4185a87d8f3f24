package dpss.onboard.bench;

/** A run that races ahead sends no more telemetry than a page can show. */
final class StatusThrottle {
  /** Statuses closer than this mean over 14 times real time, which nobody can follow. */
  private static final long RACING_NS = 70_000_000;

  private static final long RACING_GAP_NS = 500_000_000;

  private long offeredNs;
  private long sentNs;

  StatusThrottle(long nowNs) {
    offeredNs = nowNs - RACING_NS;
    sentNs = offeredNs;
  }

  /** Whether the status that comes now is to be sent. */
  boolean admits(long nowNs) {
    boolean racing = nowNs - offeredNs < RACING_NS;
    offeredNs = nowNs;
    if (racing && nowNs - sentNs < RACING_GAP_NS) {
      return false;
    }
    sentNs = nowNs;
    return true;
  }
}
