package dpss.ground.station.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which requests the monitor answers. {@code token} is null on loopback, if none is set.
 */
record AccessControl(@Nullable String token) {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[[0:]+1])(:\\d+)?");

  /** Why the request is refused, or null. The page itself holds no data, and needs no token. */
  @Nullable String refusal(Headers headers, boolean forData) {
    String host = requireNonNullElse(headers.getFirst("Host"), "");
    // Another site could point a name of its own at this machine.
    if (token == null && !LOOPBACK_HOST.matcher(host).matches()) {
      return "Open the monitor by the address that it printed.";
    }
    if (!forData) {
      return null;
    }
    // Another page can send a plain form here, but no header of its own choice.
    String origin = headers.getFirst("Origin");
    String authorization = headers.getFirst("Authorization");
    if (authorization == null || (origin != null && !origin.equals("http://" + host))) {
      return "Only the monitor's own page may ask.";
    }
    boolean right =
        token == null
            || MessageDigest.isEqual(
                ("Bearer " + token).getBytes(UTF_8), authorization.getBytes(UTF_8));
    return right
        ? null
        : "The token is missing or wrong. Open the address that the monitor printed.";
  }
}
