package dpss.onboard.io.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.function.Consumer;
import javax.net.ssl.SSLSocketFactory;

/** As {@link Sockets}, for TLS: Paho insists on this type there. */
final class TlsSockets extends SSLSocketFactory {
  private final SSLSocketFactory tls;
  private final Consumer<Socket> watcher;

  TlsSockets(SSLSocketFactory tls, Consumer<Socket> watcher) {
    this.watcher = watcher;
    this.tls = tls;
  }

  @Override
  public Socket createSocket() throws IOException {
    Socket socket = Sockets.prompt(tls.createSocket());
    watcher.accept(socket);
    return socket;
  }

  @Override
  public Socket createSocket(Socket under, String host, int port, boolean closes)
      throws IOException {
    return tls.createSocket(Sockets.prompt(under), host, port, closes);
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return Sockets.prompt(tls.createSocket(host, port));
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress from, int fromPort)
      throws IOException {
    return Sockets.prompt(tls.createSocket(host, port, from, fromPort));
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return Sockets.prompt(tls.createSocket(host, port));
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort)
      throws IOException {
    return Sockets.prompt(tls.createSocket(host, port, from, fromPort));
  }

  @Override
  public String[] getDefaultCipherSuites() {
    return tls.getDefaultCipherSuites();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    return tls.getSupportedCipherSuites();
  }
}
