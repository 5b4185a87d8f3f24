package dpss.ground.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.sim.hil.Hil;
import dpss.ground.sim.hil.HilOptions;
import dpss.ground.sim.run.Run;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.mqtt.Broker;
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

  private final MqttAsyncClient asker;
  private final MessageSizes sizes;
  private final int uavs;
  private final int blockTicks;
  private final List<String> requestTopics;
  private final BlockingQueue<MqttMessage> replies;
  private final List<Block> blocks = new ArrayList<>();
  private long resumedNs;

  private record Block(double oursPerS, double barePerS, double ratio) {
    Row row(String what, double least) {
      return Row.atLeast(
          what, Text.format("%,.0f", oursPerS), Text.format("bare: %,.0f", barePerS), ratio, least);
    }
  }

  private HilBenchmark(MqttAsyncClient asker, MessageSizes sizes, int uavs) {
    this.asker = asker;
    this.sizes = sizes;
    this.uavs = uavs;
    blockTicks = BLOCK_ANSWERS / uavs;
    requestTopics =
        IntStream.range(0, uavs).mapToObj(Integer::toString).map(BareClient::requestTopic).toList();
    replies = new ArrayBlockingQueue<>(uavs);
  }

  static List<Row> run(Path scratch) throws IOException {
    Block five = measure(StraightLine.ruleAlone(5, durationS(5)), scratch);
    Block sixteen = measure(StraightLine.ruleAlone(16, durationS(16)), scratch);
    Block whole = measure(StraightLine.wholeFlight(5, 2, 10, durationS(5)), scratch);
    return List.of(
        five.row("HIL ticks a second, 5 processes", 0.7),
        Row.overRealTime("HIL of 5 UAVs", 100, 1_000 / five.oursPerS(), 100),
        sixteen.row("HIL ticks a second, 16 processes", 0.7),
        whole.row("HIL ticks a second, a whole flight of 5", 0.5));
  }

  private static double durationS(int uavs) {
    return (WARM_UP_ANSWERS + TIMED_ANSWERS) / 10.0 / uavs;
  }

  /** The medians of the blocks after the warm-up. */
  private static Block measure(Run run, Path scratch) throws IOException {
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback();
        MqttAsyncClient asker = BareClient.connect(broker.access().url(), "asker");
        MessageSizes sizes = new MessageSizes(broker.access(), run)) {
      HilBenchmark benchmark = new HilBenchmark(asker, sizes, run.plan().mission().numbers());
      benchmark.fly(run, broker.access(), Files.createTempDirectory(scratch, "hil"));
      asker.disconnect().waitForCompletion();
      return new Block(
          benchmark.median(Block::oursPerS),
          benchmark.median(Block::barePerS),
          benchmark.median(Block::ratio));
    } catch (MqttException e) {
      throw lostBroker(e);
    }
  }

  private void fly(Run run, Broker broker, Path folder) throws IOException, MqttException {
    List<Process> echoes = new ArrayList<>();
    try {
      BareClient.listen(asker, BareClient.replyTopic("+"), (topic, reply) -> replies.add(reply));
      while (echoes.size() < uavs) {
        echoes.add(BareClient.start(broker, echoes.size()));
      }
      Hil.fly(
          run,
          HilOptions.lockStep(broker),
          folder,
          (tick, world) -> {
            if (tick % blockTicks == 0 && tick <= run.ticks()) {
              takeTurn(tick * uavs > WARM_UP_ANSWERS);
            }
          });
    } finally {
      echoes.forEach(Process::destroyForcibly);
    }
  }

  /** Ends a block of ours, and runs one of the baseline's. */
  private void takeTurn(boolean warm) {
    long pausedNs = System.nanoTime();
    try {
      byte[] request = sizes.bareRequest();
      for (int tick = 0; tick < blockTicks; tick++) {
        bareTick(request);
      }
      if (warm) {
        double oursPerS = blockTicks * 1e9 / (pausedNs - resumedNs);
        double barePerS = blockTicks * 1e9 / (System.nanoTime() - pausedNs);
        blocks.add(new Block(oursPerS, barePerS, oursPerS / barePerS));
        sizes.stopListening();
      }
    } catch (MqttException e) {
      throw lostBroker(e);
    }
    resumedNs = System.nanoTime();
  }

  private void bareTick(byte[] request) throws MqttException {
    for (String topic : requestTopics) {
      asker.publish(topic, request, 0, false);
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
