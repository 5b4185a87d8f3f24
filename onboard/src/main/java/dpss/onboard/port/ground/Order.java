package dpss.onboard.port.ground;

import dpss.onboard.geo.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator's command.
 *
 * @param id new for each command, and the same when it is repeated
 * @param uav whom it is for; null for all
 * @param stretch what to patrol from now on, with {@link Verb#PERIMETER}
 * @param tickets one for each UAV that is to obey
 */
public record Order(
    String id,
    Verb verb,
    @Nullable Integer uav,
    @Nullable Span stretch,
    String fingerprint,
    List<Ticket> tickets) {
  /** The last level of its topic. */
  public static final String KIND = "command";

  /** What to do. */
  public enum Verb {
    START,
    HOLD,
    RESUME,
    RETURN,
    LAND,
    PERIMETER,
    /** A person's word that a spare may take off by itself, once. */
    READY,
    /** Takes that word back. */
    STAND_DOWN
  }

  /** Copied from a UAV's latest status. It proves the command fresh without any time of day. */
  public record Ticket(int uav, String bootId, long timeUs) {
    /** How old one may be. */
    public static final double FRESH_S = 5;
  }

  public boolean addresses(int number) {
    return uav == null || uav == number;
  }
}
