package dpss.onboard.flight;

import dpss.onboard.geo.GeoPoint;
import dpss.onboard.port.autopilot.Demand;
import dpss.onboard.port.log.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Where an aircraft is in its flight, with just what that stage needs. A stage that interrupts
 * another holds it, so what was under way is never forgotten. docs/architecture.md has the diagram.
 */
sealed interface FlightStage {
  /** The columns of the {@link CommandTable} and the {@link FailsafeTable}. */
  enum Kind {
    ON_GROUND,
    TAKING_OFF,
    OUTBOUND,
    PATROL,
    HOLD,
    RETURNING,
    LANDING,
    HANDED_OVER,
    RELEASED
  }

  Kind kind();

  /** Its name in the protocol. */
  Stage shown();

  /** A stage with a sortie of ours behind it. */
  sealed interface Flying extends FlightStage {
    Sortie sortie();

    Flying with(Sortie sortie);
  }

  /** A stage in which the autopilot follows our set-points. */
  sealed interface Guided extends Flying {
    @Override
    Guided with(Sortie sortie);
  }

  /** A stage that wraps the guided one which it leads to, or has left. */
  sealed interface Around extends Flying {
    Guided guided();

    @Override
    default Sortie sortie() {
      return guided().sortie();
    }
  }

  /** Before a flight: {@code waiting} once preflight passes. */
  record OnPad(boolean fit) implements FlightStage {
    @Override
    public Kind kind() {
      return Kind.ON_GROUND;
    }

    @Override
    public Stage shown() {
      return fit ? Stage.WAITING : Stage.PREFLIGHT;
    }
  }

  /** After a flight, until its battery is changed. */
  record Landed(double batteryPercent, double sinceS) implements FlightStage {
    @Override
    public Kind kind() {
      return Kind.ON_GROUND;
    }

    @Override
    public Stage shown() {
      return Stage.LANDED;
    }
  }

  /** The program has just started, and has yet to see whether {@code before} still holds. */
  record Restarted(Flying before, long bootMs, @Nullable GeoPoint home) implements FlightStage {
    @Override
    public Kind kind() {
      return Kind.ON_GROUND;
    }

    @Override
    public Stage shown() {
      return Stage.PREFLIGHT;
    }
  }

  /**
   * The autopilot's own steps, from the pad or from a pilot's hands to following set-points.
   *
   * @param modeBefore the mode that it was in when this step began
   * @param ours whether we armed it, rather than a pilot
   */
  record TakingOff(Guided guided, TakeOff.Step step, double stepS, long modeBefore, boolean ours)
      implements Around {
    @Override
    public Kind kind() {
      return Kind.TAKING_OFF;
    }

    @Override
    public Stage shown() {
      return Stage.TAKING_OFF;
    }

    @Override
    public TakingOff with(Sortie sortie) {
      return new TakingOff(guided.with(sortie), step, stepS, modeBefore, ours);
    }
  }

  /** Up to its layer, out to its place, and waiting there to begin the rule. */
  record Outbound(Sortie sortie, Arrival arrival) implements Guided {
    @Override
    public Kind kind() {
      return Kind.OUTBOUND;
    }

    @Override
    public Stage shown() {
      return Stage.JOINING;
    }

    @Override
    public Outbound with(Sortie next) {
      return new Outbound(next, arrival);
    }
  }

  /**
   * Following the rule.
   *
   * @param doubledS for how long another aircraft has been heard in the same place
   */
  record Patrol(Sortie sortie, int direction, double doubledS) implements Guided {
    @Override
    public Kind kind() {
      return Kind.PATROL;
    }

    @Override
    public Stage shown() {
      return Stage.PATROL;
    }

    @Override
    public Patrol with(Sortie next) {
      return new Patrol(next, direction, doubledS);
    }
  }

  /** Hovering: on command, or else until its position is good again. */
  record Hold(Guided interrupted, boolean commanded) implements Guided {
    @Override
    public Kind kind() {
      return Kind.HOLD;
    }

    @Override
    public Stage shown() {
      return Stage.HOLD;
    }

    @Override
    public Sortie sortie() {
      return interrupted.sortie();
    }

    @Override
    public Hold with(Sortie next) {
      return new Hold(interrupted.with(next), commanded);
    }
  }

  /** On the way to its pad, on its layer. */
  record Returning(Sortie sortie) implements Guided {
    @Override
    public Kind kind() {
      return Kind.RETURNING;
    }

    @Override
    public Stage shown() {
      return Stage.RETURNING;
    }

    @Override
    public Returning with(Sortie next) {
      return new Returning(next);
    }
  }

  /** Down the column over its pad, or waiting for the column below it to clear anywhere else. */
  record Landing(Sortie sortie, boolean onPad, double waitedS) implements Guided {
    @Override
    public Kind kind() {
      return Kind.LANDING;
    }

    @Override
    public Stage shown() {
      return Stage.LANDING;
    }

    @Override
    public Landing with(Sortie next) {
      return new Landing(next, onPad, waitedS);
    }
  }

  /** We have asked the autopilot for its own return or landing; {@code taken} once it obeys. */
  record HandedOver(Guided guided, Demand.Action action, long modeBefore, boolean taken)
      implements Around {
    @Override
    public Kind kind() {
      return Kind.HANDED_OVER;
    }

    @Override
    public Stage shown() {
      return action == Demand.Action.LAND ? Stage.LANDING : Stage.RETURNING;
    }

    @Override
    public HandedOver with(Sortie sortie) {
      return new HandedOver(guided.with(sortie), action, modeBefore, taken);
    }
  }

  /** A pilot or the autopilot has taken it from us. Only a person's start gives it back. */
  record Released(Guided guided) implements Around {
    @Override
    public Kind kind() {
      return Kind.RELEASED;
    }

    @Override
    public Stage shown() {
      return Stage.RELEASED;
    }

    @Override
    public Released with(Sortie sortie) {
      return new Released(guided.with(sortie));
    }
  }

  /** It is in the air, and nobody has given it to us in this flight. */
  record NeverOurs() implements FlightStage {
    @Override
    public Kind kind() {
      return Kind.RELEASED;
    }

    @Override
    public Stage shown() {
      return Stage.RELEASED;
    }
  }
}
