package dpss.ground.sim;

import dpss.ground.sim.promises.Breach;
import dpss.ground.sim.run.Bench;
import dpss.ground.sim.run.LocalPrograms;
import dpss.ground.sim.run.Outcome;
import dpss.ground.sim.run.Programs;
import dpss.ground.sim.run.Run;
import dpss.ground.sim.world.FlyingUav;
import dpss.ground.sim.world.World;
import dpss.onboard.bench.BenchInput;
import dpss.onboard.bench.BenchOutput;
import dpss.onboard.bench.FlightSense;
import dpss.onboard.control.PatrolController;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.Stage;
import dpss.testing.Missions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * A flight from pad to pad in this thread, a tick at a time, with all of it in the test's hands.
 */
public final class TestFlight {
  private static final double PATIENCE_S = 5_000;

  private final Run run;
  private final Bench bench;
  private final Map<Integer, List<LogRecord>> logs = new HashMap<>();
  private UnaryOperator<FlightSense> onSense = sense -> sense;
  private UnaryOperator<BenchOutput.Sent> onSent = sent -> sent;
  private int tampered = -1;
  private int orders;

  public TestFlight(Run run) {
    this.run = run;
    LocalPrograms programs =
        new LocalPrograms(
            run.plan(), PatrolController::start, identity -> records(identity.uav())::add);
    bench = new Bench(run, new Tampering(programs), Run.Watcher.NONE);
  }

  /** With the simulated crew, which gives every command. */
  public static TestFlight withCrew(Missions missions, Autopilot.Kind kind) {
    return new TestFlight(run(missions, kind));
  }

  /** The test gives the commands, and no pilot steps in but for a fault. All are waiting. */
  public static TestFlight byHand(Missions missions, Autopilot.Kind kind) {
    TestFlight flight = new TestFlight(run(missions, kind).byHand());
    flight.until(
        "all are waiting",
        () -> flight.world().aircraft().stream().allMatch(uav -> uav.stage() == Stage.WAITING));
    return flight;
  }

  public static Run run(Missions missions, Autopilot.Kind kind) {
    Mission mission = missions.mission();
    return Run.of(PatrolPlan.of(mission, Setting.FLIGHT), mission.simulation().seed(), kind);
  }

  public World world() {
    return bench.world();
  }

  /** Its truth, its autopilot and its last status. */
  public FlyingUav uav(int uav) {
    return world().aircraft().get(uav);
  }

  /** All that its programs have logged, through every restart. */
  public List<LogRecord> records(int uav) {
    return logs.computeIfAbsent(uav, unused -> new ArrayList<>());
  }

  /** The kinds of the events that it has logged. */
  public List<String> events(int uav) {
    return records(uav).stream()
        .filter(Event.class::isInstance)
        .map(record -> ((Event) record).kind())
        .toList();
  }

  /** The promises that have been broken so far. */
  public List<Breach> breaches() {
    return outcome().breaches();
  }

  public Outcome outcome() {
    return bench.outcome(null);
  }

  /** From now on, changes what that aircraft's program is told and what it sends. */
  public void tamper(
      int uav, UnaryOperator<FlightSense> senses, UnaryOperator<BenchOutput.Sent> answers) {
    tampered = uav;
    onSense = senses;
    onSent = answers;
  }

  /** A fault of the usual size begins now; the start command must have been given. */
  public void strike(Fault.Kind kind, int uav, double durationS) {
    strike(kind, uav, durationS, null, Fault.Ways.BOTH);
  }

  public void strike(Fault.Kind kind, int uav, double durationS, Double size, Fault.Ways ways) {
    world()
        .strike(
            new Fault(
                world().faultTimeS(),
                kind,
                uav,
                durationS,
                Fault.Inputs.BOTH,
                null,
                null,
                size,
                ways));
  }

  /** Gives one aircraft a command of its own, and returns its answer; null if none comes in 1 s. */
  public Ack order(Order.Verb verb, int uav) {
    return order(verb, uav, null).get(uav);
  }

  /** Gives a command, to all if {@code uav} is null, and returns the answers that come in 1 s. */
  public Map<Integer, Ack> order(Order.Verb verb, Integer uav, Span stretch) {
    List<FlyingUav> told =
        world().aircraft().stream()
            .filter(
                one ->
                    (uav == null || one.number() == uav)
                        && !one.lost()
                        && one.companion().status() != null)
            .toList();
    List<Order.Ticket> tickets =
        told.stream()
            .map(one -> one.companion().status())
            .map(status -> new Order.Ticket(status.uav(), status.bootId(), status.timeUs()))
            .toList();
    Order order =
        new Order(
            "test-" + orders++, verb, uav, stretch, run.plan().mission().fingerprint(), tickets);
    told.forEach(one -> one.deliver(order));
    Map<Integer, Ack> acks = new TreeMap<>();
    for (long tick = 0; tick < fleet().ticks(1) && acks.size() < told.size(); tick++) {
      bench.step();
      told.forEach(
          one -> one.companion().answers().forEach(answer -> acks.put(one.number(), answer.ack())));
    }
    // The crew notices a start, and begins the faults' clock, in the tick after its answer.
    bench.step();
    return acks;
  }

  public void run(double durationS) {
    for (long tick = 0; tick < fleet().ticks(durationS); tick++) {
      bench.step();
    }
  }

  /** Flies until that aircraft reports the stage, and returns how long that took. */
  public double until(int uav, Stage stage) {
    return until("UAV " + uav + " is in " + stage, () -> uav(uav).stage() == stage);
  }

  public double until(String what, BooleanSupplier done) {
    long fromTick = world().tick();
    while (!done.getAsBoolean()) {
      if (world().tick() - fromTick > fleet().ticks(PATIENCE_S)) {
        throw new AssertionError(
            "It never came about that "
                + what
                + ": "
                + world().aircraft().stream().map(uav -> uav.companion().status()).toList());
      }
      bench.step();
    }
    return (world().tick() - fromTick) * fleet().tickS();
  }

  /** Flies until all are down for good. */
  public TestFlight toTheEnd() {
    while (!bench.finished()) {
      bench.step();
    }
    return this;
  }

  private Fleet fleet() {
    return run.plan().mission().fleet();
  }

  private final class Tampering implements Programs {
    private final Programs real;

    Tampering(Programs real) {
      this.real = real;
    }

    @Override
    public void launch(int uav) {
      real.launch(uav);
    }

    @Override
    public void kill(int uav) {
      real.kill(uav);
    }

    @Override
    public void exchange(long tick, BenchInput[] inputs, BenchOutput[] answers, boolean flush) {
      boolean tampers = tampered >= 0 && inputs[tampered] != null;
      if (tampers) {
        inputs[tampered] = onSense.apply((FlightSense) inputs[tampered]);
      }
      real.exchange(tick, inputs, answers, flush);
      if (tampers) {
        answers[tampered] = onSent.apply((BenchOutput.Sent) answers[tampered]);
      }
    }
  }
}
