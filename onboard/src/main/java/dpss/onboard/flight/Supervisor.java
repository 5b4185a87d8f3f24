package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.control.Pins;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.LogSink;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.StretchMoved;
import dpss.onboard.port.log.Tick;
import dpss.onboard.support.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of a flight from pad to pad. It reads no clock and no device. Only {@link
 * #start} ever arms or takes control, and any mode that it did not ask for makes it let go.
 *
 * <p>A flight is a {@link Launch}, then a {@link Sortie}, then a {@link Handback}.
 */
final class Supervisor {
  private static final Set<Stage> RESUMABLE = EnumSet.range(Stage.TAKING_OFF, Stage.RETURNING);

  private final Aircraft aircraft;
  private final Journal journal;
  private final Preflight preflight;

  /** What an earlier start of the program left. */
  private final @Nullable FlightMemory inherited;

  private Span stretch;
  private Situation now = new Situation(0, null, Pins.QUIET, List.of(), false, List.of());
  private long tick = -1;
  private List<String> problems = List.of();
  private boolean seenVehicle;

  /** Null whenever the vehicle is not ours to command. */
  private @Nullable Sortie sortie;

  private @Nullable Launch launch;
  private @Nullable Handback handback;
  private Sortie.@Nullable Decided decided;

  Supervisor(Aircraft aircraft, Preflight preflight, LogSink log, @Nullable FlightMemory memory) {
    this.aircraft = aircraft;
    journal = new Journal(log);
    this.preflight = preflight;
    stretch = aircraft.mission().stretch();
    inherited = memory;
  }

  /** Decides one tick, and logs it. */
  Demand step(Situation situation) {
    double sinceLastS = (situation.nowUs() - now.nowUs()) / 1e6;
    now = situation;
    tick++;
    decided = null;
    journal.at(now.nowUs());
    VehicleState vehicle = now.vehicle();
    Demand demand = Demand.NOTHING;
    if (sortie == null) {
      standBy(vehicle);
    } else if (vehicle == null || !vehicle.linkUp()) {
      release("autopilot-lost", "The autopilot is silent. Its own timeout stops the vehicle.");
    } else {
      demand =
          launch != null
              ? takeOff(launch, sortie, vehicle)
              : fly(sortie, vehicle, sinceLastS > Failsafes.STALL_S);
    }
    if (decided == null) {
      journal.log.write(new Tick(now.nowUs(), tick, fix(), null, null));
    }
    return demand;
  }

  private void standBy(@Nullable VehicleState vehicle) {
    problems =
        Stream.concat(preflight.problems(vehicle).stream(), now.boardProblems().stream()).toList();
    if (vehicle == null || !vehicle.linkUp() || vehicle.airborne() == null) {
      journal.enter(stage() == Stage.WAITING ? Stage.PREFLIGHT : stage());
    } else if (!vehicle.flying()) {
      seenVehicle = true;
      boolean wasUp = stage() == Stage.RELEASED || stage() == Stage.LANDED;
      journal.enter(wasUp ? Stage.LANDED : problems.isEmpty() ? Stage.WAITING : Stage.PREFLIGHT);
    } else if (seenVehicle || vehicle.mode() != VehicleState.Mode.GUIDED) {
      seenVehicle = true;
      journal.enter(Stage.RELEASED);
    } else if (vehicle.positionTrouble() == null && vehicle.home() != null) {
      seenVehicle = true;
      resume(requireNonNull(vehicle.position()), vehicle.home());
    }
  }

  /** The program has been restarted in the air, and the vehicle is still in the guided mode. */
  private void resume(VehicleState.Position position, VehicleState.Home home) {
    String fingerprint = aircraft.mission().fingerprint();
    FlightMemory memory =
        requireNonNullElse(
            inherited, new FlightMemory(fingerprint, Stage.PATROL, position.bootMs(), stretch));
    if (!RESUMABLE.contains(memory.stage())
        || !memory.fingerprint().equals(fingerprint)
        || !aircraft.knowsSiteHeight()) {
      journal.enter(Stage.RELEASED);
      return;
    }
    stretch = memory.stretch();
    sortie = new Sortie(aircraft, home.place(), memory.tookOffBootMs(), 0, journal);
    journal.note("restarted", "The program was restarted in the air, and carries on.");
    journal.enter(
        memory.stage() == Stage.HOLD || memory.stage() == Stage.RETURNING
            ? memory.stage()
            : Stage.JOINING);
  }

  private Demand takeOff(Launch steps, Sortie flight, VehicleState vehicle) {
    Launch.Result result = steps.step(vehicle, now.nowUs());
    if (result instanceof Launch.Going going) {
      VehicleState.Position position = requireNonNull(vehicle.position());
      Demand.Setpoint here =
          going.streaming() ? flight.route(position, stretch).setpoint(position) : null;
      return new Demand(going.demand().action(), going.demand().takeOffM(), here);
    }
    if (result instanceof Launch.Failed failed) {
      journal.warn("start-failed", "The start failed: " + failed.reason() + ".");
      abort(steps);
      return Demand.NOTHING;
    }
    if (result instanceof Launch.TakenOver) {
      return takenOver(vehicle);
    }
    launch = null;
    journal.enter(Stage.JOINING);
    return fly(flight, vehicle, false);
  }

  /** One that we armed is landed, also if it is only about to lift; a pilot's stays the pilot's. */
  private void abort(Launch steps) {
    if (steps.mayHaveArmed()) {
      handBack(Demand.Action.LAND);
    } else {
      end(requireNonNull(now.vehicle()).flying() ? Stage.RELEASED : Stage.PREFLIGHT);
    }
  }

  private Demand fly(Sortie flight, VehicleState vehicle, boolean stalled) {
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
      flight.noteStall(now.nowUs());
    }
    Sortie.Guided guided = flight.step(now, tick, vehicle, stretch);
    decided = guided.decided();
    if (guided.demand().action() != null) {
      handBack(guided.demand().action());
    }
    return guided.demand();
  }

  /** Follows a fresh command; returns why it will not, or null. */
  @Nullable String obey(Order order) {
    String refusal =
        switch (order.verb()) {
          case START -> start(order.uav() != null);
          case PERIMETER -> moveEnds(order.stretch());
          case HOLD -> steer(Stage.HOLD);
          case RESUME -> steer(Stage.PATROL);
          case RETURN -> steer(Stage.RETURNING);
          case LAND -> steer(Stage.LANDING);
        };
    String verb = Text.keyword(order.verb());
    journal.note(
        "command", refusal == null ? "Accepted " + verb + "." : "Refused " + verb + ": " + refusal);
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
    seenVehicle = true;
    long musterUs = toThisAlone ? 0 : now.nowUs() + Sortie.musterUs(aircraft.mission());
    sortie =
        new Sortie(
            aircraft, vehicle.home().place(), vehicle.position().bootMs(), musterUs, journal);
    launch = new Launch(aircraft, vehicle, now.nowUs());
    journal.clearAlert();
    journal.enter(Stage.TAKING_OFF);
    return null;
  }

  private @Nullable String steer(Stage wanted) {
    boolean down = wanted == Stage.RETURNING || wanted == Stage.LANDING;
    if (sortie == null) {
      return stage() == Stage.RELEASED
          ? "the pilot or the autopilot has control"
          : "it is on the ground";
    }
    if (!down && (launch != null || handback != null)) {
      return "it is taking off or coming down; it can only be told to land";
    }
    if (launch != null) {
      abort(launch);
    } else if (wanted == Stage.LANDING) {
      handBack(Demand.Action.LAND);
    } else if (handback == null) {
      return sortie.redirect(wanted);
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
    journal.log.write(new StretchMoved(now.nowUs(), wanted));
    return null;
  }

  /** The program cannot go on: a vehicle that we guide goes home by the autopilot. */
  void giveUp(String kind, String why) {
    boolean guiding = sortie != null && launch == null && handback == null;
    if (sortie == null) {
      journal.note(kind, why);
    } else {
      journal.warn(kind, why + (guiding ? " The autopilot takes it home." : ""));
    }
    seenVehicle = true;
    if (launch != null) {
      abort(launch);
    } else if (guiding) {
      handBack(Demand.Action.RETURN);
    }
  }

  /** Whether the vehicle no longer depends on this program. */
  boolean dispensable() {
    return sortie == null || (handback != null && handback.taken());
  }

  private void handBack(Demand.Action action) {
    launch = null;
    handback = new Handback(action, requireNonNull(now.vehicle()).modeNumber(), now.nowUs());
    journal.enter(action == Demand.Action.LAND ? Stage.LANDING : Stage.RETURNING);
  }

  private Demand takenOver(VehicleState vehicle) {
    release(
        "takeover",
        Text.format("The pilot or the autopilot has control, in mode %d.", vehicle.modeNumber()));
    return Demand.NOTHING;
  }

  private void release(String kind, String why) {
    journal.warn(kind, why);
    end(Stage.RELEASED);
  }

  private void end(Stage last) {
    sortie = null;
    launch = null;
    handback = null;
    problems = List.of("it has only just let go of the vehicle.");
    journal.enter(last);
  }

  Stage stage() {
    return journal.stage();
  }

  /** Null in a tick that was not on patrol. */
  Sortie.@Nullable Decided decided() {
    return decided;
  }

  @Nullable Fix fix() {
    VehicleState vehicle = now.vehicle();
    return vehicle == null || vehicle.positionTrouble() != null
        ? null
        : aircraft.fix(requireNonNull(vehicle.position()));
  }

  /** The last thing that went wrong in the air, and what keeps it on the ground. */
  List<String> alerts() {
    return Stream.concat(
            Stream.ofNullable(journal.alert()),
            stage() == Stage.PREFLIGHT ? problems.stream() : Stream.empty())
        .toList();
  }

  /** Null until it has seen the vehicle, so that what an earlier start left is not overwritten. */
  @Nullable FlightMemory memory() {
    String fingerprint = aircraft.mission().fingerprint();
    if (sortie == null || handback != null) {
      return seenVehicle ? new FlightMemory(fingerprint, Stage.RELEASED, 0, stretch) : null;
    }
    return new FlightMemory(fingerprint, sortie.intent(), sortie.tookOffBootMs, stretch);
  }
}
