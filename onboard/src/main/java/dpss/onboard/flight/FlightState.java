package dpss.onboard.flight;

import dpss.onboard.control.ControllerState;
import dpss.onboard.geo.GeoPoint;
import dpss.onboard.geo.Span;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.FlightMemory;
import dpss.onboard.support.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * All that the {@link Supervisor} remembers between ticks.
 *
 * @param timeUs of the last tick; -1 before the first
 * @param home the autopilot's, which tells one flight from the next
 * @param rule null unless it has begun the rule
 * @param alert the last thing that went wrong in this flight
 */
record FlightState(
    long timeUs,
    FlightStage stage,
    Span stretch,
    @Nullable PositionFilter position,
    @Nullable GeoPoint home,
    Standby standby,
    @Nullable ControllerState rule,
    @Nullable String alert) {

  static FlightState first(Span stretch) {
    return new FlightState(
        -1, new FlightStage.OnPad(false), stretch, null, null, Standby.NONE, null, null);
  }

  /** Null if it is of another mission, or another version of the supervisor wrote it. */
  static @Nullable FlightState in(FlightMemory memory, Mission mission) {
    if (!memory.supervisor().equals(Supervisor.NAME)
        || !memory.fingerprint().equals(mission.fingerprint())) {
      return null;
    }
    try {
      return memory.state().as(FlightState.class);
    } catch (Json.MalformedException e) {
      return null;
    }
  }

  /** What a new start of the program makes of it. The crew's word does not survive. */
  FlightState restarted() {
    FlightStage next = new FlightStage.OnPad(false);
    if (stage instanceof FlightStage.Restarted) {
      next = stage;
    } else if (stage instanceof FlightStage.Flying flying && position != null) {
      next = new FlightStage.Restarted(flying, position.reported().bootMs(), home);
    }
    return new FlightState(-1, next, stretch, null, null, Standby.NONE, rule, null);
  }
}
