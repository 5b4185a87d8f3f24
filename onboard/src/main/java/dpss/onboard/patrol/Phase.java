package dpss.onboard.patrol;

/** What a UAV on patrol is doing, in the paper's terms. */
public enum Phase {
  /** Flying on, with nobody met since its last turn. */
  PATROLLING,
  /** It has just sensed the neighbour ahead. */
  MEETING,
  /** Flying with a neighbour to their shared boundary. */
  ESCORTING,
  /** Turning at an end of the perimeter. */
  REVERSING,
  /** Stopped, because it does not know where it is. */
  HOLDING,
  /** Out of the patrol, with a low battery. */
  LEAVING
}
