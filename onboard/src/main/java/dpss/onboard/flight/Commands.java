package dpss.onboard.flight;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dpss.onboard.flight.CommandTable.Effect;
import dpss.onboard.flight.FlightStage.Guided;
import dpss.onboard.flight.FlightStage.HandedOver;
import dpss.onboard.flight.FlightStage.Hold;
import dpss.onboard.flight.FlightStage.Landed;
import dpss.onboard.flight.FlightStage.OnPad;
import dpss.onboard.flight.FlightStage.Restarted;
import dpss.onboard.flight.FlightStage.Returning;
import dpss.onboard.flight.FlightStage.TakingOff;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Fleet;
import dpss.onboard.mission.Launch;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.FlightInputs;
import dpss.onboard.port.radio.DutyReport;
import dpss.onboard.support.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link CommandTable}. */
final class Commands {
  private final Aircraft aircraft;
  private final Mission mission;
  private final Transitions transitions;
  private final @Nullable ReliefSchedule reliefs;

  /** What a command comes to. One that is refused changes nothing. */
  record Outcome(FlightStage stage, Standby standby, Span stretch, @Nullable String refusal) {
    Outcome enter(FlightStage next) {
      return new Outcome(next, standby, stretch, null);
    }

    Outcome with(Standby next) {
      return new Outcome(stage, next, stretch, refusal);
    }

    Outcome refuse(String reason) {
      return new Outcome(stage, standby, stretch, reason);
    }
  }

  Commands(Aircraft aircraft, Planners planners) {
    this.aircraft = aircraft;
    mission = aircraft.mission();
    transitions = planners.transitions();
    reliefs = planners.reliefs();
  }

  /** {@code now} is null until the autopilot has told a position, and so only on the ground. */
  Outcome obey(Order order, Outcome before, FlightInputs inputs, @Nullable Situation now) {
    Outcome outcome = follow(order, before, inputs, now);
    if (order.verb() != Order.Verb.RETURN && order.verb() != Order.Verb.LAND) {
      return outcome;
    }
    return outcome.with(
        order.uav() == null ? before.standby().shiftEnded() : before.standby().withWord(0));
  }

  private Outcome follow(
      Order order, Outcome before, FlightInputs inputs, @Nullable Situation now) {
    FlightStage stage = before.stage();
    Effect effect =
        stage instanceof Restarted
            ? Effect.REFUSE
            : CommandTable.effect(order.verb(), stage.kind());
    return switch (effect) {
      case REFUSE -> before.refuse(CommandTable.refusal(order.verb(), stage));
      case GO_ON -> before;
      case MOVE_ENDS -> moveEnds(before, order.stretch());
      case GIVE_WORD -> giveWord(before);
      case TAKE_WORD -> takeWord(before, order.verb());
      case TAKE_OFF, TAKE_BACK ->
          now == null || !inputs.problems().isEmpty()
              ? before.refuse("preflight failed: " + String.join(" ", inputs.problems()))
              : start(before, effect, order.uav() != null, now);
      case ABORT -> before.enter(Transitions.abort((TakingOff) stage, requireNonNull(now)));
      case LAND_NOW -> before.enter(landNow((HandedOver) stage, requireNonNull(now)));
      case HOLD, RESUME, RETURN, LAND -> steer(before, effect, (Guided) stage, requireNonNull(now));
    };
  }

  private static HandedOver landNow(HandedOver stage, Situation now) {
    return stage.action() == Demand.Action.LAND
        ? stage
        : Transitions.handOver(stage, Demand.Action.LAND, now);
  }

  private Outcome start(Outcome before, Effect effect, boolean alone, Situation now) {
    List<DutyReport> fleet = requireNonNullElse(now.inputs().fleet(), List.of());
    int uav = aircraft.uav();
    boolean spare =
        reliefs != null
            && (uav >= mission.fleet().uavs() || (alone && reliefs.holder(uav, fleet) != null));
    Integer place =
        spare
            ? requireNonNull(reliefs).neediest(fleet, before.standby().listenedS())
            : Integer.valueOf(uav);
    if (effect == Effect.TAKE_BACK) {
      return alone
          ? before.enter(transitions.takeBack(before.stage(), requireNonNullElse(place, 0), now))
          : before.refuse("a pilot may be flying it; to take over, start this UAV alone");
    }
    Outcome wordSpent = before.with(before.standby().withWord(0));
    if (!spare) {
      boolean deploying =
          fleet.stream()
              .anyMatch(
                  report ->
                      report.duty() == DutyReport.Duty.DEPLOYING && ReliefSchedule.fresh(report));
      boolean together =
          uav < mission.fleet().uavs() && (!alone || (deploying && mission.wholeFlight()));
      return wordSpent.enter(transitions.deploy(together, now));
    }
    if (!alone) {
      return before;
    }
    return place == null
        ? before.refuse("every place has an aircraft on its way to it")
        : wordSpent.enter(transitions.relieve(place, TakeOff.Step.PREPARE, now));
  }

  private Outcome steer(Outcome before, Effect effect, Guided stage, Situation now) {
    Guided underWay = stage instanceof Hold hold ? hold.interrupted() : stage;
    Sortie sortie = stage.sortie();
    if (sortie.energy().spent() && (effect == Effect.HOLD || effect == Effect.RESUME)) {
      return before.refuse("its battery or its flight time is only enough for the way home");
    }
    return before.enter(
        switch (effect) {
          case HOLD -> new Hold(underWay, true);
          case RESUME -> underWay instanceof Returning ? transitions.resume(sortie, now) : underWay;
          case RETURN ->
              underWay instanceof Returning ? underWay : transitions.returning(sortie, now);
          default -> Transitions.landingHere(sortie);
        });
  }

  private Outcome giveWord(Outcome before) {
    Launch launch = mission.launch();
    if (launch == null || reliefs == null) {
      return before.refuse(
          "this mission has no reliefs. Give it [launch] and fleet.spares, under Algorithm A");
    }
    Outcome given = before.with(before.standby().withWord(launch.readyS()));
    return before.stage() instanceof Landed ? given.enter(new OnPad(false)) : given;
  }

  private Outcome takeWord(Outcome before, Order.Verb verb) {
    if (reliefs == null && verb != Order.Verb.STAND_DOWN) {
      return before.refuse(CommandTable.refusal(verb, before.stage()));
    }
    Outcome taken = before.with(before.standby().withWord(0));
    if (before.stage() instanceof TakingOff takingOff) {
      return takingOff.step() == TakeOff.Step.WARN
          ? taken.enter(new OnPad(true))
          : before.refuse("it is already taking off; tell it to land");
    }
    return taken;
  }

  private Outcome moveEnds(Outcome before, @Nullable Span wanted) {
    Span path = mission.perimeter().span();
    if (mission.fleet().algorithm() != Fleet.Algorithm.B) {
      return before.refuse("Algorithm A has a fixed perimeter");
    }
    if (wanted == null
        || !(wanted.lengthM() > 0)
        || !path.contains(wanted.fromM())
        || !path.contains(wanted.toM())) {
      return before.refuse(
          Text.format(
              "the ends must be in order, between 0 and %.2f m",
              Math.floor(path.toM() * 100) / 100));
    }
    return new Outcome(before.stage(), before.standby(), wanted, null);
  }
}
