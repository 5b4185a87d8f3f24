package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.control.Controller;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.control.Pins;
import dpss.onboard.port.Board;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Event;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.SensorEvents;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.port.log.Tick;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.port.radio.Contact;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.Movement;
import dpss.onboard.support.time.Pace;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loop of a flying UAV: read the inputs once, decide, act, report. Nothing in it waits. */
public final class FlightLoop {
  private static final long SECOND_US = 1_000_000;
  private static final long MEMORY_US = 2 * SECOND_US;
  private static final long CHECKPOINT_US = 10 * SECOND_US;
  private static final int MAX_ORDERS_PER_TICK = 8;

  private final Aircraft aircraft;
  private final Board board;
  private final String controllerName;
  private final Supervisor supervisor;
  private final Preflight preflight;
  private final OrderGate gate;
  private final Neighbours neighbours;

  private FlightInputs.@Nullable Stop stopping;
  private @Nullable RuntimeException failure;
  private @Nullable Outputs lastOnPatrol;
  private List<String> boardProblems = List.of();
  private List<String> problems = List.of();
  private boolean onLayer;
  private long secondDueUs = Long.MIN_VALUE;
  private long memoryDueUs = Long.MIN_VALUE;
  private long checkpointDueUs = Long.MIN_VALUE;
  private long ticks;
  private long lateTicks;
  private long worstLatenessUs;

  /** {@code memory} is what an earlier start of the program left, if one did. */
  public FlightLoop(Aircraft aircraft, Board board, @Nullable FlightMemory memory) {
    this(aircraft, board, memory, PatrolController::start);
  }

  /** The same, with another controller inside the supervisor. */
  public FlightLoop(
      Aircraft aircraft,
      Board board,
      @Nullable FlightMemory memory,
      Controller.Factory controllers) {
    this.aircraft = aircraft;
    this.board = board;
    controllerName =
        controllers
            .start(
                aircraft.plan(),
                Math.min(aircraft.uav(), aircraft.mission().fleet().uavs() - 1),
                1,
                null)
            .name();
    supervisor = Supervisor.boot(aircraft, memory, controllers);
    preflight = new Preflight(aircraft, board.autopilot()::parameters);
    gate = new OrderGate(aircraft.identity(), aircraft.mission().fingerprint());
    neighbours = new Neighbours(aircraft.identity(), aircraft.mission());
  }

  /** Runs until it is stopped, or has failed, and the vehicle is in the autopilot's hands. */
  public void run(Pace pace, BooleanSupplier stopped) {
    while (!finished()) {
      Pace.Beat beat = pace.next();
      if (stopped.getAsBoolean()) {
        stop();
      }
      tick(beat);
    }
  }

  /** As on SIGTERM. The loop must go on ticking until it has {@link #finished}. */
  public void stop() {
    stopping = requireNonNullElse(stopping, FlightInputs.Stop.SIGNAL);
  }

  public boolean finished() {
    return stopping != null
        && (!supervisor.ours()
            || (supervisor.stage() instanceof FlightStage.HandedOver handed && handed.taken()));
  }

  /** The error that ended the loop, if one did. */
  public @Nullable RuntimeException failure() {
    return failure;
  }

  /**
   * One tick. A second internal error is thrown, so that a permanent one cannot repeat for ever.
   */
  public void tick(Pace.Beat beat) {
    long nowUs = beat.timeUs();
    if (ticks++ == 0) {
      board.log().write(Header.of(nowUs, aircraft.plan(), aircraft.identity(), controllerName));
    }
    lateTicks += beat.latenessUs() > aircraft.mission().fleet().tickTimeUs(1) ? 1 : 0;
    worstLatenessUs = Math.max(worstLatenessUs, beat.latenessUs());
    try {
      decide(nowUs);
    } catch (RuntimeException e) {
      if (failure != null) {
        throw e;
      }
      failure = e;
      stopping = FlightInputs.Stop.INTERNAL_ERROR;
      checkpointDueUs = nowUs;
      board
          .log()
          .write(
              new Event(
                  nowUs, Event.Severity.ERROR, "internal-error", "Internal error: " + e + "."));
    }
  }

  private void decide(long nowUs) {
    boolean newSecond = nowUs >= secondDueUs;
    secondDueUs = newSecond ? nowUs - nowUs % SECOND_US + SECOND_US : secondDueUs;
    FlightInputs inputs = read(nowUs, newSecond);
    if (nowUs >= checkpointDueUs) {
      checkpointDueUs = nowUs + CHECKPOINT_US;
      board.log().write(supervisor.memory(nowUs));
    }
    FlightStage before = supervisor.stage();
    Tick tick = supervisor.step(nowUs, ticks - 1, inputs);
    FlightOutputs outputs = requireNonNull(tick.decided());
    board.autopilot().apply(nowUs, outputs.demand());

    onLayer = outputs.intent() == Movement.Intent.ON_LAYER && !outputs.givingWay();
    log(tick);
    if (inputs.order() != null) {
      board.ground().send(gate.answer(inputs.order(), outputs.refusal()));
    }
    remember(before, inputs.order() != null, nowUs);
    Announcement announcement = supervisor.announcement(tick);
    if (failure == null) {
      board.radio().send(neighbours.beacon(nowUs, announcement));
      board.led().accept(StatusLight.shines(supervisor.stage(), nowUs));
    }
    if (newSecond || outputs.stage() != before.shown()) {
      Status status = status(tick, inputs, announcement.duty());
      board.log().write(status);
      board.ground().send(status);
    }
  }

