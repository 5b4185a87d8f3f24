package dpss.onboard.mission;

/** What carries a UAV, which decides the section of the mission that describes its vehicle. */
public enum Setting {
  /** The simulated world, in one process or over MQTT. All UAVs share the world's clock. */
  SIMULATION,
  /** An autopilot, real or emulated. Each UAV has a clock of its own. */
  FLIGHT
}
