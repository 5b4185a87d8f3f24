package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.control.Outputs;
import dpss.onboard.control.PatrolController;
import dpss.onboard.control.Peer;
import dpss.onboard.control.Pins;
import dpss.onboard.geo.Fix;
import dpss.onboard.port.Board;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.Header;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Status;
import dpss.onboard.support.text.Text;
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
  private static final long STATUS_US = 1_000_000;
  private static final int MAX_ORDERS_PER_TICK = 8;

  private final Aircraft aircraft;
  private final Board board;
  private final Supervisor supervisor;
  private final OrderGate gate;
  private final Neighbours neighbours;
  private @Nullable FlightMemory remembered;
  private @Nullable String giveUpReason;
  private @Nullable RuntimeException failure;
  private long statusDueUs = Long.MIN_VALUE;
  private Stage reportedStage = Stage.PREFLIGHT;
  private long ticks;
  private long lateTicks;
  private long worstLatenessUs;

  /** {@code memory} is what an earlier start of the program left, if one did. */
  public FlightLoop(Aircraft aircraft, Board board, @Nullable FlightMemory memory) {
    this.aircraft = aircraft;
    this.board = board;
    supervisor =
        new Supervisor(
            aircraft, new Preflight(aircraft, board.autopilot()::parameters), board.log(), memory);
    gate = new OrderGate(aircraft.identity(), aircraft.mission().fingerprint());
    neighbours = new Neighbours(aircraft.identity(), aircraft.mission().proximity().rangeM());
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
    giveUp("stopped", "The program was told to stop.");
  }

  public boolean finished() {
    return giveUpReason != null && supervisor.dispensable();
  }

  /**
   * One tick. A second internal error is thrown, so that a permanent one cannot repeat for ever.
   */
  public void tick(Pace.Beat beat) {
    long nowUs = beat.timeUs();
    if (ticks++ == 0) {
      board
          .log()
          .write(Header.of(nowUs, aircraft.plan(), aircraft.identity(), PatrolController.NAME));
    }
    lateTicks += beat.latenessUs() > aircraft.mission().fleet().tickTimeUs(1) ? 1 : 0;
    worstLatenessUs = Math.max(worstLatenessUs, beat.latenessUs());
    try {
      VehicleState vehicle = board.autopilot().state(nowUs);
      Situation now = situation(vehicle, nowUs);
      board.autopilot().apply(nowUs, supervisor.step(now));
      takeOrders(nowUs);
      tell(now);
    } catch (RuntimeException e) {
      if (giveUpReason != null) {
        throw e;
      }
      failure = e;
      giveUp("internal-error", "Internal error: " + e + ".");
    }
  }

  /** The error that ended the loop, if one did. */
  public @Nullable RuntimeException failure() {
    return failure;
  }

  private void giveUp(String kind, String why) {
    if (giveUpReason == null && ticks > 0) {
      supervisor.giveUp(kind, why);
    }
    giveUpReason = requireNonNullElse(giveUpReason, why);
  }

  private Situation situation(@Nullable VehicleState vehicle, long nowUs) {
    boolean brokerUp = board.ground().trouble() == null;
    if (giveUpReason != null) {
      return new Situation(nowUs, vehicle, Pins.QUIET, List.of(), brokerUp, List.of(giveUpReason));
    }
    board.radio().receive().forEach(beacon -> neighbours.hear(beacon, nowUs));
    VehicleState.Position position = vehicle == null ? null : vehicle.position();
    List<Peer> peers = position == null ? List.of() : neighbours.peers(position.place(), nowUs);
    return new Situation(
        nowUs, vehicle, board.pins().read(), peers, brokerUp, boardProblems(vehicle, nowUs));
  }

  private List<String> boardProblems(@Nullable VehicleState vehicle, long nowUs) {
    String radio = board.radio().trouble();
    return Stream.of(
            vehicle == null ? board.autopilot().trouble() : null,
            board.storage().apply(vehicle != null && vehicle.armed()),
            radio == null
                ? null
                : "beacons cannot be sent: " + radio + ". Check the network and beacon.send_to.",
            neighbours.hearsTwin(nowUs)
                ? "another UAV also has the number " + aircraft.uav() + ". Give each its own."
                : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private void takeOrders(long nowUs) {
    for (int count = 0; count < MAX_ORDERS_PER_TICK && giveUpReason == null; count++) {
      Order order = board.ground().nextOrder();
      if (order == null) {
        return;
      }
      Ack ack = gate.answer(order, nowUs, supervisor::obey);
      if (ack != null) {
        board.ground().send(ack);
      }
    }
  }

  private void tell(Situation now) {
    long nowUs = now.nowUs();
    FlightMemory memory = supervisor.memory();
    if (memory != null && !memory.equals(remembered)) {
      remembered = memory;
      board.memory().accept(memory);
    }
    if (giveUpReason == null) {
      sendBeacon(nowUs);
      board.led().accept(StatusLight.shines(supervisor.stage(), nowUs));
    }
    if (nowUs >= statusDueUs || supervisor.stage() != reportedStage) {
      statusDueUs = nowUs - nowUs % STATUS_US + STATUS_US;
      reportedStage = supervisor.stage();
      Status status = status(now);
      board.log().write(status);
      board.ground().send(status);
    }
  }

  private void sendBeacon(long nowUs) {
    Fix fix = supervisor.fix();
    Sortie.Decided decided = supervisor.decided();
    Peer patrol = null;
    if (decided != null) {
      Outputs outputs = decided.outputs();
      patrol =
          new Peer(
              aircraft.uav(),
              requireNonNull(decided.inputs().positionM()),
              outputs.direction(),
              outputs.estimate());
    }
    board.radio().send(neighbours.beacon(nowUs, fix == null ? null : fix.place(), patrol));
  }

  private Status status(Situation now) {
    VehicleState vehicle = now.vehicle();
    Sortie.Decided decided = supervisor.decided();
    Fix fix = supervisor.fix();
    return new Status(
        now.nowUs(),
        aircraft.uav(),
        aircraft.identity().bootId(),
        aircraft.identity().runId(),
        aircraft.mission().fingerprint(),
        board.wallClock().millis() * 1_000,
        vehicle == null ? null : vehicle.gpsClockUs(),
        supervisor.stage(),
        fix,
        decided == null ? null : decided.inputs().positionM(),
        decided == null ? null : decided.outputs(),
        vehicle == null ? null : vehicle.batteryPercent(),
        vehicle == null ? null : vehicle.gps(),
        now.brokerUp(),
        new Status.Loop(ticks, lateTicks, worstLatenessUs),
        alerts(now));
  }

  private List<String> alerts(Situation now) {
    Set<String> alerts = new LinkedHashSet<>(supervisor.alerts());
    if (giveUpReason == null) {
      alerts.addAll(now.boardProblems());
    }
    Fix fix = supervisor.fix();
    double offLayerM =
        supervisor.decided() == null || fix == null ? 0 : fix.altitudeM() - aircraft.layerM();
    if (Math.abs(offLayerM) > Math.max(1, aircraft.mission().layers().spacingM() / 2)) {
      alerts.add(Text.format("It is %.0f m off its layer.", offLayerM));
    }
    return List.copyOf(alerts);
  }
}
