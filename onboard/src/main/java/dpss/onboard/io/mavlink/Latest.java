package dpss.onboard.io.mavlink;

import org.jspecify.annotations.Nullable;

/** What the last message of one stream said, and when it came. */
final class Latest<T> {
  private @Nullable T value;
  private boolean heard;
  private long timeUs;

  /** A message may say that the autopilot does not know; {@code said} is then null. */
  void put(@Nullable T said, long nowUs) {
    value = said;
    heard = true;
    timeUs = nowUs;
  }

  void forget() {
    value = null;
    heard = false;
  }

  boolean heard() {
    return heard;
  }

  /** However old it is. */
  @Nullable T get() {
    return value;
  }

  /** Null if it is older than {@code maxAgeS}. */
  @Nullable T get(long nowUs, double maxAgeS) {
    return ageS(nowUs) <= maxAgeS ? value : null;
  }

  double ageS(long nowUs) {
    return heard ? (nowUs - timeUs) / 1e6 : Double.POSITIVE_INFINITY;
  }
}
