package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;

import dpss.onboard.control.Controller;
import dpss.onboard.control.ControllerState;
import dpss.onboard.control.PatrolController;
import dpss.onboard.flight.FailsafeTable.Response;
import dpss.onboard.flight.FlightStage.Flying;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.HandedOver;
import dpss.onboard.flight.FlightStage.Hold;
import dpss.onboard.flight.FlightStage.OnPad;
import dpss.onboard.flight.FlightStage.Patrol;
import dpss.onboard.flight.FlightStage.Released;
import dpss.onboard.flight.FlightStage.Restarted;
import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.PatrolPlan;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.autopilot.VehicleState;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.port.log.FlightOutputs;
import dpss.onboard.port.log.Identity;
import dpss.onboard.port.log.Stage;
import dpss.onboard.port.log.Tick;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.port.radio.Movement;
import dpss.onboard.route.FlyingTimes;
import dpss.onboard.support.json.JsonValue;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of a flight from pad to pad: a function from one tick's {@link FlightInputs} to
 * its {@link FlightOutputs}. It reads no clock and no device, so a log can be run through it again.
 *
 * <p>Each tick it follows the vehicle, answers the gravest failsafe by the {@link FailsafeTable}
 * and a command by the {@link CommandTable}, and then flies the stage that it is in.
 */
public final class Supervisor {
  /**
   * The number rises with any change that could alter a decision, so old logs are not misjudged.
   */
  public static final String NAME = "dpss-flight/1";

  /** A shorter silence of the autopilot is not worth telling. */
  private static final double TELL_AFTER_S = 1;

  /** These put what went wrong before behind the aircraft. */
  private static final List<Order.Verb> FRESH_STARTS =
      List.of(Order.Verb.START, Order.Verb.RESUME, Order.Verb.READY);

  private final Aircraft aircraft;
  private final Planners planners;
  private final Journal journal;
  private final RuleRunner rule;
  private final Navigator navigator;
  private final Commands commands;
  private final Ownership ownership;

  private long lastUs;
  private FlightStage stage;
  private Span stretch;
  private @Nullable PositionFilter position;
  private @Nullable GeoPoint home;
  private Standby standby;

  /** Of the last tick, for the beacon and the telemetry. */
  private @Nullable Situation now;

  private RuleRunner.@Nullable Decided decided;

  private Supervisor(Aircraft aircraft, FlightState state, Controller.Factory controllers) {
    this.aircraft = aircraft;
    planners = Planners.of(aircraft);
    journal = new Journal(state.alert());
    rule = new RuleRunner(aircraft.plan(), controllers, state.rule());
    navigator = new Navigator(aircraft, planners, rule, journal);
    commands = new Commands(aircraft, planners);
    ownership = new Ownership(aircraft.mission(), planners.hazards());
    lastUs = state.timeUs();
    stage = state.stage();
    stretch = state.stretch();
    position = state.position();
    home = state.home();
    standby = state.standby();
  }

  /**
   * Of a program that has just started; {@code memory} is what an earlier start left, if one did.
   */
  static Supervisor boot(
      Aircraft aircraft, @Nullable FlightMemory memory, Controller.Factory controllers) {
    FlightState left = memory == null ? null : FlightState.in(memory, aircraft.mission());
    return new Supervisor(
        aircraft,
        left == null ? FlightState.first(aircraft.mission().stretch()) : left.restarted(),
        controllers);
  }

  /** One that goes on from a log's checkpoint; null if another version of it wrote that. */
  public static @Nullable Supervisor resume(
      PatrolPlan plan, Identity identity, FlightMemory checkpoint) {
    FlightState state = FlightState.in(checkpoint, plan.mission());
    Aircraft aircraft = new Aircraft(plan, identity, checkpoint.padHeightM());
    return state == null ? null : new Supervisor(aircraft, state, PatrolController::start);
  }

