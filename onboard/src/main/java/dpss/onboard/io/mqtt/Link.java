package dpss.onboard.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.time.Waits;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * A connection to the broker that mends itself and never makes its caller wait. All goes at QoS 0:
 * whatever matters is repeated until it is answered, which also covers a broker that restarts.
 */
public final class Link implements AutoCloseable {
  private static final int MAX_PAYLOAD_BYTES = 128 * 1024;
  private static final int INBOX_CAPACITY = 2_048;
  private static final long RETRY_MS = 250;
  private static final long WAIT_MS = 5_000;
  private static final int KEEP_ALIVE_S = 10;

  private final Broker broker;
  private final List<String> filters;
  private final MqttAsyncClient client;
  private final MqttConnectOptions options;
  private final BlockingQueue<Message> inbox = new ArrayBlockingQueue<>(INBOX_CAPACITY);
  private final CountDownLatch firstTry = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread keeper = new Thread(this::keepConnected, "broker-link");
  private volatile Predicate<Message> shortcut = message -> false;
  private volatile boolean subscribed;
  private volatile String trouble = "it did not answer. Check the address and the network";

  private Link(Broker broker, String role, List<String> filters) {
    this.broker = broker;
    this.filters = filters;
    options = options(broker);
    QuietLogger.install();
    try {
      client =
          new MqttAsyncClient(
              broker.url(), "dpss-" + role + "-" + Identity.newId(), new MemoryPersistence());
    } catch (MqttException | IllegalArgumentException e) {
      throw new BadInputException(broker + " is not a broker's address. Check the host's name.", e);
    }
    client.setCallback(new Inbox());
  }

  /** Returns at once; the connection is made in the background. */
  public static Link open(Broker broker, String role, List<String> filters) {
    Link link = new Link(broker, role, filters);
    link.keeper.setDaemon(true);
    link.keeper.start();
    return link;
  }

  /** As {@link #open}, but a first attempt that fails is a {@link NotReadyException}. */
  public static Link connect(Broker broker, String role, List<String> filters) {
    Link link = open(broker, role, filters);
    if (!link.awaitFirstTry()) {
      link.close();
      throw new NotReadyException(link.trouble());
    }
    return link;
  }

  /** Whether the first attempt to connect worked. */
  public boolean awaitFirstTry() {
    return Waits.await(firstTry, 3 * WAIT_MS) && up();
  }

  public boolean up() {
    return subscribed && client.isConnected();
  }

  /** Why the link is down, and what to do. */
  public String trouble() {
    return "cannot use the broker at " + broker + ": " + trouble + ".";
  }

  /**
   * From now on {@code shortcut} sees each message first, on Paho's own thread, and says whether it
   * has dealt with it. That saves waking another thread; but it must not throw, or wait for the
   * broker.
   */
  public void setShortcut(Predicate<Message> newShortcut) {
    shortcut = newShortcut;
  }

  /** The next message, or null if none comes in time. */
  public @Nullable Message poll(long timeoutNs) {
    return Waits.poll(inbox, timeoutNs);
  }

  /** Sends a record as JSON, or drops it if the link is down or choked; true if it was queued. */
  public boolean publish(String topic, Record payload) {
    try {
      client.publish(topic, Json.writeBytes(payload), 0, false);
      return true;
    } catch (MqttException e) {
      return false;
    }
  }

  @Override
  public void close() {
    closed.countDown();
    Waits.join(keeper, WAIT_MS);
  }

  private void keepConnected() {
    do {
      if (!up()) {
        reconnect();
        firstTry.countDown();
      }
    } while (!Waits.await(closed, RETRY_MS));
    disconnect();
    try {
      client.close(true);
    } catch (MqttException e) {
      trouble = "it was closed while connecting";
    }
  }

  private void reconnect() {
    subscribed = false;
    try {
      if (!client.isConnected()) {
        client.connect(options).waitForCompletion(2 * WAIT_MS);
      }
      client
          .subscribe(filters.toArray(String[]::new), new int[filters.size()])
          .waitForCompletion(WAIT_MS);
      subscribed = true;
    } catch (MqttException e) {
      trouble = explain(e);
    }
  }

  private void disconnect() {
    try {
      if (client.isConnected()) {
        client.disconnect(RETRY_MS).waitForCompletion(WAIT_MS / 2);
      }
    } catch (MqttException e) {
      trouble = explain(e);
    }
  }

  private static String explain(MqttException error) {
    int code = error.getReasonCode();
    if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
        || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
      return "it refused the user or the password. Check "
          + Broker.USER_VARIABLE
          + " and "
          + Broker.PASSWORD_VARIABLE;
    }
    Throwable cause = requireNonNullElse(error.getCause(), error);
    if (cause instanceof SSLException) {
      return "TLS failed ("
          + cause.getMessage()
          + "). Give --broker-ca its CA, and use the name in its certificate";
    }
    return cause.getMessage() + ". Check that it runs, and its address and port";
  }

  private static MqttConnectOptions options(Broker broker) {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setKeepAliveInterval(KEEP_ALIVE_S);
    options.setConnectionTimeout((int) MILLISECONDS.toSeconds(WAIT_MS));
    options.setMaxInflight(INBOX_CAPACITY);
    options.setSocketFactory(
        broker.url().startsWith("ssl:")
            ? new TlsSockets(Trust.sockets(broker.caFile()))
            : new Sockets());
    if (broker.user() != null) {
      options.setUserName(broker.user());
      options.setPassword(requireNonNullElse(broker.password(), "").toCharArray());
    }
    return options;
  }

  /** Paho hangs if a callback waits for the broker, and disconnects if one throws. */
  private final class Inbox implements MqttCallback {
    // A UAV on the bench hears the same topic in every tick.
    private String lastTopic = "";
    private Topics.@Nullable Address address;

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      if (!topic.equals(lastTopic)) {
        lastTopic = topic;
        address = Topics.parse(topic);
      }
      // Nothing of ours is retained, so what is comes from another time.
      if (address == null
          || message.isRetained()
          || message.getPayload().length > MAX_PAYLOAD_BYTES) {
        return;
      }
      Message arrived = new Message(topic, address, new String(message.getPayload(), UTF_8));
      if (!shortcut.test(arrived)) {
        Waits.putNewest(inbox, arrived);
      }
    }

    @Override
    public void connectionLost(Throwable cause) {
      subscribed = false;
      trouble = "the connection broke";
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
