package dpss.onboard.support.text;

import dpss.onboard.error.BadInputException;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Network addresses as users write them. */
public final class Addresses {
  private static final Pattern FORM =
      Pattern.compile("([\\w.-]+|\\[[\\da-fA-F:]+])(?::(\\d{1,5}))?");
  private static final int MAX_PORT = 65_535;

  private Addresses() {}

  /** {@code HOST} or {@code HOST:PORT}. */
  public static InetSocketAddress parse(String text, int usualPort) {
    Matcher parts = FORM.matcher(text);
    int port =
        parts.matches() && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : usualPort;
    if (!parts.matches() || port < 0 || port > MAX_PORT) {
      throw new BadInputException(
          "\"" + text + "\" is not an address. Write HOST:PORT, with a port up to 65535.");
    }
    InetSocketAddress address = new InetSocketAddress(parts.group(1), port);
    if (address.isUnresolved()) {
      throw new BadInputException(
          "the host \""
              + parts.group(1)
              + "\" is not known. Check its name, or give its IP address.");
    }
    return address;
  }

  public static String describe(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }
}
