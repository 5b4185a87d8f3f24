package dpss.onboard.io.mqtt;

import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Addresses;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SNIHostName;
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
    if (tls && !fitsTls(parts.group(2))) {
      throw new BadInputException(
          "\""
              + parts.group(2)
              + "\" cannot be the name of a TLS broker. Give the name in its"
              + " certificate, of letters, digits, hyphens and dots, or its IPv4 address.");
    }
    return (tls ? "ssl://" : "tcp://") + parts.group(2) + ":" + port;
  }

  /** Paho passes the host through both of these types. */
  private static boolean fitsTls(String host) {
    try {
      return new URI("ssl://" + new SNIHostName(host).getAsciiName()).getHost() != null;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return false;
    }
  }

  boolean tls() {
    return url.startsWith("ssl:");
  }

  /**
   * Where to try, in order. Paho cannot take every name that resolves, such as one with an
   * underscore, so it is given addresses; only TLS needs the name.
   */
  List<String> resolve() throws UnknownHostException {
    if (tls()) {
      return List.of(url);
    }
    int portAt = url.lastIndexOf(':');
    int port = Integer.parseInt(url.substring(portAt + 1));
    return Arrays.stream(InetAddress.getAllByName(url.substring("tcp://".length(), portAt)))
        .map(address -> "tcp://" + Addresses.describe(new InetSocketAddress(address, port)))
        .toList();
  }

  @Override
  public String toString() {
    return url;
  }
}
