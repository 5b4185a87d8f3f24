package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;

import dpss.ground.sim.run.Programs;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.run.RunBrokenException;
import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.bench.Protocol;
import dpss.onboard.bench.Sense;
import dpss.onboard.io.mavlink.Codec;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The onboard programs as processes behind a broker, here or on other machines. */
final class MqttPrograms implements Programs, AutoCloseable {
  private static final double RESEND_S = 0.25;
  private static final int MAX_ORDERS_WAITING = 64;
  private static final double START_S = 120;
  private static final double EXTERNAL_START_S = 1_800;

  private final PatrolPlan plan;
  private final HilOptions options;
  private final Path folder;
  private final String runId = Identity.newId();
  private final Topics topics;
  private final Link link;
  private final OnboardProcesses processes;
  private final Enrolment enrolment;
  private final HangDetector hangs;
  private final Map<Integer, ExternalLog> externalLogs = new TreeMap<>();
  private final List<Order> orders = new ArrayList<>();
  private final Codec codec = new Codec();

  /** For each UAV, the tick of the last answer that was taken. */
  private final long[] answeredTicks;

  /** For each UAV, the tick of the last step that it was sent. */
  private final long[] steppedTicks;

  private final int[] launchesLeft;
  private final long tickNs;
  private long nextTickNs;

  MqttPrograms(Run run, HilOptions options, Path folder) throws IOException {
    plan = run.plan();
    this.options = options;
    this.folder = folder;
    Mission mission = plan.mission();
    topics = Topics.of(mission);
    launchesLeft = launches(run);
    answeredTicks = new long[launchesLeft.length];
    Arrays.fill(answeredTicks, -1);
    steppedTicks = answeredTicks.clone();
    tickNs =
        (long) (1e9 * mission.fleet().tickS() / (options.realtime() ? 1 : options.maxSpeedup()));
    String hellos = (options.ownBroker() ? Topics.OF_ANY : topics).fromUav("+", Protocol.HELLO);
    link =
        Link.connect(
            options.broker(),
            "bench",
            List.of(
                hellos,
                topics.fromUav(
                    "+", run.autopilot() == null ? Protocol.ANSWER : Protocol.FLIGHT_ANSWER),
                topics.command(),
                topics.fromUav("+", Protocol.LOG)));
    processes = new OnboardProcesses(mission, folder, options.broker(), runId);
    enrolment = new Enrolment(plan, link, options, runId);
    hangs = new HangDetector(mission.numbers(), () -> System.nanoTime() / 1e9);
  }

  /** How often each UAV's program is started in that run, at most. */
  static int[] launches(Run run) {
    Mission mission = run.plan().mission();
    int[] launches = new int[mission.numbers()];
    Arrays.fill(launches, 0, run.wholeFlight() ? launches.length : mission.fleet().uavs(), 1);
    for (Fault fault : run.faults()) {
      if (fault.kind() == Fault.Kind.UAV_JOINS || fault.kind() == Fault.Kind.PROCESS_KILLED) {
        launches[fault.uav()]++;
      }
    }
    return launches;
  }

  /** Starts every program that will fly, also those that join later, and waits for all of them. */
  void startAll() {
    List<Integer> needed =
        IntStream.range(0, launchesLeft.length)
            .filter(uav -> launchesLeft[uav] > 0)
            .boxed()
            .toList();
    needed.stream().filter(uav -> !options.external().contains(uav)).forEach(this::spawn);
    needed.forEach(this::awaitSeat);
  }

  private void spawn(int uav) {
    processes.start(uav, List.of("--bench"), Map.of());
  }

  private void awaitSeat(int uav) {
    Deadline deadline = Deadline.in(options.external().contains(uav) ? EXTERNAL_START_S : START_S);
    while (enrolment.seat(uav) == null) {
      if (deadline.passed()) {
        throw new RunBrokenException(
            "The program of UAV " + uav + " never reported to the broker.");
      }
      Message message = link.poll(Deadline.in(RESEND_S).leftNs());
      if (message != null && message.kind().equals(Protocol.HELLO)) {
        enrolment.greet(message);
      }
      enrolment.remind();
      processes.requireAlive();
      requireBroker();
      hangs.excuseAll();
    }
  }

  @Override
  public void launch(int uav) {
    launchesLeft[uav]--;
    if (!options.realtime()) {
      awaitSeat(uav);
    }
    hangs.launched(uav);
    answeredTicks[uav] = steppedTicks[uav];
    if (options.external().contains(uav)) {
      externalLogs.computeIfAbsent(
          uav,
          unused -> new ExternalLog(plan, uav, requireNonNull(enrolment.seat(uav)), runId, folder));
    }
  }

  /**
   * The next program starts at once and stands by, so that a real-time world need not wait for it.
   */
  @Override
  public void kill(int uav) {
    if (options.external().contains(uav)) {
      return;
    }
    processes.kill(uav);
    enrolment.vacate(uav);
    if (launchesLeft[uav] > 0) {
      spawn(uav);
    }
  }

  @Override
  public List<Order> takeOrders() {
    List<Order> taken = List.copyOf(orders);
    orders.clear();
    return taken;
  }

  @Override
  public void exchange(
      long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers, boolean flush) {
    if (tick == 0 || (!options.realtime() && System.nanoTime() - nextTickNs > tickNs)) {
      nextTickNs = System.nanoTime();
    }
    Waits.until(nextTickNs);
    nextTickNs += tickNs;
    // In real time, only the first tick is waited for: the clock starts when all are warm.
    boolean waits = !options.realtime() || tick == 0;
    int open;
    do {
      open = send(inputs, answers, flush ? true : null);
      Deadline deadline = waits ? Deadline.in(RESEND_S) : new Deadline(nextTickNs);
      for (Message message = next(open, deadline);
          message != null;
          message = next(open, deadline)) {
        open -= take(message, tick, inputs, answers) ? 1 : 0;
      }
      supervise(tick, inputs, answers, open);
    } while (open > 0 && waits);
    if (options.realtime() && tick == 0) {
      nextTickNs = System.nanoTime() + tickNs;
    }
  }

