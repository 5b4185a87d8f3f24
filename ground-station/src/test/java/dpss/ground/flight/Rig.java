package dpss.ground.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.ground.sim.autopilot.DirectChannel;
import dpss.ground.sim.autopilot.EmulatedAutopilot;
import dpss.ground.sim.autopilot.Pad;
import dpss.onboard.control.Pins;
import dpss.onboard.flight.Aircraft;
import dpss.onboard.flight.FlightLoop;
import dpss.onboard.geo.Offset;
import dpss.onboard.geo.Span;
import dpss.onboard.io.mavlink.MavlinkAutopilot;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.Board;
import dpss.onboard.port.ProximityPins;
import dpss.onboard.port.autopilot.Autopilot;
import dpss.onboard.port.autopilot.Autopilot.Kind;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.LogRecord;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.radio.Radio;
import dpss.onboard.support.time.Pace;
import dpss.testing.Missions;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The flight loop of UAV 0 on an emulated autopilot, a tick at a time, with all else in the test's
 * hands.
 */
final class Rig implements Board.Ground, ProximityPins {
  static final double TICK_S = 0.1;

  final EmulatedAutopilot vehicle;
  final DirectChannel channel;
  final List<LogRecord> records = new ArrayList<>();

  /** What the loop has asked of the autopilot in each tick. */
  final List<Demand> demands = new ArrayList<>();

  Supplier<Pins> pins = () -> Pins.QUIET;
  Supplier<String> brokerTrouble = () -> null;
  Consumer<Status> telemetry = status -> {};
  LogSink log = records::add;
  Instant wallClock = Instant.parse("2026-06-01T10:00:00Z");
  FlightLoop loop;
  Status status;

  private final PatrolPlan plan;
  private final Deque<Order> orders = new ArrayDeque<>();
  private FlightMemory memory;
  private Ack ack;
  private long nowUs;

  /** Its pad is 15 m from the first 50 m of a path that runs north, and 2 m above the site. */
  Rig(Kind kind, Missions missions) {
    this(
        new EmulatedAutopilot(kind, 1, new Pad(Missions.ORIGIN.plus(new Offset(15, 50)), 482))
            .configuredFor(18),
        missions);
  }

  Rig(EmulatedAutopilot vehicle, Missions missions) {
    this.vehicle = vehicle;
    plan = PatrolPlan.of(missions.mission(), Setting.FLIGHT);
    channel = new DirectChannel(vehicle);
    boot();
  }

  /** One that has been started, and is at cruising speed on the perimeter. */
  static Rig patrolling(Kind kind, Missions missions) {
    Rig rig = new Rig(kind, missions);
    rig.until(Stage.WAITING);
    assertThat(rig.order(Order.Verb.START).accepted()).isTrue();
    rig.until(Stage.PATROL);
    rig.run(5);
    return rig;
  }

  /** Starts the program, as after a crash. */
  void boot() {
    Stream.generate(channel::receive).takeWhile(Objects::nonNull).forEach(unheard -> {});
    Autopilot real = new MavlinkAutopilot(channel, null);
    Autopilot watched =
        new Autopilot() {
          @Override
          public Map<String, Double> parameters() {
            return real.parameters();
          }

          @Override
          public VehicleState state(long timeUs) {
            return real.state(timeUs);
          }

          @Override
          public void apply(long timeUs, Demand demand) {
            demands.add(demand);
            real.apply(timeUs, demand);
          }

          @Override
          public String trouble() {
            return real.trouble();
          }
        };
    Board board =
        new Board(
            watched,
            this,
            Radio.SILENT,
            this,
            record -> log.write(record),
            flying -> null,
            kept -> memory = kept,
            shines -> {},
            () -> wallClock);
    loop =
        new FlightLoop(
            new Aircraft(plan, new Identity(0, "test", Identity.newId(), null), 2.0),
            board,
            memory);
    nowUs = 0;
    status = null;
  }

  void run(double durationS) {
    for (long tick = 0; tick < Math.round(durationS / TICK_S); tick++) {
      stall(TICK_S);
      loop.tick(new Pace.Beat(nowUs, 0));
    }
  }

  /** The aircraft flies on while the loop does not run. */
  void stall(double durationS) {
    for (long tick = 0; tick < Math.round(durationS / TICK_S); tick++) {
      channel.fly(TICK_S);
      nowUs += 100_000;
    }
  }

  /** Runs until then, and returns how long that took. */
  double until(Stage stage) {
    int ticks = 0;
    for (; status == null || status.stage() != stage; ticks++) {
      assertThat(ticks)
          .as("ticks until %s; the last status was %s", stage, status)
          .isLessThan(20_000);
      run(TICK_S);
    }
    return ticks * TICK_S;
  }

  Ack order(Order.Verb verb) {
    return order(verb, 0, null);
  }

  Ack order(Order.Verb verb, Integer uav, Span stretch) {
    Order.Ticket ticket = new Order.Ticket(0, status.bootId(), status.timeUs());
    orders.add(
        new Order(
            Identity.newId(), verb, uav, stretch, plan.mission().fingerprint(), List.of(ticket)));
    run(TICK_S);
    return ack;
  }

  List<String> events() {
    return records.stream()
        .filter(Event.class::isInstance)
        .map(record -> ((Event) record).kind())
        .toList();
  }

  @Override
  public String trouble() {
    return brokerTrouble.get();
  }

  @Override
  public Order nextOrder() {
    return orders.poll();
  }

  @Override
  public void send(Ack answer) {
    ack = answer;
  }

  @Override
  public void send(Status latest) {
    status = latest;
    telemetry.accept(latest);
  }

  @Override
  public Pins read() {
    return pins.get();
  }

  @Override
  public void close() {}
}
