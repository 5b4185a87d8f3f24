package dpss.onboard.io.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A broker on loopback that treats each connection as its script says, and the rest as the last.
 */
final class ScriptedBroker implements AutoCloseable {
  private static final int CONNECT = 1;
  private static final int SUBSCRIBE = 8;

  /** How it treats one connection. */
  enum Manner {
    NO_CONNACK,
    DROP_AT_CONNECT,
    DROP_AT_SUBSCRIBE,
    REFUSE_SUBSCRIPTION,
    GOOD
  }

  final AtomicInteger endedByClient = new AtomicInteger();
  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final List<Manner> script;

  ScriptedBroker(Manner... script) throws IOException {
    this.script = List.of(script);
    Thread thread = new Thread(this::accept, "scripted-broker");
    thread.setDaemon(true);
    thread.start();
  }

  int port() {
    return server.getLocalPort();
  }

  Broker address() {
    return Broker.at("tcp://127.0.0.1:" + port());
  }

  private void accept() {
    for (int count = 0; !server.isClosed(); count++) {
      try (Socket client = server.accept()) {
        serve(client, script.get(Math.min(count, script.size() - 1)));
      } catch (IOException e) {
        endedByClient.incrementAndGet();
      }
    }
  }

  /** Every packet of these tests is shorter than 128 bytes, so its length is one byte. */
  private void serve(Socket client, Manner manner) throws IOException {
    InputStream in = client.getInputStream();
    for (int first = in.read(); first >= 0; first = in.read()) {
      int type = first >> 4;
      byte[] body = in.readNBytes(in.read());
      if ((type == CONNECT && manner == Manner.DROP_AT_CONNECT)
          || (type == SUBSCRIBE && manner == Manner.DROP_AT_SUBSCRIBE)) {
        return;
      } else if (type == CONNECT && manner != Manner.NO_CONNACK) {
        client.getOutputStream().write(new byte[] {0x20, 2, 0, 0});
      } else if (type == SUBSCRIBE) {
        byte code = (byte) (manner == Manner.REFUSE_SUBSCRIPTION ? 0x80 : 0);
        client.getOutputStream().write(new byte[] {(byte) 0x90, 3, body[0], body[1], code});
      }
    }
    endedByClient.incrementAndGet();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
