package dpss.ground.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.QuietLogger;
import dpss.onboard.io.mqtt.Sockets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttMessageListener;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The baseline: Paho and nothing else. As a program, it answers each request with a reply. */
final class BareClient {
  private BareClient() {}

  /** The words are the broker and its own number. It ends with its standard input. */
  public static void main(String[] words) throws MqttException, IOException {

    MqttAsyncClient client = connect(words[0], "echo-" + words[1]);
    String replyTopic = replyTopic(words[1]);
    listen(
        client,
        requestTopic(words[1]),
        (topic, request) -> client.publish(replyTopic, replyTo(request), 0, false));
    System.out.println("ready");
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  /** A request begins with the size of the reply that it wants. */
  static byte[] request(int requestBytes, int replyBytes) {
    return ByteBuffer.allocate(Math.max(Integer.BYTES, requestBytes)).putInt(replyBytes).array();
  }

  private static byte[] replyTo(MqttMessage request) {
    return new byte[ByteBuffer.wrap(request.getPayload()).getInt()];
  }

  /** The topic is part of a message, so these two are as long as a step's and an answer's. */
  static String requestTopic(String client) {
    return "bare/v1/benchmark/bench/" + client + "/step";
  }

  static String replyTopic(String client) {
    return "bare/v1/benchmark/uav/" + client + "/answer";
  }

  /**
   * Not with a listener for the filter: Paho would match each topic again, and slow the baseline.
   */
  static void listen(MqttAsyncClient client, String filter, IMqttMessageListener listener)
      throws MqttException {
    client.setCallback(new Hearing(listener));
    client.subscribe(filter, 0).waitForCompletion();
  }

  static MqttAsyncClient connect(String url, String name) throws MqttException {
    QuietLogger.install();
    MqttAsyncClient client = new MqttAsyncClient(url, name, new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setSocketFactory(new Sockets());
    options.setMaxInflight(1_000);
    client.connect(options).waitForCompletion();
    return client;
  }

  /** Returns once it listens. */
  static Process start(Broker broker, int number) throws IOException {
    Process echo = Children.start(BareClient.class, broker.url(), Integer.toString(number));
    if (echo.inputReader(UTF_8).readLine() == null) {
      throw new NotReadyException(
          "the baseline's client could not reach the broker. Run the benchmark again.");
    }
    return echo;
  }

  private record Hearing(IMqttMessageListener listener) implements MqttCallback {
    @Override
    public void messageArrived(String topic, MqttMessage message) throws Exception {
      listener.messageArrived(topic, message);
    }

    @Override
    public void connectionLost(Throwable cause) {
      // The asker notices that replies stop.
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
