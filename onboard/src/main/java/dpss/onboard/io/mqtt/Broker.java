package dpss.onboard.io.mqtt;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.BadInputException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How to reach a broker. Its password is in no message, {@code toString} or command line. */
public record Broker(
    String url, @Nullable String user, @Nullable String password, @Nullable Path caFile) {
  public static final String USER_VARIABLE = "DPSS_MQTT_USER";
  public static final String PASSWORD_VARIABLE = "DPSS_MQTT_PASSWORD";

  /** Takes {@code mqtt://} and {@code mqtts://} for {@code tcp://} and {@code ssl://}. */
  public Broker {
    url = checked(url);
    if (password != null && user == null) {
      user = "dpss";
    }
    if (caFile != null && !url.startsWith("ssl:")) {
      throw new BadInputException(
          "a CA file needs a TLS broker. Give its address as ssl://HOST:8883.");
    }
  }

  /** One that needs no password. */
  public static Broker at(String url) {
    return new Broker(url, null, null, null);
  }

  private static String checked(String url) {
    if (url.contains("@")) {
      throw new BadInputException(
          "the broker's address must hold no user or password, which others could see. Set "
              + USER_VARIABLE
              + " and "
              + PASSWORD_VARIABLE
              + " instead.");
    }
    Matcher parts =
        Pattern.compile(
                "(?:(tcp|mqtt|ssl|mqtts)://)?([\\w.-]+|\\[[\\da-fA-F:]+])(?::(\\d{1,5}))?/?")
            .matcher(url);
    if (!parts.matches() || (parts.group(3) != null && Integer.parseInt(parts.group(3)) > 65_535)) {
      throw new BadInputException(
          "\""
              + url
              + "\" is not a broker's address. Write tcp://HOST:1883, or ssl://HOST:8883 for TLS.");
    }
    boolean tls = "ssl".equals(parts.group(1)) || "mqtts".equals(parts.group(1));
    String port = requireNonNullElse(parts.group(3), tls ? "8883" : "1883");
    return (tls ? "ssl://" : "tcp://") + parts.group(2) + ":" + port;
  }

  @Override
  public String toString() {
    return url;
  }
}
