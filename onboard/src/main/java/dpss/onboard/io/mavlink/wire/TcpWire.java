package dpss.onboard.io.mavlink.wire;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;

/** A connection to an autopilot, or a router, that serves TCP. */
final class TcpWire implements Wire {
  private static final int CONNECT_TIMEOUT_MS = 2_000;

  private final Socket socket = new Socket();

  TcpWire(InetSocketAddress address) throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(READ_TIMEOUT_MS);
    socket.connect(address, CONNECT_TIMEOUT_MS);
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    try {
      int length = socket.getInputStream().read(buffer);
      if (length < 0) {
        throw new EOFException("the other end closed the connection");
      }
      return length;
    } catch (SocketTimeoutException e) {
      return 0;
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
