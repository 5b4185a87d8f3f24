package dpss.ground.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.run.Run;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Broker;
import dpss.onboard.mission.Setting;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/**
 * Ticks a second in lock-step, against bare requests and replies of the same size. The two take
 * turns in short blocks, so that both suffer the same machine.
 */
final class HilBenchmark {
  private static final int BLOCK_ANSWERS = 3_200;

  /** Of all UAVs together. */
  private static final int WARM_UP_ANSWERS = 40_000;

  private static final int TIMED_ANSWERS = 56_000;

  /** The usual sizes of a step and an answer. */
  private static final int REQUEST_BYTES = 305;

  private static final int REPLY_BYTES = 78;

  private final MqttAsyncClient asker;
  private final int uavs;
  private final int blockTicks;
  private final List<String> requestTopics;
  private final BlockingQueue<MqttMessage> replies;
  private final List<Block> blocks = new ArrayList<>();
  private long resumedNs;

  private record Block(double oursPerS, double barePerS) {}

  private HilBenchmark(MqttAsyncClient asker, int uavs) {
    this.asker = asker;
    this.uavs = uavs;
    blockTicks = BLOCK_ANSWERS / uavs;
    requestTopics =
        IntStream.range(0, uavs).mapToObj(Integer::toString).map(BareClient::requestTopic).toList();
    replies = new ArrayBlockingQueue<>(uavs);
  }

  static List<Row> run(Path scratch) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback()) {
      for (int uavs : List.of(5, 16)) {
        try (MqttAsyncClient asker = BareClient.connect(broker.access().url(), "asker")) {
          rows.addAll(
              new HilBenchmark(asker, uavs)
                  .compare(broker.access(), Files.createDirectory(scratch.resolve("hil-" + uavs))));
          asker.disconnect().waitForCompletion();
        }
      }
    } catch (MqttException e) {
      throw lostBroker(e);
    }
    return rows;
  }

  private List<Row> compare(Broker broker, Path folder) throws IOException, MqttException {
    List<Process> echoes = new ArrayList<>();
    try {
      BareClient.listen(asker, BareClient.replyTopic("+"), (topic, reply) -> replies.add(reply));
      while (echoes.size() < uavs) {
        echoes.add(BareClient.start(broker, echoes.size(), REPLY_BYTES));
      }
      double durationS = (WARM_UP_ANSWERS + TIMED_ANSWERS) / 10.0 / uavs;
      Run run = Run.of(Workloads.plan(Setting.SIMULATION, uavs, 2, 10, durationS), 1);
      Hil.fly(run, HilOptions.lockStep(broker), folder, (tick, world) -> takeTurns(tick));
    } finally {
      echoes.forEach(Process::destroyForcibly);
    }
    double oursPerS = median(Block::oursPerS);
    Row ratio =
        Row.atLeast(
            "HIL ticks a second, " + uavs + " processes",
            Text.format("%,.0f", oursPerS),
            Text.format("bare: %,.0f", median(Block::barePerS)),
            median(block -> block.oursPerS() / block.barePerS()),
            0.7);
    return uavs == 5
        ? List.of(ratio, Row.overRealTime("HIL of 5 UAVs", 100, 1_000 / oursPerS, 100))
        : List.of(ratio);
  }

  private void takeTurns(long tick) {
    if (tick % blockTicks != 0) {
      return;
    }
    long pausedNs = System.nanoTime();
    IntStream.range(0, blockTicks).forEach(unused -> bareTick());
    long nowNs = System.nanoTime();
    if (tick * uavs > WARM_UP_ANSWERS) {
      blocks.add(
          new Block(
              blockTicks * 1e9 / (pausedNs - resumedNs), blockTicks * 1e9 / (nowNs - pausedNs)));
    }
    resumedNs = nowNs;
  }

  private void bareTick() {
    try {
      for (String topic : requestTopics) {
        asker.publish(topic, new byte[REQUEST_BYTES], 0, false);
      }
    } catch (MqttException e) {
      throw lostBroker(e);
    }
    for (int client = 0; client < uavs; client++) {
      requireNonNull(Waits.poll(replies, SECONDS.toNanos(30)), "a reply of the baseline");
    }
  }

  private double median(ToDoubleFunction<Block> figure) {
    return blocks.stream().mapToDouble(figure).sorted().toArray()[blocks.size() / 2];
  }

  private static NotReadyException lostBroker(MqttException cause) {
    return new NotReadyException("the baseline lost the broker. Run the benchmark again.", cause);
  }
}
