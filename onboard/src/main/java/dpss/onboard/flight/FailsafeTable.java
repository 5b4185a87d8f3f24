package dpss.onboard.flight;

import static dpss.onboard.flight.FailsafeTable.Response.ABORT;
import static dpss.onboard.flight.FailsafeTable.Response.GO_ON;
import static dpss.onboard.flight.FailsafeTable.Response.HAND_OVER;
import static dpss.onboard.flight.FailsafeTable.Response.HOLD;
import static dpss.onboard.flight.FailsafeTable.Response.LAND;
import static dpss.onboard.flight.FailsafeTable.Response.LAND_NOW;
import static dpss.onboard.flight.FailsafeTable.Response.LET_GO;
import static dpss.onboard.flight.FailsafeTable.Response.RETURN;
import static dpss.onboard.flight.FailsafeTable.Response.WAIT;

import dpss.onboard.flight.FlightStage.Kind;
import java.util.List;

/**
 * What each failsafe does in each stage. docs/failsafes.md has the same table, and a test compares.
 */
final class FailsafeTable {
  /** What is done, and how the crew is told. */
  enum Response {
    GO_ON(""),
    WAIT("It sends nothing until that is over."),
    HOLD("Holding."),
    RETURN("Returning."),
    /** Once the column below is clear. */
    LAND("Landing here."),
    LAND_NOW("Landing here, at once."),
    HAND_OVER("The autopilot takes it home."),
    /** One that we armed lands; a pilot's stays the pilot's. */
    ABORT("The start is called off."),
    LET_GO("");

    final String told;

    Response(String told) {
      this.told = told;
    }
  }

  /** On the ground, and once the aircraft is released, no failsafe does anything. */
  private static final List<Kind> COLUMNS =
      List.of(
          Kind.TAKING_OFF,
          Kind.OUTBOUND,
          Kind.PATROL,
          Kind.HOLD,
          Kind.RETURNING,
          Kind.LANDING,
          Kind.HANDED_OVER);

  private FailsafeTable() {}

  static Response response(Failsafe failsafe, Kind stage) {
    int column = COLUMNS.indexOf(stage);
    return column < 0 ? GO_ON : row(failsafe).get(column);
  }

  private static List<Response> row(Failsafe failsafe) {
    return switch (failsafe) {
      case TAKEOVER -> List.of(LET_GO, LET_GO, LET_GO, LET_GO, LET_GO, LET_GO, LET_GO);
      case STOPPED, INTERNAL_ERROR ->
          List.of(ABORT, HAND_OVER, HAND_OVER, HAND_OVER, HAND_OVER, LAND_NOW, GO_ON);
      case AUTOPILOT_LOST -> List.of(WAIT, WAIT, WAIT, WAIT, WAIT, WAIT, WAIT);
      case BATTERY_EMPTY -> List.of(GO_ON, LAND_NOW, LAND_NOW, LAND_NOW, LAND_NOW, LAND_NOW, GO_ON);
      case BATTERY_CRITICAL -> List.of(GO_ON, LAND, LAND, LAND, LAND, GO_ON, GO_ON);
      case POSITION_LOST -> List.of(ABORT, LAND, LAND, LAND, LAND, GO_ON, GO_ON);
      case POSITION_POOR -> List.of(GO_ON, HOLD, HOLD, GO_ON, HOLD, GO_ON, GO_ON);
      case CORRIDOR, LATE_LOOP ->
          List.of(GO_ON, HAND_OVER, HAND_OVER, HAND_OVER, HAND_OVER, LAND_NOW, GO_ON);
      case LOW_BATTERY, FLIGHT_TIME, OFF_LAYER, BROKER_LOST ->
          List.of(GO_ON, RETURN, RETURN, RETURN, GO_ON, GO_ON, GO_ON);
    };
  }
}
