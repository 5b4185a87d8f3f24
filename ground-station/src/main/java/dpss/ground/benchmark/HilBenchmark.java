package dpss.ground.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import dpss.ground.hil.EmbeddedBroker;
import dpss.ground.hil.Hil;
import dpss.ground.hil.HilOptions;
import dpss.ground.run.Run;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.mission.Setting;
import dpss.onboard.mqtt.Broker;
import dpss.onboard.text.Text;
import dpss.onboard.time.Waits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/** Ticks a second in lock-step, against bare requests and replies of the same size. */
final class HilBenchmark {
  private static final int WARM_TICKS = 6_000;
  private static final int BLOCK_TICKS = 1_000;
  private static final int TICKS = 15_000;

  /** The usual sizes of a step and an answer. */
  private static final int REQUEST_BYTES = 305;

  private static final int REPLY_BYTES = 140;

  private HilBenchmark() {}

  static List<Row> run(Path scratch) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (EmbeddedBroker broker = EmbeddedBroker.onLoopback()) {
      for (int uavs : List.of(5, 16)) {
        Stopwatch ours = new Stopwatch();
        Run run = Run.of(Workloads.plan(Setting.SIMULATION, uavs, 2, 10, TICKS / 10.0), 1);
        Hil.fly(
            run,
            HilOptions.lockStep(broker.access()),
            Files.createDirectory(scratch.resolve("hil-" + uavs)),
            (tick, world) -> ours.at(tick));
        double barePerS = bare(broker.access(), uavs).ticksPerS();
        rows.add(
            Row.atLeast(
                "HIL ticks a second, " + uavs + " processes",
                Text.format("%,.0f", ours.ticksPerS()),
                Text.format("bare: %,.0f", barePerS),
                ours.ticksPerS() / barePerS,
                0.7));
        if (uavs == 5) {
          rows.add(
              Row.overRealTime(
                  "HIL of 5 UAVs", BLOCK_TICKS / 10.0, BLOCK_TICKS / ours.ticksPerS(), 100));
        }
      }
    } catch (MqttException e) {
      throw new NotReadyException("the baseline lost the broker. Run the benchmark again.", e);
    }
    return rows;
  }

  private static Stopwatch bare(Broker broker, int clients) throws IOException, MqttException {
    List<Process> echoes = new ArrayList<>();
    BlockingQueue<MqttMessage> replies = new ArrayBlockingQueue<>(clients);
    Stopwatch stopwatch = new Stopwatch();
    try (MqttAsyncClient asker = BareClient.connect(broker.url(), "asker")) {
      asker.subscribe("bare/reply", 0, (topic, reply) -> replies.add(reply)).waitForCompletion();
      while (echoes.size() < clients) {
        echoes.add(BareClient.start(broker, echoes.size(), REPLY_BYTES));
      }
      for (long tick = 0; tick <= TICKS; tick++) {
        stopwatch.at(tick);
        for (int client = 0; client < clients; client++) {
          asker.publish("bare/request/" + client, new byte[REQUEST_BYTES], 0, false);
        }
        for (int client = 0; client < clients; client++) {
          requireNonNull(Waits.poll(replies, SECONDS.toNanos(30)), "a reply of the baseline");
        }
      }
      asker.disconnect().waitForCompletion();
    } finally {
      echoes.forEach(Process::destroyForcibly);
    }
    return stopwatch;
  }

  /** The median rate of the blocks of ticks after the warm-up. */
  private static final class Stopwatch {
    private final List<Long> marksNs = new ArrayList<>();

    void at(long tick) {
      if (tick >= WARM_TICKS && tick % BLOCK_TICKS == 0) {
        marksNs.add(System.nanoTime());
      }
    }

    double ticksPerS() {
      long[] blocksNs =
          IntStream.range(1, marksNs.size())
              .mapToLong(i -> marksNs.get(i) - marksNs.get(i - 1))
              .sorted()
              .toArray();
      return BLOCK_TICKS * 1e9 / blocksNs[blocksNs.length / 2];
    }
  }
}
