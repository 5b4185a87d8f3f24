package dpss.onboard.io.fetch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to the {@link LogRequest} of this {@code id}: what was asked for, or a refusal. */
public record LogReply(
    String id,
    @Nullable String refusal,
    @Nullable List<Entry> logs,
    @Nullable LogPiece piece,
    @Nullable String sha256) {

  /**
   * One log on the card.
   *
   * @param open whether it is still being written
   * @param sha256 known once a station has confirmed its copy
   */
  public record Entry(String name, long size, boolean open, @Nullable String sha256) {}

  static LogReply refusing(LogRequest request, String reason) {
    return new LogReply(request.id(), reason, null, null, null);
  }
}
