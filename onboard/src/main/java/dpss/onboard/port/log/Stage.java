package dpss.onboard.port.log;

/** Where a UAV is in its flight from pad to pad. A simulated vehicle is on patrol throughout. */
public enum Stage {
  PREFLIGHT,
  WAITING,
  TAKING_OFF,
  JOINING,
  PATROL,
  HOLD,
  RETURNING,
  LANDING,
  LANDED,
  /** The pilot or the autopilot has control. */
  RELEASED
}