  /**
   * After an internal error nothing but the autopilot is read, as any of the rest may have caused
   * it.
   */
  private FlightInputs read(long nowUs, boolean newSecond) {
    VehicleState vehicle = board.autopilot().state(nowUs);
    boolean brokerUp = board.ground().trouble() == null;
    if (failure != null) {
      return new FlightInputs(
          vehicle,
          Pins.QUIET,
          List.of(),
          null,
          null,
          brokerUp,
          List.of("the program has failed."),
          stopping);
    }
    for (Beacon beacon : board.radio().receive()) {
      neighbours.hear(beacon, nowUs);
    }
    Order order = stopping == null ? nextOrder(nowUs) : null;
    boolean mayStart = !supervisor.ours() || TakeOff.warns(supervisor.stage());
    if (newSecond || order != null) {
      boardProblems = boardProblems(vehicle, nowUs);
      problems =
          mayStart
              ? Stream.concat(preflight.problems(vehicle).stream(), boardProblems.stream()).toList()
              : List.of();
    }

    return new FlightInputs(
        vehicle,
        board.pins().read(),
        traffic(vehicle, nowUs),
        newSecond || order != null ? fleet(nowUs) : null,
        order,
        brokerUp,
        problems,
        stopping);
  }

  private List<Contact> traffic(@Nullable VehicleState vehicle, long nowUs) {
    VehicleState.Position position =
        vehicle == null || !vehicle.armed() ? null : vehicle.position();
    return position == null ? List.of() : neighbours.traffic(position.place(), onLayer, nowUs);
  }

  /** On patrol only its own place matters, and on the way home none. That keeps the log small. */
  private List<DutyReport> fleet(long nowUs) {
    FlightStage stage = supervisor.stage();
    if (stage instanceof FlightStage.Returning || stage instanceof FlightStage.Landing) {
      return List.of();
    }
    return stage instanceof FlightStage.Patrol patrol
        ? neighbours.fleet(report -> report.place() == patrol.sortie().place(), nowUs)
        : neighbours.fleet(report -> true, nowUs);
  }

  private @Nullable Order nextOrder(long nowUs) {
    for (int count = 0; count < MAX_ORDERS_PER_TICK; count++) {
      Order order = board.ground().nextOrder();
      if (order == null) {
        return null;
      }
      if (order.addresses(aircraft.uav())) {
        Ack turnedAway = gate.screen(order, nowUs);
        if (turnedAway == null) {
          return order;
        }
        board.ground().send(turnedAway);
      }
    }
    return null;
  }

  private List<String> boardProblems(@Nullable VehicleState vehicle, long nowUs) {
    String radio = board.radio().trouble();
    boolean mayBeFlying =
        supervisor.stage() instanceof FlightStage.Restarted
            || supervisor.ours()
            || (vehicle != null && vehicle.armed());
    return Stream.of(
            vehicle == null ? board.autopilot().trouble() : null,
            board.storage().apply(mayBeFlying),
            radio == null
                ? null
                : "beacons cannot be sent: " + radio + ". Check the network and beacon.send_to.",
            neighbours.hearsTwin(nowUs)
                ? "another UAV also has the number " + aircraft.uav() + ". Give each its own."
                : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private void log(Tick tick) {
    board.log().write(tick);
    supervisor.journal().records().forEach(board.log()::write);
    if (tick.outputs() != null) {
      SensorEvents.write(board.log(), tick.timeUs(), lastOnPatrol, tick.outputs());
      lastOnPatrol = tick.outputs();
    }
  }

  /** Every change of stage is kept at once, and the place on the route every few seconds. */
  private void remember(FlightStage before, boolean commanded, long nowUs) {
    FlightStage stage = supervisor.stage();
    boolean nextStep =
        stage instanceof FlightStage.TakingOff now
            && before instanceof FlightStage.TakingOff then
            && now.step() != then.step();
    boolean changed = stage.getClass() != before.getClass() || nextStep;
    if (changed || commanded || (stage instanceof FlightStage.Flying && nowUs >= memoryDueUs)) {
      memoryDueUs = nowUs + MEMORY_US;
      board.memory().accept(supervisor.memory(nowUs));
    }
  }

  private Status status(Tick tick, FlightInputs inputs, DutyReport duty) {
    VehicleState vehicle = inputs.vehicle();
    return new Status(
        tick.timeUs(),
        aircraft.uav(),
        aircraft.identity().bootId(),
        aircraft.identity().runId(),
        aircraft.mission().fingerprint(),
        board.wallClock().millis() * 1_000,
        vehicle == null ? null : vehicle.gpsClockUs(),
        supervisor.stage().shown(),
        tick.fix(),
        tick.inputs() == null ? null : tick.inputs().positionM(),
        tick.outputs(),
        vehicle == null ? null : vehicle.batteryPercent(),
        vehicle == null ? null : vehicle.gps(),
        inputs.brokerUp(),
        new Status.Loop(ticks, lateTicks, worstLatenessUs),
        alerts(),
        duty);
  }

  /** The last thing that went wrong in the air, and what keeps it on the ground. */
  private List<String> alerts() {
    FlightStage stage = supervisor.stage();
    Set<String> alerts = new LinkedHashSet<>();
    if (TakeOff.warns(stage)) {
      alerts.add(Status.STAND_CLEAR);
    }
    if (supervisor.journal().alert() != null) {
      alerts.add(supervisor.journal().alert());
    }
    alerts.addAll(stage.shown() == Stage.PREFLIGHT ? problems : boardProblems);
    return List.copyOf(alerts);
  }
}
