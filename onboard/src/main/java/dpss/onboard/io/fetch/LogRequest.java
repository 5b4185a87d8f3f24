package dpss.onboard.io.fetch;

import org.jspecify.annotations.Nullable;

/**
 * What a ground station asks about an aircraft's logs. It is repeated until it is answered.
 *
 * @param name the log; for a list, the last name that is known already, or none
 * @param offset where a piece starts, or where the hashed part ends
 * @param sha256 of the station's copy, when it confirms one
 */
public record LogRequest(String id, Verb verb, String name, long offset, @Nullable String sha256) {
  /** The last level of the topics of requests and replies. */
  public static final String KIND = "logs";

  /** What is asked for. */
  public enum Verb {
    LIST,
    READ,
    HASH,
    /** The station has the whole log on its disk. */
    CONFIRM
  }

  public LogRequest {
    if (offset < 0) {
      throw new IllegalArgumentException("an offset is never negative");
    }
  }
}
