package dpss.onboard.io.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.function.Consumer;
import javax.net.SocketFactory;

/**
 * Sockets with TCP_NODELAY, for which Paho has no option. Without it each tick stalls for 40 ms.
 */
public final class Sockets extends SocketFactory {
  private final Consumer<Socket> watcher;

  public Sockets() {
    this(socket -> {});
  }

  /** {@code watcher} is shown each socket that Paho is about to connect. */
  Sockets(Consumer<Socket> watcher) {
    this.watcher = watcher;
  }

  @Override
  public Socket createSocket() throws IOException {
    Socket socket = prompt(new Socket());
    watcher.accept(socket);
    return socket;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return prompt(new Socket(host, port));
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort)
      throws IOException {
    return prompt(new Socket(host, port, local, localPort));
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return prompt(new Socket(host, port));
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
      throws IOException {
    return prompt(new Socket(host, port, local, localPort));
  }

  static Socket prompt(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return socket;
  }
}
