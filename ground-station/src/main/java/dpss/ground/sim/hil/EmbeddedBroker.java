package dpss.ground.sim.hil;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.support.text.Addresses;
import dpss.onboard.support.time.Waits;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthenticator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.security.MessageDigest;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Moquette inside this process. It keeps nothing on disk and reports to nobody. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final int MAX_MESSAGE_BYTES = 256 * 1024;

  /** Another program may take a free port between our look and Moquette's start. */
  private static final int FREE_PORT_TRIES = 5;

  private final Server server;
  private final Broker local;
  private final AtomicBoolean closed = new AtomicBoolean();

  private EmbeddedBroker(Server server, Broker local) {
    this.server = server;
    this.local = local;
  }

  /** On a free port of this machine alone, so that runs can go side by side. */
  public static EmbeddedBroker onLoopback() {
    return start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null, null);
  }

  /**
   * Any user with the {@code password} is let in; without one, only loopback is allowed. Port 0
   * means any free one.
   */
  public static EmbeddedBroker start(
      InetSocketAddress address, @Nullable String user, @Nullable String password) {
    InetAddress host = address.getAddress();
    if (!host.isLoopbackAddress() && password == null) {
      throw new BadInputException(
          "a broker that listens beyond this machine needs a password. Set "
              + Broker.PASSWORD_VARIABLE
              + ", or give --broker-password-file.");
    }
    InetAddress localHost = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
    for (int tries = 1; ; tries++) {
      try {
        int port = freePort(address);
        String url = "tcp://" + Addresses.describe(new InetSocketAddress(localHost, port));
        return new EmbeddedBroker(
            listen(host, port, password), new Broker(url, user, password, null));
      } catch (IOException | RuntimeException e) {
        if (address.getPort() != 0 || tries == FREE_PORT_TRIES) {
          throw new NotReadyException(
              "the broker cannot listen on "
                  + Addresses.describe(address)
                  + ". Choose a free port on an address of this machine.",
              e);
        }
      }
    }
  }

  /**
   * Moquette is never left to choose, nor asked for its port: the question races with the thread
   * that records the answer, and can leave it at 0 for good.
   */
  private static int freePort(InetSocketAddress address) throws IOException {
    try (ServerSocket probe = new ServerSocket(address.getPort(), 1, address.getAddress())) {
      return probe.getLocalPort();
    }
  }

  private static Server listen(InetAddress host, int port, @Nullable String password)
      throws IOException {
    Properties settings = new Properties();
    settings.setProperty("host", host.getHostAddress());
    settings.setProperty("port", Integer.toString(port));
    settings.setProperty("allow_anonymous", Boolean.toString(password == null));
    settings.setProperty("persistence_enabled", "false");
    settings.setProperty("telemetry_enabled", "false");
    settings.setProperty("buffer_flush_millis", "immediate");
    settings.setProperty("netty.mqtt.message_size", Integer.toString(MAX_MESSAGE_BYTES));
    IAuthenticator gate =
        (client, name, offered) ->
            password == null || MessageDigest.isEqual(password.getBytes(UTF_8), offered);
    Server server = new Server();
    server.startServer(new MemoryConfig(settings), List.of(), null, gate, null);
    return server;
  }

  /** How a process on this machine reaches it. */
  public Broker access() {
    return local;
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      // It drops its clients and its port at once, and then idles for two seconds.
      Thread stopping = new Thread(server::stopServer, "broker-stop");
      stopping.setDaemon(true);
      stopping.start();
      Waits.join(stopping, 200);
    }
  }
}
