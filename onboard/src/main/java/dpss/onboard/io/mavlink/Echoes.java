package dpss.onboard.io.mavlink;

import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.Timesync;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the autopilot hears us, which none of its streams shows. Both autopilots echo a
 * TIMESYNC at once, whatever their mode.
 *
 * <p>An answer counts from when we asked. A recent one therefore also proves that we have read all
 * that the autopilot said before, which matters after a stall.
 */
final class Echoes {
  private static final double PERIOD_S = 0.25;

  /** The age before any answer; the log has no infinity. */
  private static final double MAX_AGE_S = 999;

  /** The last digits of our stamps, which tell our echoes from a ground station's. */
  private static final int OWN_MARK_NS = MavlinkAutopilot.COMPANION;

  private final Metronome requests = new Metronome(PERIOD_S);
  private long commandSentUs = Long.MIN_VALUE / 2;
  private long answeredUs = Long.MIN_VALUE / 2;

  /** A request, if it is time for one. */
  @Nullable Timesync due(long nowUs) {
    return requests.isDue(nowUs)
        ? Timesync.builder().ts1(1_000 * nowUs + OWN_MARK_NS).build()
        : null;
  }

  void sent(Object message, long nowUs) {
    if (message instanceof CommandLong) {
      commandSentUs = nowUs;
    }
  }

  void hear(Object message, long nowUs) {
    if (message instanceof Timesync echo
        && echo.tc1() != 0
        && Math.floorMod(echo.ts1(), 1_000) == OWN_MARK_NS) {
      answered(Math.floorDiv(echo.ts1(), 1_000), nowUs);
    } else if (message instanceof CommandAck ack
        && ack.targetComponent() == MavlinkAutopilot.COMPANION) {
      answered(commandSentUs, nowUs);
    }
  }

  /** A stamp from the future is one of an earlier run of this program. */
  private void answered(long askedUs, long nowUs) {
    if (askedUs <= nowUs) {
      answeredUs = Math.max(answeredUs, askedUs);
    }
  }

  double ageS(long nowUs) {
    return Math.min(MAX_AGE_S, (nowUs - answeredUs) / 1e6);
  }
}
