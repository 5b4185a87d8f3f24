package dpss.onboard.port.log;

import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Which start of which UAV's program this is. {@link Header} explains the components. */
public record Identity(int uav, String build, String bootId, @Nullable String runId) {
  /** A name for a boot, a run or a command that no other has. */
  public static String newId() {
    return HexFormat.of().toHexDigits(new SecureRandom().nextLong());
  }
}
