package dpss.onboard.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.Build;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.control.Pins;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.io.fetch.LogPiece;
import dpss.onboard.io.gpio.BenchPins;
import dpss.onboard.io.log.BatchedLog;
import dpss.onboard.io.log.LogFile;
import dpss.onboard.io.log.QueuedLog;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.time.Deadline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The onboard program in a HIL test: it answers the bench's steps until the run ends. */
public final class BenchProgram {
  private static final long HELLO_NS = 250_000_000;

  /** Longer than the bench waits for a broker that restarts. */
  private static final double SILENCE_S = 60;

  private final Mission mission;
  private final int uav;
  private final Link link;
  private final BenchPins pins;
  private final Path logFolder;
  private final Topics topics;
  private final Codec codec = new Codec();
  private final List<Log> logs = new ArrayList<>();
  private final String bootId = Identity.newId();
  private final StatusThrottle throttle = new StatusThrottle(System.nanoTime());
  private Protocol.@Nullable Welcome welcome;
  private @Nullable Answered last;
  private @Nullable BenchUav rule;
  private @Nullable BenchFlight flight;
  private boolean linkUp = true;
  private Deadline nextHello = Deadline.in(0);
  private Deadline silence = Deadline.in(SILENCE_S);
  private @Nullable RuntimeException failure;
  private boolean over;

  /** It is opened at the first step, so a program that never flies leaves none. */
  private record Log(LogSink sink, Path file) {}

  /** It is kept, to be sent again if the step is. */
  private record Answered(long tick, String topic, Record answer) {}

  public BenchProgram(Mission mission, int uav, Link link, BenchPins pins, Path logFolder) {
    this.mission = mission;
    this.uav = uav;
    this.link = link;
    this.pins = pins;
    this.logFolder = logFolder;
    topics = Topics.of(mission);
  }

  public static List<String> subscriptions(Mission mission, int uav) {
    Topics topics = Topics.of(mission);
    return List.of(topics.fromBench(uav, "+"), topics.command());
  }

  /** Flies run {@code runId}, or any if that is null, until it ends or {@code stopped} says so. */
  public void run(@Nullable String runId, BooleanSupplier stopped) {
    Protocol.Hello hello =
        new Protocol.Hello(bootId, PatrolController.NAME, mission.fingerprint(), runId, true, true);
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
    boolean step =
        message.kind().equals(Protocol.STEP) || message.kind().equals(Protocol.FLIGHT_STEP);
    if (!step || welcome == null || over) {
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
    closeLog();
  }

  private boolean take(Message message) {
    silence = Deadline.in(SILENCE_S);
    switch (message.kind()) {
      case Protocol.WELCOME -> welcome(message.as(Protocol.Welcome.class));
      case Protocol.STEP -> step(message.as(Protocol.Step.class));
      case Protocol.FLIGHT_STEP -> step(message.as(Protocol.FlightStep.class));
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
    if (isNew(sense.tick())) {
      linkUp = sense.linkUp();
      if (rule == null) {
        rule =
            new BenchUav(
                PatrolPlan.of(mission, Setting.SIMULATION),
                identity(),
                PatrolController::start,
                openLog());
      }
      Outputs outputs = rule.step(sense.withPins(throughThePins(sense.inputs().pins())));
      last =
          new Answered(
              sense.tick(),
              topics.fromUav(uav, Protocol.ANSWER),
              Protocol.Answer.of(bootId, sense.tick(), outputs));
    }
    answer(sense.tick(), step.flush());
  }

  private void step(Protocol.@Nullable FlightStep step) {
    if (step == null || !ours(step.runId())) {
      return;
    }
    if (isNew(step.tick())) {
      linkUp = step.brokerUp();
      if (flight == null) {
        flight =
            new BenchFlight(
                PatrolPlan.of(mission, Setting.FLIGHT),
                identity(),
                PatrolController::start,
                boot -> openLog(),
                true);
      }
      BenchOutput.Sent sent = flight.step(step.sense(codec).withPins(throughThePins(step.pins())));
      if (linkUp) {
        sent.acks().forEach(ack -> link.publish(topics.fromUav(uav, Ack.KIND), ack));
      }
      last =
          new Answered(
              step.tick(),
              topics.fromUav(uav, Protocol.FLIGHT_ANSWER),
              Protocol.FlightAnswer.of(bootId, step.tick(), sent, codec));
    }
    answer(step.tick(), step.flush());
  }

  private boolean isNew(long tick) {
    return last == null || tick > last.tick();
  }

  private Pins throughThePins(Pins levels) {
    pins.set(levels);
    return pins.read();
  }

  private void answer(long tick, @Nullable Boolean flush) {
    if (Boolean.TRUE.equals(flush) && !logs.isEmpty()) {
      logs.get(logs.size() - 1).sink().flush();
    }
    if (last != null && last.tick() == tick) {
      link.publish(last.topic(), last.answer());
    }
  }

  private Identity identity() {
    return new Identity(uav, Build.describe(), bootId, requireNonNull(welcome).runId());
  }

  /** Closes the log before, and opens one whose statuses also go out as telemetry. */
  private LogSink openLog() {
    closeLog();
    LogFile file = LogFile.ofUav(logFolder, uav);
    LogSink log =
        requireNonNull(welcome).realtime()
            ? QueuedLog.over(file)
            : new BatchedLog(file, mission.fleet().tickHz());
    logs.add(new Log(log, file.path()));
    return record -> {
      log.write(record);
      if (linkUp && record instanceof Status status && throttle.admits(System.nanoTime())) {
        link.publish(topics.fromUav(uav, Status.KIND), status);
      }
    };
  }

  private void closeLog() {
    if (!logs.isEmpty()) {
      logs.get(logs.size() - 1).sink().close();
    }
  }

  private void fetch(Protocol.@Nullable Fetch fetch) {
    if (fetch == null || !ours(fetch.runId()) || fetch.offset() < 0) {
      return;
    }
    int number = requireNonNullElse(fetch.log(), 0);
    if (number < 0 || number >= logs.size()) {
      return;
    }
    closeLog();
    try {
      LogPiece piece = LogPiece.read(bootId, logs.get(number).file(), fetch.offset());
      link.publish(topics.fromUav(uav, Protocol.LOG), piece.numbered(number, logs.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In a whole flight the bench hears the command too, and passes it on in a step. */
  private void decline(@Nullable Order order) {
    if (rule != null && order != null && order.addresses(uav)) {
      String reason = "the HIL bench flies this UAV; commands work in a whole flight";
      link.publish(topics.fromUav(uav, Ack.KIND), new Ack(order.id(), bootId, false, reason));
    }
  }
}
