package dpss.ground.station.command;

import dpss.onboard.mission.Mission;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Stage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Why a command to all can do without an aircraft, such as a spare on its pad. That one is sent it
 * like the others, but its refusal or silence is no failure.
 */
final class Excuses {
  private final Roster roster;
  private final Mission mission;
  private final Order.Verb verb;
  private final List<Roster.Sighting> heard;

  Excuses(Roster roster, Order.Verb verb) {
    this.roster = roster;
    this.verb = verb;
    mission = roster.mission();
    heard = roster.numbers().stream().map(roster::latest).filter(Objects::nonNull).toList();
  }

  /** Why the command can do without that aircraft; null if it must be obeyed. */
  @Nullable String of(int uav) {
    Roster.Sighting latest = roster.latest(uav);
    if (latest == null) {
      return isNotNeeded(uav)
          ? "it is not heard. If it is switched on, it has not had the command"
          : null;
    }
    boolean standsBy = latest.onGround() && (mission.hasReliefs() || uav >= mission.fleet().uavs());
    String onGround = "it is on the ground";
    return switch (verb) {
      case HOLD, RESUME ->
          standsBy && !heard.stream().allMatch(Roster.Sighting::onGround) ? onGround : null;
      // One that has the crew's word must confirm that it has given it up.
      case RETURN, LAND -> standsBy && latest.wordS() == 0 ? onGround : null;
      case STAND_DOWN ->
          latest.wordS() == 0 && latest.status().stage() != Stage.TAKING_OFF
              ? "it has no word to take back"
              : null;
      case START, READY, PERIMETER -> null;
    };
  }

  /**
   * In a shift any aircraft may be the one that is switched off for a new battery, and any may hold
   * a place. So one that is not heard is needed whenever a place is not accounted for.
   */
  private boolean isNotNeeded(int uav) {
    if (!mission.hasReliefs()) {
      return false;
    }
    long held =
        heard.stream().map(Roster.Sighting::place).filter(Objects::nonNull).distinct().count();
    return held >= mission.fleet().uavs() || (held == 0 && uav >= mission.fleet().uavs());
  }
}
