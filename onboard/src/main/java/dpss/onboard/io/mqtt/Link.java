package dpss.onboard.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/**
 * A connection to the broker that mends itself and never makes its caller wait. All goes at QoS 0:
 * whatever matters is repeated until it is answered, which also covers a broker that restarts.
 */
public final class Link implements AutoCloseable {
  private static final int MAX_PAYLOAD_BYTES = 128 * 1024;
  private static final int INBOX_CAPACITY = 2_048;
  private static final long RETRY_MS = 250;

  /** A passing failure is reported once it has come this often, or has lasted this long. */
  private static final int FIRST_TRIES = 5;

  private static final double FIRST_TRIES_S = 8;
  private static final long FIRST_TRY_WAIT_MS = 20_000;

  private final Broker broker;
  private final @Nullable SSLSocketFactory tls;
  private final String clientId;
  private final List<String> filters;
  private final BlockingQueue<Message> inbox = new ArrayBlockingQueue<>(INBOX_CAPACITY);
  private final CountDownLatch firstTry = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread keeper = new Thread(this::keepConnected, "broker-link");
  private volatile Predicate<Message> shortcut = message -> false;
  private volatile @Nullable Connection connection;

  /** Null once the current connection has its subscriptions. */
  private volatile @Nullable Failure failure = Failure.SILENT;

  private Link(Broker broker, String role, List<String> filters) {
    this.broker = broker;
    this.filters = filters;
    tls = broker.tls() ? Trust.sockets(broker.caFile()) : null;
    clientId = "dpss-" + role + "-" + Identity.newId();
    QuietLogger.install();
  }

  /** Returns at once; the connection is made in the background. */
  public static Link open(Broker broker, String role, List<String> filters) {
    Link link = new Link(broker, role, filters);
    link.keeper.setDaemon(true);
    link.keeper.start();
    return link;
  }

  /** As {@link #open}, but a broker that cannot be used now is a {@link NotReadyException}. */
  public static Link connect(Broker broker, String role, List<String> filters) {
    Link link = open(broker, role, filters);
    if (!link.awaitFirstTry()) {
      link.close();
      throw new NotReadyException(link.trouble());
    }
    return link;
  }

  /** Waits until the link is up or has failed in earnest, and says whether it is up. */
  public boolean awaitFirstTry() {
    return Waits.await(firstTry, FIRST_TRY_WAIT_MS) && failure == null;
  }

  public boolean up() {
    Connection current = connection;
    return failure == null && current != null && current.connected();
  }

  /** Why the link is down, and what to do. */
  public String trouble() {
    Failure why = requireNonNullElse(failure, Failure.BROKEN);
    return "cannot use the broker at " + broker + ": " + why.text() + ".";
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
    Connection current = connection;
    return current != null && current.publish(topic, Json.writeBytes(payload));
  }

  @Override
  public void close() {
    closed.countDown();
    Waits.join(keeper, Connection.WAIT_MS);
  }

  private void keepConnected() {
    Deadline patience = Deadline.in(FIRST_TRIES_S);
    int tries = 0;
    do {
      if (!up()) {
        failure = requireNonNullElse(failure, Failure.BROKEN);
        Failure result = reconnect();
        tries++;
        failure = result;
        if (result == null || !result.passing() || tries >= FIRST_TRIES || patience.passed()) {
          firstTry.countDown();
        }
      }
    } while (!Waits.await(closed, RETRY_MS));
    endConnection();
  }

  /** A connection whose subscription is refused is kept, so that its status can tell of that. */
  private @Nullable Failure reconnect() {
    try {
      Connection current = connection;
      String refused =
          (current != null && current.connected() ? current : connect()).subscribe(filters);
      return refused == null ? null : Failure.refusedSubscription(refused);
    } catch (MqttException | UnknownHostException | RuntimeException e) {
      endConnection();
      return Failure.of(e);
    }
  }

  /** Tries each of the host's addresses. If none works, the first one's failure is thrown. */
  private Connection connect() throws MqttException, UnknownHostException {
    List<MqttException> failures = new ArrayList<>();
    for (String url : broker.resolve()) {
      endConnection();
      Connection fresh = new Connection(broker, url, tls, clientId, new Inbox());
      connection = fresh;
      try {
        fresh.connect();
        return fresh;
      } catch (MqttException e) {
        failures.add(e);
      }
    }
    throw failures.get(0);
  }

  private void endConnection() {
    Connection ended = connection;
    connection = null;
    if (ended != null) {
      ended.end();
    }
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
      // The keeper sees that for itself.
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
