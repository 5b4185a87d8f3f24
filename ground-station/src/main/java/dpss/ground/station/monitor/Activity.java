package dpss.ground.station.monitor;

import dpss.ground.station.command.Roster;
import dpss.onboard.port.log.Status;

/** What an aircraft is doing, in the terms that a crew needs. */
enum Activity {
  UNHEARD("not heard"),
  UNFIT("fails preflight"),
  WAITING("waiting"),
  READY("ready: keep clear"),
  LANDED("landed"),
  ABOUT_TO_ARM("about to arm"),
  TAKING_OFF("taking off"),
  OUTBOUND("flying out"),
  ON_PATROL("on patrol"),
  HOLDING("on hold"),
  RETURNING("flying home"),
  LANDING("landing"),
  PILOTED("in a pilot's hands");

  private final String label;

  Activity(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static Activity of(Roster.Sighting sighting) {
    Status status = sighting.status();
    return switch (status.stage()) {
      case PREFLIGHT -> UNFIT;
      case WAITING -> sighting.wordS() > 0 ? READY : WAITING;
      case LANDED -> LANDED;
      case TAKING_OFF -> status.alerts().contains(Status.STAND_CLEAR) ? ABOUT_TO_ARM : TAKING_OFF;
      case JOINING -> OUTBOUND;
      case PATROL -> ON_PATROL;
      case HOLD -> HOLDING;
      case RETURNING -> RETURNING;
      case LANDING -> LANDING;
      case RELEASED -> PILOTED;
    };
  }
}