  /** All that its next step depends on, besides that step's inputs. */
  FlightMemory memory(long timeUs) {
    FlightState state =
        new FlightState(
            lastUs, stage, stretch, position, home, standby, rule.state(), journal.alert());
    return new FlightMemory(
        timeUs, NAME, aircraft.mission().fingerprint(), aircraft.padHeightM(), JsonValue.of(state));
  }

  /** Decides one tick. */
  public Tick step(long timeUs, long tick, FlightInputs inputs) {
    double stepS =
        lastUs < 0 ? aircraft.mission().fleet().tickS() : Math.max(1e-3, (timeUs - lastUs) / 1e6);
    lastUs = timeUs;
    decided = null;
    journal.beginTick(timeUs);
    Stage shownBefore = stage.shown();

    now = sense(inputs, stepS);
    follow(inputs, stepS);
    boolean wasOurs = ours();
    boolean mayCommand = now != null && ours() && answerFailsafes((Flying) stage, now);
    Order order = inputs.order();
    String refusal = order == null ? null : obey(order, inputs, wasOurs && !ours());
    Demand demand =
        mayCommand && ours() ? fly((Flying) stage, requireNonNull(now)) : onGround(inputs);

    if (stage.shown() != shownBefore) {
      journal.note(Notice.STAGE, "Stage: " + Text.keyword(stage.shown()) + ".");
    }
    return record(timeUs, tick, inputs, demand, refusal);
  }

  private @Nullable Situation sense(FlightInputs inputs, double stepS) {
    VehicleState vehicle = inputs.vehicle();
    VehicleState.Position reported = vehicle == null ? null : vehicle.position();
    if (vehicle != null && reported != null) {
      boolean doubted = position != null && position.doubts();
      position =
          position == null
              ? PositionFilter.of(reported)
              : position.after(reported, vehicle.armed(), vehicle.positionTrouble() == null);
      if (position.doubts() && !doubted && vehicle.armed()) {
        journal.note(
            Notice.POSITION_GLITCH,
            Text.format(
                "The position has jumped by %.0f m, and is doubted.", position.jump().lengthM()));
      }
    }
    if (vehicle != null && vehicle.home() != null) {
      home = vehicle.home().place();
    }
    return vehicle == null || position == null
        ? null
        : Situation.of(aircraft, stepS, inputs, vehicle, position, stretch);
  }

  /** The changes of stage that the vehicle makes, and the clocks of the sortie. */
  private void follow(FlightInputs inputs, double stepS) {
    VehicleState vehicle = inputs.vehicle();
    if (vehicle == null) {
      return;
    }
    if (stage instanceof Restarted restarted) {
      stage = ownership.afterRestart(restarted, vehicle, now);
      if (ours()) {
        journal.note(Notice.RESTARTED, "The program was restarted in the air.");
      }
    } else if (!ours()) {
      stage = Ownership.follow(stage, vehicle, inputs.problems().isEmpty(), stepS);
    } else if (!vehicle.armed() && !(stage instanceof TakingOff)) {
      stage = Ownership.landed(vehicle);
    }
    if (stage instanceof Flying flying && now != null) {
      stage = flying.with(planners.hazards().watch(flying, now));
    }
  }

  /** Whether the vehicle may be commanded in this tick. */
  private boolean answerFailsafes(Flying flying, Situation situation) {
    if (situation.stepS() >= Hazards.STALL_S) {
      journal.note(
          Notice.STALL, Text.format("The loop stood still for %.1f s.", situation.stepS()));
    }
    if (situation.vehicle().batteryPercent() == null
        && situation.inContact()
        && journal.alert() == null) {
      journal.raise(
          Notice.BATTERY_UNKNOWN,
          "The autopilot no longer tells the battery's charge. It is reckoned from the time flown.");
    }
    if (Hazards.landingIsStuck(flying, situation)) {
      journal.raise(
          Notice.STILL_ARMED,
          "It has stopped coming down, but is still armed. Have the pilot land and disarm it.");
    }
    Failsafe.Alarm alarm = planners.hazards().gravest(flying, situation);
    Response response =
        alarm == null ? Response.GO_ON : FailsafeTable.response(alarm.failsafe(), flying.kind());
    if (response != Response.WAIT
        && response != Response.LET_GO
        && flying instanceof Guided guided) {
      stage = recover(guided, alarm, situation);
    }
    if (alarm != null && response != Response.GO_ON) {
      if (response != Response.WAIT || flying.sortie().alarms().quietS() > TELL_AFTER_S) {
        journal.raise(alarm.failsafe(), (alarm.cause() + " " + response.told).strip());
      }
      stage = planners.transitions().respond(response, (Flying) stage, situation);
    }
    return response != Response.WAIT && situation.inContact();
  }

