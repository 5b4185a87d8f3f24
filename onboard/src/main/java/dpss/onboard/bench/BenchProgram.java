package dpss.onboard.bench;

import static java.util.Objects.requireNonNull;

import dpss.onboard.Build;
import dpss.onboard.control.PatrolController;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.gpio.BenchPins;
import dpss.onboard.io.log.BatchedLog;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.io.log.QueuedLog;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The onboard program in a HIL test: it answers the bench's steps until the run ends. */
public final class BenchProgram {
  private static final long HELLO_NS = 250_000_000;

  /** Longer than the bench waits for a broker that restarts. */
  private static final double SILENCE_S = 60;

  private final PatrolPlan plan;
  private final int uav;
  private final Link link;
  private final BenchPins pins;
  private final Path logFolder;
  private final Topics topics;
  private final String answerTopic;
  private final String bootId = Identity.newId();
  private final StatusThrottle throttle = new StatusThrottle(System.nanoTime());
  private Protocol.@Nullable Welcome welcome;
  private Protocol.@Nullable Answer lastAnswer;
  private @Nullable Flying flying;
  private boolean linkUp = true;
  private Deadline nextHello = Deadline.in(0);
  private Deadline silence = Deadline.in(SILENCE_S);
  private @Nullable RuntimeException failure;
  private boolean over;

  /** What exists from the first step on; a program that never flies leaves no log. */
  private record Flying(BenchUav uav, LogSink log, Path file) {}

  public BenchProgram(PatrolPlan plan, int uav, Link link, BenchPins pins, Path logFolder) {
    this.plan = plan;
    this.uav = uav;
    this.link = link;
    this.pins = pins;
    this.logFolder = logFolder;
    topics = Topics.of(plan.mission());
    answerTopic = topics.fromUav(uav, Protocol.ANSWER);
  }

  public static List<String> subscriptions(Mission mission, int uav) {
    Topics topics = Topics.of(mission);
    return List.of(topics.fromBench(uav, "+"), topics.command());
  }

  /** Flies run {@code runId}, or any if that is null, until it ends or {@code stopped} says so. */
  public void run(@Nullable String runId, BooleanSupplier stopped) {
    Protocol.Hello hello =
        new Protocol.Hello(
            bootId, PatrolController.NAME, plan.mission().fingerprint(), runId, true);
    link.setShortcut(this::stepAtOnce);
    try {
      boolean going = true;
      while (going && !stopped.getAsBoolean()) {
        going = attend(link.poll(HELLO_NS), hello);
      }
    } finally {
      finish();
    }
  }

  /**
   * A step is answered on the thread that heard it: waking another costs about as much as the step.
   */
  private synchronized boolean stepAtOnce(Message message) {
    if (!message.kind().equals(Protocol.STEP) || welcome == null || over) {
      return false;
    }
    try {
      take(message);
    } catch (RuntimeException e) {
      failure = e;
      over = true;
    }
    return true;
  }

  /** False at the end of the run. */
  private synchronized boolean attend(@Nullable Message message, Protocol.Hello hello) {
    if (failure != null) {
      throw failure;
    }
    if (welcome == null && nextHello.passed()) {
      link.publish(topics.fromUav(uav, Protocol.HELLO), hello);
      nextHello = new Deadline(System.nanoTime() + HELLO_NS);
    }
    if (message == null && welcome != null && silence.passed()) {
      throw new NotReadyException(
          "the HIL bench has been silent for a minute. See whether it and the broker still run.");
    }
    return message == null || take(message);
  }

  private synchronized void finish() {
    over = true;
    if (flying != null) {
      flying.log().close();
    }
  }

  private boolean take(Message message) {
    silence = Deadline.in(SILENCE_S);
    switch (message.kind()) {
      case Protocol.WELCOME -> welcome(message.as(Protocol.Welcome.class));
      case Protocol.STEP -> step(message.as(Protocol.Step.class));
      case Protocol.FETCH -> fetch(message.as(Protocol.Fetch.class));
      case Order.KIND -> decline(message.as(Order.class));
      case Protocol.END -> {
        Protocol.End end = message.as(Protocol.End.class);
        return end == null || !ours(end.runId());
      }
      default -> {
        // A later release may send more.
      }
    }
    return true;
  }

  private boolean ours(String runId) {
    return welcome != null && welcome.runId().equals(runId);
  }

  private void welcome(Protocol.@Nullable Welcome offer) {
    if (offer == null || welcome != null || !offer.bootId().equals(bootId)) {
      return;
    }
    if (offer.refusal() != null) {
      throw new BadInputException(offer.refusal());
    }
    welcome = offer;
  }

  private void step(Protocol.@Nullable Step step) {
    if (step == null || !ours(step.runId())) {
      return;
    }
    Sense sense = step.sense();
    if (lastAnswer == null || sense.tick() > lastAnswer.tick()) {
      linkUp = sense.linkUp();
      pins.set(sense.inputs().pins());
      lastAnswer =
          Protocol.Answer.of(
              bootId, sense.tick(), flying().uav().step(sense.withPins(pins.read())));
    }
    if (Boolean.TRUE.equals(step.flush())) {
      flying().log().flush();
    }
    if (lastAnswer.tick() == sense.tick()) {
      link.publish(answerTopic, lastAnswer);
    }
  }

  private Flying flying() {
    if (flying == null) {
      Protocol.Welcome run = requireNonNull(welcome);
      LogFile file = LogFile.ofUav(logFolder, uav);
      LogSink log =
          run.realtime()
              ? QueuedLog.over(file)
              : new BatchedLog(file, plan.mission().fleet().tickHz());
      LogSink reporting =
          record -> {
            log.write(record);
            if (linkUp && record instanceof Status status && throttle.admits(System.nanoTime())) {
              link.publish(topics.fromUav(uav, Status.KIND), status);
            }
          };
      Identity identity = new Identity(uav, Build.describe(), bootId, run.runId());
      flying =
          new Flying(
              new BenchUav(plan, identity, PatrolController::start, reporting), log, file.path());
    }
    return flying;
  }

  private void fetch(Protocol.@Nullable Fetch fetch) {
    if (fetch == null || !ours(fetch.runId()) || flying == null || fetch.offset() < 0) {
      return;
    }
    flying.log().close();
    try (RandomAccessFile file = new RandomAccessFile(flying.file().toFile(), "r")) {
      byte[] bytes =
          new byte
              [(int) Math.max(0, Math.min(Protocol.PIECE_BYTES, file.length() - fetch.offset()))];
      file.seek(Math.min(file.length(), fetch.offset()));
      file.readFully(bytes);
      String data = Base64.getEncoder().encodeToString(bytes);
      link.publish(
          topics.fromUav(uav, Protocol.LOG),
          new Protocol.Piece(bootId, fetch.offset(), file.length(), data));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void decline(@Nullable Order order) {
    if (order != null && order.addresses(uav)) {
      String reason = "the HIL bench flies this UAV; commands work with --autopilot";
      link.publish(topics.fromUav(uav, Ack.KIND), new Ack(order.id(), bootId, false, reason));
    }
  }
}
