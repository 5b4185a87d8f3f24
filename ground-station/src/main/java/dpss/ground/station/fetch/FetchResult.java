package dpss.ground.station.fetch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of asking one aircraft for its logs.
 *
 * @param logs those that are here now, and verified
 * @param reason why it is {@code INCOMPLETE}
 */
public record FetchResult(int uav, State state, List<Log> logs, @Nullable String reason) {
  /** How far it went. */
  public enum State {
    COMPLETE,
    INCOMPLETE,
    IN_FLIGHT,
    NOT_HEARD
  }

  /**
   * The copy of one log.
   *
   * @param skipped whether it was here already
   * @param open whether the aircraft is still adding to it
   */
  public record Log(String file, long bytes, boolean skipped, boolean open) {}
}
