package dpss.ground.sim.promises;

/** What holds in every stage of a flight, with any one fault. */
public enum Promise {
  /** No two aircraft in the air are nearer than the least separation. */
  APART,
  /**
   * No battery is nearly flat in the air, and a sound aircraft lands on its pad with its reserve.
   */
  HOME,
  /**
   * It touches the ground only to land, and is steered under the ceiling and within its corridor.
   */
  CLEAR,
  /** The program leaves alone what a pilot or the autopilot has taken, and arms only when told. */
  PILOT_WINS
}
