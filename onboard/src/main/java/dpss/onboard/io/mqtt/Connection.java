package dpss.onboard.io.mqtt;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * One connection to the broker, which is never used again once it has failed. A Paho client that
 * gets no CONNACK stays "connecting" for good, and only closing its socket ends that.
 */
final class Connection {
  static final long WAIT_MS = 5_000;

  private static final long FAREWELL_MS = 250;
  private static final int KEEP_ALIVE_S = 10;
  private static final int MAX_UNSENT = 2_048;
  private static final int REFUSED = 0x80;

  private final MqttAsyncClient client;
  private final MqttConnectOptions options = new MqttConnectOptions();
  private volatile @Nullable Socket socket;

  /** Prepares a connection to {@code url}, one of the broker's; {@code tls} is null for TCP. */
  Connection(
      Broker broker, String url, @Nullable SSLSocketFactory tls, String id, MqttCallback callback)
      throws MqttException {
    client = new MqttAsyncClient(url, id, new MemoryPersistence());
    client.setCallback(callback);
    Consumer<Socket> keep = made -> socket = made;
    options.setSocketFactory(tls == null ? new Sockets(keep) : new TlsSockets(tls, keep));
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setKeepAliveInterval(KEEP_ALIVE_S);
    options.setConnectionTimeout((int) MILLISECONDS.toSeconds(WAIT_MS));
    options.setMaxInflight(MAX_UNSENT);
    if (broker.user() != null) {
      options.setUserName(broker.user());
      options.setPassword(requireNonNullElse(broker.password(), "").toCharArray());
    }
  }

  void connect() throws MqttException {
    client.connect(options).waitForCompletion(WAIT_MS);
  }

  /** The first filter that the broker refuses, which Paho takes for no error; null if none. */
  @Nullable String subscribe(List<String> filters) throws MqttException {
    IMqttToken token = client.subscribe(filters.toArray(String[]::new), new int[filters.size()]);
    token.waitForCompletion(WAIT_MS);
    int[] granted = token.getGrantedQos();
    for (int index = 0; index < filters.size(); index++) {
      if (index >= granted.length || granted[index] == REFUSED) {
        return filters.get(index);
      }
    }
    return null;
  }

  boolean connected() {
    return client.isConnected();
  }

  /** Whether it was queued. */
  boolean publish(String topic, byte[] payload) {
    try {
      client.publish(topic, payload, 0, false);
      return true;
    } catch (MqttException e) {
      return false;
    }
  }

  /** Ends it, and with it Paho's threads. Says whether the broker could be told first. */
  boolean end() {
    Socket made = socket;
    try (made) {
      if (!client.isConnected()) {
        return false;
      }
      client.disconnect(FAREWELL_MS).waitForCompletion(WAIT_MS / 2);
      return true;
    } catch (MqttException | IOException e) {
      return false;
    }
  }
}
