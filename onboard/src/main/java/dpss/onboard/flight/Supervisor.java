package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.autopilot.Demand;
import dpss.onboard.autopilot.VehicleState;
import dpss.onboard.control.Pins;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.operator.Order;
import dpss.onboard.records.Event;
import dpss.onboard.records.LogSink;
import dpss.onboard.records.Stage;
import dpss.onboard.records.StretchMoved;
import dpss.onboard.records.Tick;
import dpss.onboard.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of a flight from pad to pad. It reads no clock and no device. Only {@link
 * #start} ever arms or takes control, and any mode that it did not ask for makes it let go.
 */
final class Supervisor {
  private static final Set<Stage> GUIDED =
      EnumSet.of(Stage.JOINING, Stage.PATROL, Stage.HOLD, Stage.RETURNING);

  private final Aircraft aircraft;
  private final LogSink log;
  private final Preflight preflight;
  private Stage stage = Stage.PREFLIGHT;
  private Span stretch;
  private Situation now = new Situation(0, null, Pins.QUIET, List.of(), false, List.of());
  private long tick = -1;
  private List<String> problems = List.of();
  private @Nullable String alert;

  /** What an earlier start of the program left, until the vehicle has been seen. */
  private @Nullable FlightMemory inherited;

  private boolean seenVehicle;
  private @Nullable Sortie sortie;
  private @Nullable Launch launch;
  private @Nullable Handback handback;
  private Sortie.@Nullable Decided decided;

  /** The stage to go back to when the position is good again. */
  private @Nullable Stage interrupted;

  /** After a stall, nothing is sent until a heartbeat newer than this shows the mode unchanged. */
  private long mutedAtUs = Long.MIN_VALUE;

  Supervisor(Aircraft aircraft, LogSink log, @Nullable FlightMemory memory) {
    this.aircraft = aircraft;
    this.log = log;
    preflight = new Preflight(aircraft);
    stretch = aircraft.mission().stretch();
    inherited = memory;
  }

  /** Decides one tick, and logs it. */
  Demand step(Situation situation) {
    boolean stalled =
        tick >= 0
            && situation.nowUs() - now.nowUs()
                > 1e6 * (Failsafes.STALL_S + aircraft.mission().fleet().tickS());
    now = situation;
    tick++;
    decided = null;
    VehicleState vehicle = now.vehicle();
    Demand demand = Demand.NOTHING;
    if (sortie == null) {
      standBy(vehicle);
    } else if (vehicle == null || !vehicle.linkUp()) {
      release("autopilot-lost", "The autopilot is silent. Its own timeout stops the vehicle.");
    } else {
      demand = fly(sortie, vehicle, stalled);
    }
    if (decided == null) {
      log.write(new Tick(now.nowUs(), tick, fix(), null, null));
    }
    return demand;
  }

  private void standBy(@Nullable VehicleState vehicle) {
    problems =
        Stream.concat(preflight.problems(vehicle).stream(), now.boardProblems().stream()).toList();
    if (vehicle == null || !vehicle.linkUp() || vehicle.airborne() == null) {
      return;
    }
    if (!vehicle.flying()) {
      seenVehicle = true;
      boolean wasUp = stage == Stage.RELEASED || stage == Stage.LANDED;
      enter(wasUp ? Stage.LANDED : problems.isEmpty() ? Stage.WAITING : Stage.PREFLIGHT);
    } else if (seenVehicle || vehicle.mode() != VehicleState.Mode.GUIDED) {
      seenVehicle = true;
      enter(Stage.RELEASED);
    } else if (vehicle.position() != null && vehicle.home() != null) {
      seenVehicle = true;
      resume(vehicle.position(), vehicle.home());
    }
  }

  /** The program has been restarted in the air, and the vehicle is still in the guided mode. */
  private void resume(VehicleState.Position position, VehicleState.Home home) {
    FlightMemory memory =
        requireNonNullElse(
            inherited,
            new FlightMemory(
                aircraft.mission().fingerprint(), Stage.PATROL, position.bootMs(), stretch));
    boolean wasOurs = GUIDED.contains(memory.stage()) || memory.stage() == Stage.TAKING_OFF;
    if (!wasOurs
        || !memory.fingerprint().equals(aircraft.mission().fingerprint())
        || !aircraft.knowsSiteHeight()) {
      enter(Stage.RELEASED);
      return;
    }
    stretch = memory.stretch();
    sortie = new Sortie(aircraft, home.place(), memory.tookOffBootMs(), 0, log);
    report(
        Event.Severity.WARNING,
        "restarted",
        "The program was restarted in the air, and carries on.");
    enter(
        memory.stage() == Stage.HOLD || memory.stage() == Stage.RETURNING
            ? memory.stage()
            : Stage.JOINING);
  }

  private Demand fly(Sortie flight, VehicleState vehicle, boolean stalled) {
    if (launch != null) {
      return takeOff(launch, flight, vehicle);
    }
    if (!vehicle.armed()) {
      end(Stage.LANDED);
      return Demand.NOTHING;
    }
    if (handback != null) {
      Demand demand = handback.step(vehicle, now.nowUs());
      // PX4 goes back to its earlier mode as it touches down.
      return demand != null || !vehicle.flying()
          ? requireNonNullElse(demand, Demand.NOTHING)
          : takenOver(vehicle);
    }
    if (vehicle.mode() != VehicleState.Mode.GUIDED) {
      return takenOver(vehicle);
    }
    if (stalled) {
      recoverFromStall(flight);
    }
    boolean muted = now.nowUs() - vehicle.heartbeatAgeS() * 1e6 <= mutedAtUs + 1;
    return muted ? Demand.NOTHING : guide(flight, vehicle);
  }

  /** PX4 may have left the guided mode meanwhile, and a set-point alone would put it back. */
  private void recoverFromStall(Sortie flight) {
    report(Event.Severity.WARNING, "late-loop", "The loop stalled.");
    mutedAtUs = now.nowUs();
    flight.failsafes.noteStall(now.nowUs());
    flight.forgetRoute();
    enter(stage == Stage.PATROL ? Stage.JOINING : stage);
  }

  private Demand takeOff(Launch steps, Sortie flight, VehicleState vehicle) {
    VehicleState.Position position = vehicle.position();
    String trouble = vehicle.positionTrouble();
    Launch.Result result =
        position == null || trouble != null
            ? new Launch.Failed(String.valueOf(trouble))
            : steps.step(vehicle, position, now.nowUs());
    if (result instanceof Launch.Going going && position != null) {
      Demand.Setpoint here =
          going.streaming() ? flight.route(position, stretch).setpoint(position) : null;
      return new Demand(going.demand().action(), going.demand().takeOffM(), here);
    }
    launch = null;
    if (result instanceof Launch.Failed failed) {
      report(Event.Severity.ERROR, "start-failed", "The start failed: " + failed.reason() + ".");
      abortLaunch(steps, vehicle);
      return Demand.NOTHING;
    }
    if (result instanceof Launch.TakenOver) {
      return takenOver(vehicle);
    }
    enter(Stage.JOINING);
    return guide(flight, vehicle);
  }

  /** One that we armed is landed, also if it is only about to lift; a pilot's stays the pilot's. */
  private void abortLaunch(Launch steps, VehicleState vehicle) {
    if (steps.mayHaveArmed()) {
      handBack(Demand.Action.LAND);
    } else {
      end(vehicle.flying() ? Stage.RELEASED : Stage.PREFLIGHT);
    }
  }

  private Demand guide(Sortie flight, VehicleState vehicle) {
    VehicleState.Position position = vehicle.position();
    if (position == null) {
      report(Event.Severity.ERROR, "position-lost", "Landing here: the autopilot has no position.");
      handBack(Demand.Action.LAND);
      return Demand.NOTHING;
    }
    if (interrupted != null && vehicle.positionTrouble() == null) {
      report(Event.Severity.INFO, "position-good", "The position is good again.");
      flight.forgetRoute();
      enter(interrupted);
    }
    Route route = flight.route(position, stretch);
    respond(flight.failsafes.check(vehicle, route, now.brokerUp(), now.nowUs()));
    if (handback == null) {
      move(flight, route, position);
    }
    return handback == null ? Demand.of(route.setpoint(position)) : Demand.NOTHING;
  }

  private void move(Sortie flight, Route route, VehicleState.Position position) {
    if (stage == Stage.PATROL) {
      decided = flight.patrol(now, tick, position, stretch);
    } else if (stage == Stage.HOLD) {
      route.hover();
    } else if (stage == Stage.JOINING && route.join(position) && flight.mustered(now.nowUs())) {
      enter(Stage.PATROL);
    } else if (stage == Stage.RETURNING && route.goHome(position)) {
      handBack(Demand.Action.LAND);
    }
  }

  private void respond(Failsafes.@Nullable Trigger trigger) {
    if (trigger == null) {
      return;
    }
    Failsafes.Response response = trigger.response();
    boolean already =
        response == Failsafes.Response.HOLD
            ? interrupted != null
            : response == Failsafes.Response.RETURN && stage == Stage.RETURNING;
    if (already) {
      return;
    }
    report(Event.Severity.WARNING, trigger.kind(), trigger.text());
    switch (response) {
      case HOLD -> {
        Stage back = stage == Stage.PATROL ? Stage.JOINING : stage;
        enter(Stage.HOLD);
        interrupted = back;
      }
      case RETURN -> enter(Stage.RETURNING);
      case AUTOPILOT_RETURN -> handBack(Demand.Action.RETURN);
      case LAND -> handBack(Demand.Action.LAND);
    }
  }

  /** Follows a fresh command; returns why it will not, or null. */
  @Nullable String obey(Order order) {
    String refusal =
        switch (order.verb()) {
          case START -> start(order.uav() != null);
          case PERIMETER -> moveEnds(order.stretch());
          case HOLD, RESUME, RETURN, LAND -> steer(order.verb());
        };
    String verb = Text.keyword(order.verb());
    log.write(
        new Event(
            now.nowUs(),
            Event.Severity.INFO,
            "command",
            refusal == null ? "Accepted " + verb + "." : "Refused " + verb + ": " + refusal));
    return refusal;
  }

  private @Nullable String start(boolean toThisAlone) {
    VehicleState vehicle = now.vehicle();
    if (sortie != null) {
      return "it is already flying";
    }
    if (vehicle == null
        || vehicle.position() == null
        || vehicle.home() == null
        || !problems.isEmpty()) {
      return "preflight failed: " + String.join(" ", problems);
    }
    if (vehicle.flying() && !toThisAlone) {
      return "a pilot may be flying it; to take over, start this UAV alone";
    }
    alert = null;
    seenVehicle = true;
    long musterUs = toThisAlone ? 0 : now.nowUs() + Sortie.musterUs(aircraft.mission());
    sortie =
        new Sortie(aircraft, vehicle.home().place(), vehicle.position().bootMs(), musterUs, log);
    launch = new Launch(aircraft, vehicle, now.nowUs());
    enter(Stage.TAKING_OFF);
    return null;
  }

  private @Nullable String steer(Order.Verb verb) {
    if (sortie == null) {
      return stage == Stage.RELEASED
          ? "the pilot or the autopilot has control"
          : "it is on the ground";
    }
    if (launch != null && (verb == Order.Verb.LAND || verb == Order.Verb.RETURN)) {
      abortLaunch(launch, requireNonNull(now.vehicle()));
    } else if (verb == Order.Verb.LAND) {
      handBack(Demand.Action.LAND);
    } else if (handback != null || launch != null) {
      return verb == Order.Verb.RETURN
          ? null
          : "it is taking off or coming down; it can only be told to land";
    } else {
      return redirect(sortie, verb);
    }
    return null;
  }

  private @Nullable String redirect(Sortie flight, Order.Verb verb) {
    Failsafes.Trigger spent = flight.failsafes.spent();
    if (spent != null && verb != Order.Verb.RETURN) {
      return spent.text();
    }
    Stage wanted =
        verb == Order.Verb.HOLD
            ? Stage.HOLD
            : verb == Order.Verb.RETURN ? Stage.RETURNING : Stage.JOINING;
    if (interrupted != null) {
      interrupted = wanted;
    } else if (wanted != Stage.JOINING) {
      enter(wanted);
    } else if (stage == Stage.HOLD || stage == Stage.RETURNING) {
      flight.forgetRoute();
      enter(wanted);
    }
    return null;
  }

  private @Nullable String moveEnds(@Nullable Span wanted) {
    Span path = aircraft.mission().perimeter().span();
    if (aircraft.mission().fleet().algorithm() != Fleet.Algorithm.B) {
      return "Algorithm A has a fixed perimeter";
    }
    if (wanted == null
        || !(wanted.lengthM() > 0)
        || !path.contains(wanted.fromM())
        || !path.contains(wanted.toM())) {
      return Text.format(
          "the ends must be in order, between 0 and %.2f m", Math.floor(path.toM() * 100) / 100);
    }
    stretch = wanted;
    log.write(new StretchMoved(now.nowUs(), wanted));
    return null;
  }

  /** The program cannot go on: a vehicle that we guide goes home by the autopilot. */
  void giveUp(String kind, String why) {
    report(
        Event.Severity.ERROR,
        kind,
        why + (guiding() && launch == null ? " The autopilot takes it home." : ""));
    seenVehicle = true;
    if (launch != null) {
      abortLaunch(launch, requireNonNull(now.vehicle()));
    } else if (guiding()) {
      handBack(Demand.Action.RETURN);
    }
  }

  private boolean guiding() {
    return sortie != null && handback == null;
  }

  /** Whether the vehicle no longer depends on this program. */
  boolean dispensable() {
    return sortie == null || (handback != null && handback.taken());
  }

  private void handBack(Demand.Action action) {
    launch = null;
    handback = new Handback(action, requireNonNull(now.vehicle()).modeNumber(), now.nowUs());
    enter(action == Demand.Action.LAND ? Stage.LANDING : Stage.RETURNING);
  }

  private Demand takenOver(VehicleState vehicle) {
    release(
        "takeover",
        Text.format("The pilot or the autopilot has control, in mode %d.", vehicle.modeNumber()));
    return Demand.NOTHING;
  }

  private void release(String kind, String why) {
    report(Event.Severity.WARNING, kind, why);
    end(Stage.RELEASED);
  }

  private void end(Stage last) {
    sortie = null;
    launch = null;
    handback = null;
    problems = List.of("it has only just let go of the vehicle.");
    enter(last);
  }

  private void enter(Stage next) {
    interrupted = null;
    if (next != stage) {
      stage = next;
      log.write(
          new Event(
              now.nowUs(), Event.Severity.INFO, "stage", "Stage: " + Text.keyword(next) + "."));
    }
  }

  private void report(Event.Severity severity, String kind, String text) {
    alert = severity == Event.Severity.INFO || kind.equals("restarted") ? null : text;
    log.write(new Event(now.nowUs(), severity, kind, text));
  }

  Stage stage() {
    return stage;
  }

  /** Null in a tick that was not on patrol. */
  Sortie.@Nullable Decided decided() {
    return decided;
  }

  @Nullable Fix fix() {
    VehicleState vehicle = now.vehicle();
    boolean good = vehicle != null && vehicle.positionTrouble() == null;
    return good ? aircraft.fix(requireNonNull(vehicle.position())) : null;
  }

  /** What keeps it on the ground, and the last thing that went wrong in the air. */
  List<String> alerts() {
    return Stream.concat(
            Stream.ofNullable(alert), stage == Stage.PREFLIGHT ? problems.stream() : Stream.empty())
        .toList();
  }

  /** Null until it has seen the vehicle, so that what an earlier start left is not overwritten. */
  @Nullable FlightMemory memory() {
    Stage intent = handback != null ? Stage.LANDING : requireNonNullElse(interrupted, stage);
    long tookOffBootMs = sortie == null ? 0 : sortie.tookOffBootMs;
    return seenVehicle
        ? new FlightMemory(aircraft.mission().fingerprint(), intent, tookOffBootMs, stretch)
        : null;
  }
}