  /** Takes up the course after a time without set-points, and ends a hold for a poor position. */
  private Guided recover(Guided guided, Failsafe.@Nullable Alarm alarm, Situation situation) {
    Sortie sortie = guided.sortie();
    if (sortie.alarms().quietS() >= Hazards.STALL_S) {
      sortie = sortie.with(planners.steering().rejoin(sortie.guidance(), situation));
      if (sortie.alarms().quietS() > TELL_AFTER_S && !sortie.energy().spent()) {
        journal.note(Notice.AUTOPILOT_BACK, "It has taken up its route again.");
        journal.clearAlert();
      }
    }
    if (alarm != null && alarm.failsafe().endsTheSortie() && !sortie.energy().spent()) {
      sortie = sortie.with(sortie.energy().asSpent());
    }
    Guided next = guided.with(sortie);
    if (next instanceof Hold hold && !hold.commanded() && situation.positionTrouble() == null) {
      journal.note(Notice.POSITION_GOOD, "The position is good again.");
      journal.clearAlert();
      return hold.interrupted();
    }
    return next;
  }

  /** A command that was given before a takeover in this very tick must not undo it. */
  private @Nullable String obey(Order order, FlightInputs inputs, boolean justLetGo) {
    Commands.Outcome before = new Commands.Outcome(stage, standby, stretch, null);
    Commands.Outcome outcome =
        justLetGo
            ? before.refuse("it has only just let go of the vehicle")
            : commands.obey(order, before, inputs, now);
    String verb = Text.keyword(order.verb());
    String refusal = outcome.refusal();
    journal.note(
        Notice.COMMAND,
        refusal == null ? "Accepted " + verb + "." : "Refused " + verb + ": " + refusal);
    if (refusal == null && FRESH_STARTS.contains(order.verb())) {
      journal.clearAlert();
    }
    if (refusal == null && order.verb() == Order.Verb.PERIMETER) {
      journal.stretchMoved(outcome.stretch());
    }
    stage = outcome.stage();
    standby = outcome.standby();
    stretch = outcome.stretch();
    return refusal;
  }

  private Demand fly(Flying flying, Situation situation) {
    if (flying instanceof TakingOff takingOff) {
      return takeOff(takingOff, situation);
    }
    Flying next = flying;
    if (flying instanceof Guided guided) {
      Navigator.Flown flown = navigator.step(guided, situation);
      decided = flown.decided();
      next = flown.stage();
    }
    if (next instanceof HandedOver handed) {
      boolean taken = handed.taken() || Hazards.obeys(handed, situation.vehicle());
      stage =
          commanded(new HandedOver(handed.guided(), handed.action(), handed.modeBefore(), taken));
      return taken ? Demand.NOTHING : Demand.of(handed.action());
    }
    stage = commanded(next);
    return Demand.of(planners.steering().setpoint(next.sortie().guidance(), situation));
  }

  /** The vehicle is commanded in this tick, so its time without set-points starts again. */
  private static Flying commanded(Flying flying) {
    return flying.with(flying.sortie().with(flying.sortie().alarms().quietFor(0)));
  }

