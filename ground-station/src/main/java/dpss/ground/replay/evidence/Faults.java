package dpss.ground.replay.evidence;

import dpss.onboard.mission.Fault;
import dpss.onboard.mission.Mission;

/** What the bench's faults mean for a patrol. */
final class Faults {
  private Faults() {}

  /** Whether a fault misleads a UAV about its neighbours, rather than stopping it. */
  static boolean strikesSensing(Fault fault) {
    return switch (fault.kind()) {
      case SENSOR_DEAD, SENSOR_STUCK, LINK_DOWN -> true;
      default -> false;
    };
  }

  /** The same fault at other times. */
  static Fault between(Fault fault, double atS, double untilS) {
    return new Fault(
        atS,
        fault.kind(),
        fault.uav(),
        untilS - atS,
        fault.inputs(),
        fault.positionM(),
        fault.stretch());
  }

  /** Whether a fleet cannot be expected to converge while this fault is at work. */
  static boolean impairs(Fault fault, Mission mission) {
    return fault.kind() == Fault.Kind.LINK_DOWN
        ? mission.proximity().usesBeacons()
        : fault.kind().hasDuration();
  }
}
