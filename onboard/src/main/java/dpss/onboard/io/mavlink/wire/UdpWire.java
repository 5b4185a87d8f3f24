package dpss.onboard.io.mavlink.wire;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;

/** Datagrams to a given peer, or to whoever last sent one. */
final class UdpWire implements Wire {
  private final DatagramSocket socket;
  private final boolean answers;
  private volatile @Nullable SocketAddress peer;

  private UdpWire(DatagramSocket socket, @Nullable SocketAddress peer) throws IOException {
    this.socket = socket;
    this.peer = peer;
    answers = peer == null;
    socket.setSoTimeout(READ_TIMEOUT_MS);
  }

  static UdpWire listeningOn(InetSocketAddress address) throws IOException {
    return new UdpWire(new DatagramSocket(address), null);
  }

  static UdpWire sendingTo(InetSocketAddress address) throws IOException {
    InetAddress local = address.getAddress().isLoopbackAddress() ? address.getAddress() : null;
    return new UdpWire(new DatagramSocket(0, local), address);
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
    try {
      socket.receive(packet);
    } catch (SocketTimeoutException e) {
      return 0;
    }
    if (answers) {
      peer = packet.getSocketAddress();
    }
    return packet.getLength();
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    SocketAddress to = peer;
    if (to != null) {
      socket.send(new DatagramPacket(bytes, bytes.length, to));
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