  private @Nullable Message next(int open, Deadline deadline) {
    return open == 0 || deadline.passed() ? null : link.poll(deadline.leftNs());
  }

  /** Sends the steps that are not answered yet, and returns how many those are. */
  private int send(
      @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers, @Nullable Boolean flush) {
    int open = 0;
    for (int uav = 0; uav < inputs.length; uav++) {
      if (inputs[uav] == null || answers[uav] != null) {
        continue;
      }
      if (inputs[uav] instanceof Sense sense) {
        link.publish(topics.fromBench(uav, Protocol.STEP), new Protocol.Step(runId, sense, flush));
      } else if (inputs[uav] instanceof FlightSense sense) {
        link.publish(
            topics.fromBench(uav, Protocol.FLIGHT_STEP),
            Protocol.FlightStep.of(runId, withLateness(uav, sense), codec, flush));
      }
      enrolment.noteStep(uav);
      open++;
    }
    return open;
  }

  /** A program that did not answer its last step within the tick is told so, and counts it. */
  private FlightSense withLateness(int uav, FlightSense sense) {
    boolean behind = steppedTicks[uav] < sense.tick() && answeredTicks[uav] < steppedTicks[uav];
    steppedTicks[uav] = sense.tick();
    return behind
        ? sense.late(plan.mission().fleet().tickTimeUs(sense.tick() - answeredTicks[uav]))
        : sense;
  }

  /** Whether the message is a new answer to this tick. */
  private boolean take(
      Message message, long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers) {
    return switch (message.kind()) {
      case Protocol.ANSWER -> takeDecision(message, tick, inputs, answers);
      case Protocol.FLIGHT_ANSWER -> takeSent(message, tick, inputs, answers);
      default -> {
        takeOther(message);
        yield false;
      }
    };
  }

  private void takeOther(Message message) {
    Order order = message.kind().equals(Order.KIND) ? message.as(Order.class) : null;
    if (order != null && orders.size() < MAX_ORDERS_WAITING) {
      orders.add(order);
    } else if (message.kind().equals(Protocol.HELLO)) {
      enrolment.greet(message);
    }
  }

  private boolean takeDecision(
      Message message, long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers) {
    int uav = message.uav();
    Protocol.Answer answer = message.as(Protocol.Answer.class);
    if (answer == null || !enrolment.holds(uav, answer.bootId())) {
      return false;
    }
    if (options.realtime()) {
      hangs.answered(uav);
    }
    if (!(inputs[uav] instanceof Sense sense) || answer.tick() != tick || answers[uav] != null) {
      return false;
    }
    hangs.answered(uav);
    answers[uav] = new BenchOutput.Decision(answer.outputs());
    ExternalLog log = externalLogs.get(uav);
    if (log != null) {
      log.record(sense, answer.outputs());
    }
    return true;
  }

  /** In real time a late answer still counts, as late bytes on a real link would. */
  private boolean takeSent(
      Message message, long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers) {
    int uav = message.uav();
    Protocol.FlightAnswer answer = message.as(Protocol.FlightAnswer.class);
    if (answer == null
        || !enrolment.holds(uav, answer.bootId())
        || inputs[uav] == null
        || answer.tick() <= answeredTicks[uav]
        || answer.tick() > tick) {
      return false;
    }
    hangs.answered(uav);
    answeredTicks[uav] = answer.tick();
    BenchOutput.Sent sent = answer.sent(codec);
    answers[uav] = answers[uav] instanceof BenchOutput.Sent earlier ? earlier.andThen(sent) : sent;
    return answer.tick() == tick;
  }

  private void supervise(
      long tick, @Nullable BenchInput[] inputs, @Nullable BenchOutput[] answers, int open) {
    enrolment.remind();
    requireBroker();
    if (open == 0) {
      return;
    }
    processes.requireAlive();
    for (int uav = 0; uav < inputs.length; uav++) {
      if (inputs[uav] != null && answers[uav] == null && hangs.hangs(uav)) {
        throw new RunBrokenException(
            Text.format(
                "The program of UAV %d stopped answering at %.1f s: it hangs, or has lost the broker.",
                uav, tick * plan.mission().fleet().tickS()));
      }
    }
  }

  private void requireBroker() {
    hangs.look(link.up());
    if (hangs.brokerLost()) {
      throw new RunBrokenException("The broker was away for half a minute: " + link.trouble());
    }
  }

  /** After the last tick of a run that did not break off. */
  void fetchLogs() throws IOException {
    for (Map.Entry<Integer, ExternalLog> log : externalLogs.entrySet()) {
      log.getValue().close();
      if (!log.getValue().fetch(link, topics, runId)) {
        options
            .notices()
            .accept(
                "UAV "
                    + log.getKey()
                    + "'s own log did not arrive. "
                    + (plan.setting() == Setting.FLIGHT
                        ? "Copy it here, and run 'dpss replay'."
                        : "The bench's record of it is used."));
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (link;
        processes) {
      for (int uav = 0; uav < launchesLeft.length; uav++) {
        link.publish(topics.fromBench(uav, Protocol.END), new Protocol.End(runId));
      }
      externalLogs.values().forEach(ExternalLog::close);
    }
  }
}
