package dpss.onboard.io.mavlink.wire;

import dpss.onboard.error.BadInputException;
import dpss.onboard.support.text.Addresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the autopilot is, in the form that MAVProxy and others use. */
public final class Endpoint {
  private static final Pattern FORM =
      Pattern.compile("(udp|udpin|udpout|tcp):(.+:\\d+)|serial:(.+?)(?::(\\d{3,7}))?");
  private static final int USUAL_BAUD = 921_600;

  private final String text;
  private final Opener opener;

  @FunctionalInterface
  private interface Opener {
    Wire open() throws IOException;
  }

  private Endpoint(String text, Opener opener) {
    this.text = text;
    this.opener = opener;
  }

  public static Endpoint parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "\""
              + text
              + "\" is not a link to an autopilot. Write serial:/dev/serial0:921600, udp:HOST:PORT to listen,"
              + " udpout:HOST:PORT or tcp:HOST:PORT.");
    }
    if (parts.group(3) != null) {
      int baud = parts.group(4) == null ? USUAL_BAUD : Integer.parseInt(parts.group(4));
      return new Endpoint(text, () -> new SerialWire(parts.group(3), baud));
    }
    InetSocketAddress address = Addresses.parse(parts.group(2), 0);
    return switch (parts.group(1)) {
      case "tcp" -> new Endpoint(text, () -> new TcpWire(address));
      case "udpout" -> new Endpoint(text, () -> UdpWire.sendingTo(address));
      default -> new Endpoint(text, () -> UdpWire.listeningOn(address));
    };
  }

  Wire open() throws IOException {
    return opener.open();
  }

  @Override
  public String toString() {
    return text;
  }
}
