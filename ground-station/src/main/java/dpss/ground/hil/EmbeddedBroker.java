package dpss.ground.hil;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.mqtt.Broker;
import dpss.onboard.text.Addresses;
import dpss.onboard.time.Deadline;
import dpss.onboard.time.Waits;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthenticator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Moquette inside this process. It keeps nothing on disk and reports to nobody. */
public final class EmbeddedBroker implements AutoCloseable {
  private static final int MAX_MESSAGE_BYTES = 256 * 1024;

  private final Server server = new Server();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Broker local;

  private EmbeddedBroker(
      InetSocketAddress address, @Nullable String user, @Nullable String password) {
    if (!address.getAddress().isLoopbackAddress() && password == null) {
      throw new BadInputException(
          "a broker that listens beyond this machine needs a password. Set "
              + Broker.PASSWORD_VARIABLE
              + ", or give --broker-password-file.");
    }
    Properties settings = new Properties();
    settings.setProperty("host", address.getAddress().getHostAddress());
    settings.setProperty("port", Integer.toString(address.getPort()));
    settings.setProperty("allow_anonymous", Boolean.toString(password == null));
    settings.setProperty("persistence_enabled", "false");
    settings.setProperty("telemetry_enabled", "false");
    settings.setProperty("buffer_flush_millis", "immediate");
    settings.setProperty("netty.mqtt.message_size", Integer.toString(MAX_MESSAGE_BYTES));
    IAuthenticator gate =
        (client, name, offered) ->
            password == null || MessageDigest.isEqual(password.getBytes(UTF_8), offered);
    try {
      server.startServer(new MemoryConfig(settings), List.of(), null, gate, null);
    } catch (IOException | RuntimeException e) {
      throw new NotReadyException(
          "the broker cannot listen on "
              + Addresses.describe(address)
              + ". Choose a free port on an address of this machine.",
          e);
    }
    // Moquette learns which port it was given on another thread, a moment after it has started.
    Deadline deadline = Deadline.in(10);
    while (server.getPort() == 0 && !deadline.passed()) {
      Waits.until(Deadline.in(0.005).atNs());
    }
    InetAddress host =
        address.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : address.getAddress();
    local =
        new Broker(
            "tcp://" + Addresses.describe(new InetSocketAddress(host, server.getPort())),
            user,
            password,
            null);
  }

  /** On a free port of this machine alone, so that runs can go side by side. */
  public static EmbeddedBroker onLoopback() {
    return start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null, null);
  }

  /** Any user with the {@code password} is let in; without one, only loopback is allowed. */
  public static EmbeddedBroker start(
      InetSocketAddress address, @Nullable String user, @Nullable String password) {
    return new EmbeddedBroker(address, user, password);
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
