package dpss.ground.benchmark;

import dpss.ground.sim.run.Run;
import dpss.onboard.bench.Protocol;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.io.mqtt.Topics;
import java.util.IntSummaryStatistics;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/**
 * Listens to UAV 0's steps and answers in a HIL run, so that the baseline can match their sizes.
 */
final class MessageSizes implements AutoCloseable {
  private final MqttAsyncClient client;
  private final IntSummaryStatistics stepBytes = new IntSummaryStatistics();
  private final IntSummaryStatistics answerBytes = new IntSummaryStatistics();

  MessageSizes(Broker broker, Run run) throws MqttException {
    Topics topics = Topics.of(run.plan().mission());
    String steps = topics.fromBench(0, run.wholeFlight() ? Protocol.FLIGHT_STEP : Protocol.STEP);
    String answers =
        topics.fromUav(0, run.wholeFlight() ? Protocol.FLIGHT_ANSWER : Protocol.ANSWER);
    client = BareClient.connect(broker.url(), "sizes");
    client.subscribe(steps, 0, (topic, step) -> count(stepBytes, step)).waitForCompletion();
    client.subscribe(answers, 0, (topic, answer) -> count(answerBytes, answer)).waitForCompletion();
  }

  private synchronized void count(IntSummaryStatistics sizes, MqttMessage message) {
    sizes.accept(message.getPayload().length);
  }

  /** As long as the mean step so far, and asking for a reply as long as the mean answer. */
  synchronized byte[] bareRequest() {
    return BareClient.request((int) stepBytes.getAverage(), (int) answerBytes.getAverage());
  }

  /** From now on it costs the broker nothing. */
  void stopListening() throws MqttException {
    if (client.isConnected()) {
      client.disconnect().waitForCompletion();
    }
  }

  @Override
  public void close() throws MqttException {
    stopListening();
    client.close();
  }
}
