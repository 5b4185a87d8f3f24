package dpss.onboard.flight;

import static dpss.onboard.flight.CommandTable.Effect.ABORT;
import static dpss.onboard.flight.CommandTable.Effect.GIVE_WORD;
import static dpss.onboard.flight.CommandTable.Effect.GO_ON;
import static dpss.onboard.flight.CommandTable.Effect.HOLD;
import static dpss.onboard.flight.CommandTable.Effect.LAND;
import static dpss.onboard.flight.CommandTable.Effect.LAND_NOW;
import static dpss.onboard.flight.CommandTable.Effect.MOVE_ENDS;
import static dpss.onboard.flight.CommandTable.Effect.REFUSE;
import static dpss.onboard.flight.CommandTable.Effect.RESUME;
import static dpss.onboard.flight.CommandTable.Effect.RETURN;
import static dpss.onboard.flight.CommandTable.Effect.TAKE_BACK;
import static dpss.onboard.flight.CommandTable.Effect.TAKE_OFF;
import static dpss.onboard.flight.CommandTable.Effect.TAKE_WORD;

import dpss.onboard.flight.FlightStage.Kind;
import dpss.onboard.port.ground.Order;
import java.util.Collections;
import java.util.List;

/**
 * What each command does in each stage. docs/failsafes.md has the same table, and a test compares.
 */
final class CommandTable {
  /** What is done. */
  enum Effect {
    /** Only this ever arms, besides a spare that has the crew's word. */
    TAKE_OFF,
    /** Takes an aircraft over from its pilot. */
    TAKE_BACK,
    HOLD,
    RESUME,
    RETURN,
    /** Once the column below is clear. */
    LAND,
    LAND_NOW,
    ABORT,
    MOVE_ENDS,
    GIVE_WORD,
    /** Takes the crew's word back, and calls off a take-off that it has only announced. */
    TAKE_WORD,
    /** It is accepted, as the aircraft is doing that already. */
    GO_ON,
    REFUSE
  }

  private CommandTable() {}

  static Effect effect(Order.Verb verb, Kind stage) {
    return row(verb).get(List.of(Kind.values()).indexOf(stage));
  }

  /**
   * On the ground, taking off, outbound, patrol, hold, returning, landing, handed over, released.
   */
  private static List<Effect> row(Order.Verb verb) {
    return switch (verb) {
      case START ->
          List.of(TAKE_OFF, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, TAKE_BACK);
      case HOLD -> List.of(REFUSE, REFUSE, HOLD, HOLD, HOLD, HOLD, REFUSE, REFUSE, REFUSE);
      case RESUME -> List.of(REFUSE, REFUSE, GO_ON, GO_ON, RESUME, RESUME, REFUSE, REFUSE, REFUSE);
      case RETURN -> List.of(TAKE_WORD, ABORT, RETURN, RETURN, RETURN, GO_ON, GO_ON, GO_ON, REFUSE);
      case LAND -> List.of(TAKE_WORD, ABORT, LAND, LAND, LAND, LAND, GO_ON, LAND_NOW, REFUSE);
      case PERIMETER -> Collections.nCopies(Kind.values().length, MOVE_ENDS);
      case READY ->
          List.of(GIVE_WORD, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE);
      case STAND_DOWN ->
          List.of(TAKE_WORD, TAKE_WORD, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE, REFUSE);
    };
  }

  /** Why a command is refused in that stage. */
  static String refusal(Order.Verb verb, FlightStage stage) {
    if (stage instanceof FlightStage.Restarted) {
      return "it has only just restarted, and has not heard its autopilot yet";
    }
    return switch (stage.kind()) {
      case ON_GROUND -> "it is on the ground";
      case RELEASED -> "the pilot or the autopilot has control";
      default ->
          verb == Order.Verb.HOLD || verb == Order.Verb.RESUME
              ? "it is taking off or coming down; it can only be told to land"
              : "it is already flying";
    };
  }
}
