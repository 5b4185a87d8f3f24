package dpss.ground.sim.hil;

import static java.util.Objects.requireNonNull;

import dpss.ground.sim.run.Crew;
import dpss.ground.sim.world.World;
import dpss.onboard.bench.Protocol;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Outputs;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Message;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.text.Text;
import dpss.onboard.support.time.Deadline;
import dpss.onboard.support.time.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The onboard programs as processes behind a broker, here or on other machines. */
final class MqttCrew implements Crew, AutoCloseable {
  private static final double RESEND_S = 0.25;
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
  private final Set<Long> faultTicks = new HashSet<>();
  private final int[] launchesLeft;
  private final long tickNs;
  private long nextTickNs;

  MqttCrew(PatrolPlan plan, HilOptions options, Path folder) throws IOException {
    this.plan = plan;
    this.options = options;
    this.folder = folder;
    Mission mission = plan.mission();
    topics = Topics.of(mission);
    launchesLeft = launches(mission);
    for (Fault fault : mission.simulation().faults()) {
      faultTicks.add(mission.fleet().ticks(fault.atS()));
      faultTicks.add(mission.fleet().ticks(fault.atS() + World.LEAVING_S));
    }
    tickNs =
        (long) (1e9 * mission.fleet().tickS() / (options.realtime() ? 1 : options.maxSpeedup()));
    String hellos = (options.ownBroker() ? Topics.OF_ANY : topics).fromUav("+", Protocol.HELLO);
    link =
        Link.connect(
            options.broker(),
            "bench",
            List.of(
                hellos, topics.fromUav("+", Protocol.ANSWER), topics.fromUav("+", Protocol.LOG)));
    processes = new OnboardProcesses(mission, folder, options.broker(), runId);
    enrolment = new Enrolment(plan, link, options, runId);
    hangs = new HangDetector(mission.numbers(), () -> System.nanoTime() / 1e9);
  }

  /** How often each UAV's program is started in a run of this mission. */
  static int[] launches(Mission mission) {
    int[] launches = new int[mission.numbers()];
    Arrays.fill(launches, 0, mission.fleet().uavs(), 1);
    for (Fault fault : mission.simulation().faults()) {
      if (fault.kind() == Fault.Kind.UAV_JOINS || fault.kind() == Fault.Kind.PROCESS_KILLED) {
        launches[fault.uav()]++;
      }
    }
    return launches;
  }

  /** Starts every program that will fly, also those that join later, and waits for all of them. */
  void muster() {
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
    if (options.external().contains(uav)) {
      externalLogs.put(
          uav, new ExternalLog(plan, uav, requireNonNull(enrolment.seat(uav)), runId, folder));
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
  public void exchange(long tick, @Nullable Sense[] senses, @Nullable Outputs[] answers) {
    if (tick == 0 || (!options.realtime() && System.nanoTime() - nextTickNs > tickNs)) {
      nextTickNs = System.nanoTime();
    }
    Waits.until(nextTickNs);
    nextTickNs += tickNs;
    // In real time, only the first tick is waited for: the clock starts when all are warm.
    boolean waits = !options.realtime() || tick == 0;
    int open;
    do {
      open = send(senses, answers);
      Deadline deadline = waits ? Deadline.in(RESEND_S) : new Deadline(nextTickNs);
      for (Message message = next(open, deadline);
          message != null;
          message = next(open, deadline)) {
        open -= take(message, tick, senses, answers) ? 1 : 0;
      }
      supervise(tick, senses, answers, open);
    } while (open > 0 && waits);
    if (options.realtime() && tick == 0) {
      nextTickNs = System.nanoTime() + tickNs;
    }
  }

  private @Nullable Message next(int open, Deadline deadline) {
    return open == 0 || deadline.passed() ? null : link.poll(deadline.leftNs());
  }

  /** Sends the steps that are not answered yet, and returns how many those are. */
  private int send(@Nullable Sense[] senses, @Nullable Outputs[] answers) {
    int open = 0;
    for (int uav = 0; uav < senses.length; uav++) {
      Sense sense = senses[uav];
      if (sense != null && answers[uav] == null) {
        link.publish(
            topics.fromBench(uav, Protocol.STEP),
            new Protocol.Step(runId, sense, faultTicks.contains(sense.tick() + 1) ? true : null));
        enrolment.noteStep(uav);
        open++;
      }
    }
    return open;
  }

  /** Whether the message is a new answer to this tick. */
  private boolean take(
      Message message, long tick, @Nullable Sense[] senses, @Nullable Outputs[] answers) {
    if (message.kind().equals(Protocol.HELLO)) {
      enrolment.greet(message);
      return false;
    }
    int uav = message.uav();
    Protocol.Answer answer = message.as(Protocol.Answer.class);
    if (answer == null || !enrolment.holds(uav, answer.bootId())) {
      return false;
    }
    Sense sense = senses[uav];
    boolean fresh = sense != null && answer.tick() == tick && answers[uav] == null;
    if (fresh || options.realtime()) {
      hangs.answered(uav);
    }
    if (fresh) {
      answers[uav] = answer.outputs();
      ExternalLog log = externalLogs.get(uav);
      if (log != null) {
        log.record(requireNonNull(sense), answer.outputs());
      }
    }
    return fresh;
  }

  private void supervise(
      long tick, @Nullable Sense[] senses, @Nullable Outputs[] answers, int open) {
    enrolment.remind();
    requireBroker();
    if (open == 0) {
      return;
    }
    processes.requireAlive();
    for (int uav = 0; uav < senses.length; uav++) {
      if (senses[uav] != null && answers[uav] == null && hangs.hangs(uav)) {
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
                    + "'s own log did not arrive; the bench's record of it is used.");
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
