package dpss.ground.sim.firmware;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;

/** UDP ports that nothing outside this machine can reach. */
final class Loopback {
  private Loopback() {}

  /** The simulators know only IPv4, whichever Java prefers. */
  static InetSocketAddress address(int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  static DatagramChannel open() throws IOException {
    return DatagramChannel.open().bind(address(0));
  }

  /** For another process to listen on. */
  static List<Integer> freePorts(int count) throws IOException {
    List<DatagramSocket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < count) {
        sockets.add(new DatagramSocket(address(0)));
      }
      return sockets.stream().map(DatagramSocket::getLocalPort).toList();
    } finally {
      sockets.forEach(DatagramSocket::close);
    }
  }
}
