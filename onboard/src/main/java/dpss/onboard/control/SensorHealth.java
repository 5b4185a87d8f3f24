package dpss.onboard.control;

/** How a proximity input looks from on board. A lost neighbour also looks like a dead input. */
public enum SensorHealth {
  OK,
  DEAD,
  STUCK
}