  private Demand takeOff(TakingOff takingOff, Situation situation) {
    ReliefSchedule reliefs = planners.reliefs();
    List<DutyReport> fleet = situation.inputs().fleet();
    if (takingOff.step() == TakeOff.Step.WARN
        && reliefs != null
        && fleet != null
        && reliefs.forestalled(takingOff.sortie(), fleet)) {
      stage = new OnPad(true);
      return Demand.NOTHING;
    }
    double heightM =
        Math.min(FlyingTimes.LOW_M, aircraft.layerAboveHomeM(situation.position().reported()));
    TakeOff.Result result = TakeOff.step(takingOff, situation, heightM);
    if (result instanceof TakeOff.Failed failed) {
      journal.raise(Notice.START_FAILED, "The start failed: " + failed.reason());
      stage = Transitions.abort(takingOff, situation);
      return Demand.NOTHING;
    }
    if (result instanceof TakeOff.Going going) {
      stage = commanded(going.stage());
      standby = going.stage().step() == TakeOff.Step.WARN ? standby : standby.withWord(0);
      Demand.Setpoint here = going.streaming() ? planners.steering().hover(situation) : null;
      return new Demand(going.demand().action(), going.demand().takeOffM(), here);
    }
    return fly(planners.transitions().engaged(takingOff, situation), situation);
  }

  /** A tick in which the vehicle is not flown. A spare on its pad decides here to take off. */
  private Demand onGround(FlightInputs inputs) {
    VehicleState vehicle = inputs.vehicle();
    ReliefSchedule reliefs = planners.reliefs();
    List<DutyReport> fleet = inputs.fleet();
    if (reliefs != null && fleet != null && stage.kind() == FlightStage.Kind.ON_GROUND) {
      boolean hadWord = standby.wordS() > 0;
      standby = reliefs.after(standby, fleet);
      if (hadWord && standby.wordS() == 0) {
        journal.raise(
            Notice.WORD_LAPSED,
            "The crew's word has lapsed. Check the aircraft, and tell it ready again.");
      }
      boolean fit = stage.shown() == Stage.WAITING && now != null && inputs.stopping() == null;
      Integer place =
          fit
              ? reliefs.due(
                  standby, fleet, Energy.chargePercent(aircraft.mission(), requireNonNull(vehicle)))
              : null;
      if (place != null) {
        journal.clearAlert();
        journal.note(Notice.RELIEF, Text.format("Taking off for place %d.", place));
        stage = planners.transitions().relieve(place, TakeOff.Step.WARN, requireNonNull(now));
      }
    }
    return vehicle != null && ownership.gaugeNeedsReset(stage, vehicle)
        ? Demand.of(Demand.Action.RESET_BATTERY)
        : Demand.NOTHING;
  }

  private Tick record(
      long timeUs, long tick, FlightInputs inputs, Demand demand, @Nullable String refusal) {
    boolean givingWay = stage instanceof Guided guided && guided.sortie().guidance().yieldedS() > 0;
    Integer place =
        stage instanceof Patrol patrol ? Integer.valueOf(patrol.sortie().place()) : null;
    Movement.Intent intent =
        now == null
            ? null
            : Announcement.intent(stage, now, aircraft.layerM(), planners.steering().onLayerM());
    return new Tick(
        timeUs,
        tick,
        now == null ? null : now.fix(),
        decided == null ? null : decided.inputs(),
        decided == null ? null : decided.outputs(),
        inputs,
        new FlightOutputs(stage.shown(), demand, place, intent, givingWay, refusal));
  }

  /** Whether the vehicle is ours to command. */
  boolean ours() {
    return stage instanceof Flying && !(stage instanceof Released);
  }

  FlightStage stage() {
    return stage;
  }

  /** What its beacon is to say after {@code tick}, the last that it decided. */
  Announcement announcement(Tick tick) {
    ControllerState state = decided == null ? null : rule.state();
    DutyReport duty = Announcement.duty(aircraft, stage, standby, planners.reliefs());
    return Announcement.of(tick, now, duty, state != null && state.rule().met());
  }

  Journal journal() {
    return journal;
  }
}
